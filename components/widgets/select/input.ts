import { isComposing, keyOf } from '../../../core/input/keys.js';
import { commandKey } from '../../../core/input/typed-keys.js';
import { type Keystroke, keystrokeOf } from '../../../core/input/type-ahead.js';
import { MOVES } from '../../lists/moves.js';
import type { OptionList } from './option-list.js';

const OPENING_KEYS = /^(ArrowDown|ArrowUp|Enter| |Home|End|F4)$/;

/** A select, as its keys use it. */
interface Steered {
  readonly open: boolean;
  readonly multiple: boolean;
  readonly searchable: boolean;
  readonly mixed: boolean;
  readonly selectedOption: Element | null;
  showPicker(): void;
  close(): void;
}

interface Actions {
  /** Makes this the only selected option. */
  pick(option: Element | undefined): void;
  pickAll(): void;
  /** Picks the active option, and closes the list unless several can be picked. */
  commit(extending: boolean): void;
}

/** The keys of a select, on its box and in its search field. Escape is for the stack of layers. */
export class SelectKeys {
  constructor(
    private readonly select: Steered,
    private readonly list: OptionList,
    private readonly actions: Actions,
  ) {}

  handleEvent(event: KeyboardEvent): void {
    const key = keyOf(event);
    if (event.defaultPrevented) return;
    if (key === 'Tab') return this.select.open ? this.#leave() : undefined;
    if (this.#use(event, key)) event.preventDefault();
  }

  #leave(): void {
    const option = this.select.multiple ? undefined : this.list.activeOption;
    this.select.close();
    // To look at the list and leave it is no pick.
    if (this.select.mixed || option !== this.select.selectedOption) this.actions.pick(option);
  }

  #use(event: KeyboardEvent, key: string): boolean {
    const { select, list } = this;
    const keystroke = keystrokeOf(event);
    if (event.target === list.search && /^(.|Home|End)$/u.test(key)) return false;
    if (select.searchable && (list.takes(keystroke) || key === 'Dead' || isComposing(event))) {
      // The key goes on into the search field, which has focus by then.
      select.showPicker();
      return false;
    }
    if (list.takes(keystroke)) this.#type(keystroke);
    else if (select.open && select.multiple && commandKey(event) === 'a') this.actions.pickAll();
    else return !event.ctrlKey && !event.metaKey && this.#steer(event, key);
    return true;
  }

  /** With the list closed, typing picks at once, as on a native select. */
  #type(keystroke: Keystroke): void {
    const { select, list } = this;
    if (select.multiple) select.showPicker();
    if (select.open) list.typeAhead(keystroke);
    else this.actions.pick(list.typeAheadClosed(keystroke));
  }

  #steer({ altKey, shiftKey }: KeyboardEvent, key: string): boolean {
    const { select, list } = this;
    if (!select.open) {
      if (!OPENING_KEYS.test(key) || (altKey && !key.startsWith('Arrow'))) return false;
      select.showPicker();
      if (key === 'Home' || key === 'End' || !list.hasActiveRow)
        list.move(key === 'End' || key === 'ArrowUp' ? 'last' : 'first');
    } else if (key === 'Enter' || key === ' ') this.actions.commit(shiftKey);
    else if (key === 'F4' || (altKey && /^Arrow(Up|Down)$/.test(key))) this.#leave();
    else if (MOVES.has(key)) list.move(MOVES.get(key)!);
    else return false;
    return true;
  }
}
