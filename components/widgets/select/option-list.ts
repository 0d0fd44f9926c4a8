import { create, setStyle } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { searchWords } from '../../../core/base/search.js';
import { SizeWatch } from '../../../core/base/size-watch.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import type { Keystroke } from '../../../core/input/type-ahead.js';
import { UNPAINTED_CLASS } from '../../../core/page/engine-parts.js';
import { AriaRows, nameByText, setText } from '../../lists/aria-rows.js';
import { ListController, type Move } from '../../lists/controller.js';
import { Scroller } from '../../lists/scroller.js';
import { createPart } from '../../parts/part.js';
import { Entries, isHeading, textOfEntry } from './entries.js';
import { paintEntries } from './paint.js';
import { createSearchField, drawSearchField, resetSearchField } from './search-field.js';

/** Rows on each side of the view that are in the DOM. A short list is there whole, for screen readers. */
const SPARE_ROWS = 30;
const MEASURED_LABELS = 8;
const MOST_ROWS = 12.5;

/** What a select's list shows. */
export interface Listing {
  /** Those that the search keeps. */
  readonly options: readonly Element[];
  readonly ticked: readonly Element[];
  readonly multiple: boolean;
  readonly isLoading: boolean;
  /** Why options are missing. */
  readonly failure: string | undefined;
}

/** A select, as its list uses it. */
interface ListOwner {
  listing(words: readonly string[]): Listing;
  /** The user has typed into the search field. */
  search(filter: string): void;
  /** The user has clicked the active row. */
  commit(extending: boolean): void;
  /** The id of the active row's element, if there is one. */
  activeChanged(id: string | undefined): void;
}

/** A select's pop-up: a search field over the rows of a `ListController`. */
export class OptionList {
  readonly popup = createPart('ui-part', 'list', (cx) => this.#draw(cx));
  readonly search = createSearchField(() => this.#onSearch());
  #entries = new Entries([]);
  readonly #list = new ListController<Element>(() => this.#entries);
  readonly #scroller = new Scroller(this.#list.view, ['down']);
  readonly #aria = new AriaRows(this.#scroller, {
    rows: () => this.#entries,
    describe: (element, index) => this.#describe(element, index),
    groupOf: (index) => {
      const heading = this.#entries.headingOf(index);
      return heading && { id: heading, label: textOfEntry(heading) };
    },
    spareRows: SPARE_ROWS,
  });
  readonly #widest = create('div', { class: 'widest' });
  readonly #lane = create('div', { class: 'lane' }, this.#widest, ...this.#scroller.parts);
  readonly #status = create('div', { class: UNPAINTED_CLASS, role: 'status' });
  /** Stands first while a load has failed. It is a row, so that keys and screen readers reach it. */
  readonly #retryRow = create('div');
  readonly #sizes = new SizeWatch(() => this.#render());
  #multiple = false;
  /** The user has searched and not moved since, so the best match is active, also among options that arrive later. */
  #followsSearch = false;

