import { keepKey } from '../../../core/input/keep-key.js';
import { hasMod, isComposing } from '../../../core/input/keys.js';
import { TypeAhead } from '../../../core/input/type-ahead.js';
import { rowForKey } from './keys.js';
import type { OptionList } from './option-list.js';
import { isMarked, labelOf } from './option.js';

const OPENING_KEYS = /^(ArrowDown|ArrowUp|Enter| |Home|End|F4)$/;

/** A select, as its keys use it. */
interface Steered {
  readonly open: boolean;
  readonly multiple: boolean;
  readonly searchable: boolean;
  readonly options: readonly Element[];
  readonly selectedIndex: number;
  showPicker(): void;
}

interface Actions {
  pick(option: Element | undefined): void;
  pickAll(): void;
  /** Picks the active option, and closes the list unless several can be picked. */
  commit(): void;
  close(): void;
}

/** The keys of a select, on its box and in its search field. */
export class SelectKeys {
  readonly #typeAhead = new TypeAhead();

  constructor(
    private readonly select: Steered,
    private readonly list: OptionList,
    private readonly actions: Actions,
  ) {}

  reset(): void {
    this.#typeAhead.reset();
  }

  handleEvent(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event)) return;
    // By its code, because WebKitGTK has no name for Shift+Tab.
    if (event.key === 'Tab' || event.code === 'Tab') return this.select.open ? this.#leave() : undefined;
    if (!this.#use(event)) return;
    if (event.key === 'Escape') keepKey(event);
    else event.preventDefault();
  }

  #leave(): void {
    if (this.select.multiple) this.actions.close();
    else this.actions.commit();
  }

  #use(event: KeyboardEvent): boolean {
    const { select } = this;
    const inField = event.target === this.list.search;
    if (inField && /^(.|Home|End)$/u.test(event.key)) return false;
    if (this.#typeAhead.accepts(event)) return this.#type(event);
    if (select.open && select.multiple && hasMod(event) && event.key.toLowerCase() === 'a') {
      this.actions.pickAll();
      return true;
    }
    return !event.ctrlKey && !event.metaKey && this.#steer(event);
  }

  /** With the list closed, typing picks at once, as on a native select. */
  #type(event: KeyboardEvent): boolean {
    const { select, list } = this;
    if (select.searchable || select.multiple) select.showPicker();
    // The key goes on into the search field, which has focus by then.
    if (select.searchable) return false;
    if (select.open) {
      const found = this.#typeAhead.find(event, list.count, list.active, (index) => list.labelAt(index));
      if (found >= 0) list.moveTo(found);
    } else {
      const { options } = select;
      const labelAt = (index: number): string | null =>
        isMarked(options[index], 'disabled') || isMarked(options[index], 'hidden')
          ? null
          : labelOf(options[index]);
      this.actions.pick(options[this.#typeAhead.find(event, options.length, select.selectedIndex, labelAt)]);
    }
    return true;
  }

  #steer({ key, altKey }: KeyboardEvent): boolean {
    const { select, list } = this;
    if (!select.open) {
      if (!OPENING_KEYS.test(key) || (altKey && !key.startsWith('Arrow'))) return false;
      select.showPicker();
      if (list.active >= 0 && key !== 'Home' && key !== 'End') return true;
      list.moveTo(rowForKey(key === 'End' || key === 'ArrowUp' ? 'End' : 'Home', -1, list)!);
    } else if (key === 'Escape') {
      this.actions.close();
    } else if (key === 'Enter' || key === ' ') {
      this.actions.commit();
    } else if (key === 'F4' || (altKey && /^Arrow(Up|Down)$/.test(key))) {
      this.#leave();
    } else {
      const row = rowForKey(key, list.active, list);
      if (row === null) return false;
      list.moveTo(row);
    }
    return true;
  }
}