  constructor(private readonly owner: ListOwner) {
    const { popup, search } = this;
    const listbox = Object.assign(this.#scroller.element, { role: 'listbox', id: 'list', tabIndex: -1 });
    popup.append(search, this.#lane, this.#status);
    // Focus stays on the combobox, or in the search field.
    popup.addEventListener('mousedown', (event) => event.target === search || event.preventDefault());
    listbox.addEventListener('scroll', () => this.#render(), { passive: true });
    listbox.addEventListener('pointermove', (event) => event.pointerType !== 'touch' && this.#pointAt(event));
    listbox.addEventListener('click', (event) => this.#pointAt(event) && owner.commit(event.shiftKey));
  }

  set label(label: string | null) {
    writeAttribute(this.#scroller.element, 'aria-label', label);
  }

  get filter(): string {
    return this.search.value.trim();
  }

  /** The option that the keys or the pointer are on, if it can be picked. */
  get activeOption(): Element | undefined {
    const { active } = this.#list;
    return this.#entries.isEnabled(active) && !this.isOnRetry ? this.#entries.all[active] : undefined;
  }

  get hasActiveRow(): boolean {
    return this.#list.active >= 0;
  }

  get isOnRetry(): boolean {
    return this.#entries.all[this.#list.active] === this.#retryRow;
  }

  /** Call before it shows. */
  prepare(searchable: boolean): void {
    resetSearchField(this.search, searchable);
    this.#list.endTypeAhead();
    this.#list.moveTo(-1);
    this.fill();
    this.#sizes.follow(...this.#scroller.measured);
  }

  /** The active option stays active if it is still there. */
  fill(): void {
    const [list, words] = [this.#list, searchWords(this.filter)];
    const active = this.#entries.all[list.active];
    const { options, ticked, multiple, isLoading, failure } = this.owner.listing(words);
    this.#retryRow.textContent = failure
      ? phrase(this.popup, 'retry', '%{failure}. Try again', { failure })
      : '';
    const entries = (this.#entries = new Entries(failure ? [this.#retryRow, ...options] : options));
    list.select(ticked);
    const kept = this.#followsSearch ? entries.closestTo(words) : entries.indexOf(active);
    list.moveTo(kept >= 0 ? kept : failure ? 0 : entries.all.findIndex((_, index) => list.isSelected(index)));
    this.#multiple = multiple;
    writeAttribute(this.#scroller.element, 'aria-multiselectable', multiple || null);
    writeAttribute(this.#scroller.element, 'aria-busy', isLoading || null);
    setText(this.#status, failure ?? this.#message(isLoading, words.length > 0));
    setStyle(this.#lane, '--_ui-rows', String(Math.min(Math.max(1, entries.count), MOST_ROWS)));
    // It keeps its width while the user searches.
    if (words.length === 0 || failure) {
      const labels = entries.all.map(textOfEntry).sort((a, b) => b.length - a.length);
      setText(this.#widest, labels.slice(0, MEASURED_LABELS).join('\n'));
      this.#widest.classList.toggle('grouped', entries.all.some(isHeading));
    }
    this.#render();
    if (this.#followsSearch) this.showActive();
  }

  /** Call when it has closed. */
  clear(): void {
    this.#entries = new Entries([]);
    this.#list.select([]);
    this.#list.moveTo(-1);
    this.#list.endTypeAhead();
    this.#list.view.top = 0;
    this.#followsSearch = false;
    this.#sizes.stop();
    this.#scroller.release();
    this.search.value = this.#widest.textContent = this.#status.textContent = '';
    this.#writeAria();
  }

  move(move: Move): void {
    this.#moveTo(this.#list.destination(move));
    this.showActive();
  }

  showActive(alignment: 'nearest' | 'center' = 'nearest'): void {
    const { active } = this.#list;
    this.#measure();
    if (active >= 0 && this.#list.view.shown) {
      if (isHeading(this.#entries.all[active - 1])) this.#scroller.reveal(active - 1);
      this.#scroller.reveal(active, alignment);
    }
    this.#render();
  }

  /** Whether type-ahead takes this key. */
  takes(keystroke: Keystroke): boolean {
    return this.#list.takes(keystroke);
  }

  /** Moves to the option that the letters lead to. */
  typeAhead(keystroke: Keystroke): void {
    const found = this.#list.typeAhead(keystroke);
    if (found < 0) return;
    this.#moveTo(found);
    this.showActive();
  }

  /** The option that the letters lead to from the selected one, while the list is closed. */
  typeAheadClosed(keystroke: Keystroke): Element | undefined {
    const { options, ticked } = this.owner.listing([]);
    const entries = (this.#entries = new Entries(options));
    this.#list.moveTo(entries.indexOf(ticked[0]));
    return entries.all[this.#list.typeAhead(keystroke)];
  }

  /** The ticked options of a `multiple` select, once the user has switched the active one, or added the range up to it. */
  switchActive(extending: boolean): Element[] {
    this.#list.choose(this.#list.active, extending ? 'add-range' : 'toggle');
    return this.#list.selection;
  }

  #message(isLoading: boolean, isSearch: boolean): string {
    if (isLoading) return phrase(this.popup, 'loading', 'Loading');
    if (this.#entries.count > 0) return '';
    return isSearch
      ? phrase(this.popup, 'no_matches', 'No matches')
      : phrase(this.popup, 'no_options', 'No options');
  }

  #onSearch(): void {
    this.#followsSearch = this.filter !== '';
    this.#list.moveTo(-1);
    this.owner.search(this.filter);
    this.fill();
    this.showActive();
  }

  #moveTo(index: number): void {
    this.#followsSearch = false;
    this.#list.moveTo(index);
  }

  #pointAt({ target }: Event): boolean {
    const index = this.#aria.indexAround(target as Element);
    if (!this.#entries.isEnabled(index)) return false;
    if (index === this.#list.active) return true;
    this.#moveTo(index);
    this.#render();
    return true;
  }

  #measure(): void {
    const scroller = this.#scroller;
    scroller.measure({ count: this.#entries.count, headerRows: 0, leastWidth: () => 0, follows: false });
    // A list that has nothing to scroll leaves the wheel and swipes to what is around it.
    setStyle(scroller.element, 'overscroll-behavior', scroller.overflows ? 'contain' : 'auto');
  }

  #render(): void {
    this.#measure();
    if (!this.#list.view.shown) return;
    this.#writeAria();
    this.popup.requestDraw();
  }

  #writeAria(): void {
    const { active } = this.#list;
    this.#aria.write(active);
    const id = active < 0 ? undefined : this.#aria.writeOne(active).id;
    writeAttribute(this.search, 'aria-activedescendant', id);
    this.owner.activeChanged(id);
  }

  #describe(element: HTMLElement, index: number): void {
    const [position, size] = this.#entries.placeOf(index);
    writeAttribute(element, 'role', 'option');
    writeAttribute(element, 'aria-posinset', position);
    writeAttribute(element, 'aria-setsize', size);
    writeAttribute(element, 'aria-selected', this.#list.isSelected(index));
    writeAttribute(element, 'aria-disabled', !this.#entries.isEnabled(index));
    nameByText(element, this.#entries.labelAt(index));
  }

  #draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'popup');
    const field = this.search.hidden ? null : drawSearchField(cx, this.search);
    const look = { multiple: this.#multiple, message: this.#status.textContent, retryRow: this.#retryRow };
    paintEntries(cx, field ? field.y + field.height : 0, this.#list, this.#entries, look);
  }
}
