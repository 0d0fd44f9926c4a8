import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { fromEdges } from '../../../core/base/rect.js';
import { hasWords, searchWords } from '../../../core/base/search.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { UNPAINTED_CLASS } from '../../../core/page/engine-parts.js';
import { createPart } from '../../parts/part.js';
import { BAR_THICKNESS, createScrollBar } from '../../parts/scroll-bar.js';
import { fromEnd, fromStart, middle } from '../../rows/boxes.js';
import { entriesOf, isHeading, placesOf, textOfEntry } from './entries.js';
import type { Rows } from './keys.js';
import { groupOf, isMarked, labelOf } from './option.js';
import { createSearchField, drawSearchField } from './search-field.js';
import { LIST_PADDING } from './styles.js';

/** Rows on each side of the view that are in the DOM. A short list is there whole, for screen readers. */
const SPARE_ROWS = 30;
const MEASURED_LABELS = 8;

/** A select, as its list shows it. */
export interface Listed {
  readonly options: readonly HTMLElement[];
  readonly multiple: boolean;
  showsTick(option: Element): boolean;
}

/** A select's pop-up. However long the list, only the rows near the view exist, and only those in it are drawn. */
export class OptionList implements Rows {
  readonly popup = createPart('ui-part', 'list', (cx) => this.#draw(cx));
  readonly #rows = create('div', { class: UNPAINTED_CLASS });
  readonly #sizer = create('div', { class: 'sizer' });
  readonly listbox = create('div', { role: 'listbox', id: 'list', tabindex: '-1' }, this.#sizer, this.#rows);
  readonly #status = create('div', { class: UNPAINTED_CLASS, role: 'status' });
  readonly #bar = createScrollBar(this.listbox);
  readonly search = createSearchField(() => this.#onSearch());
  /** The options that show, and the groups that head them. */
  #entries: readonly Element[] = [];
  #placeOf = placesOf([]);
  #active = -1;

  constructor(
    private readonly select: Listed,
    private readonly combobox: HTMLElement,
    onPick: () => void,
  ) {
    const { popup, listbox, search } = this;
    popup.append(search, create('div', { class: 'lane' }, listbox, this.#bar), this.#status);
    // Focus stays on the combobox, or in the search field.
    popup.addEventListener('mousedown', (event) => event.target === search || event.preventDefault());
    listbox.addEventListener('scroll', () => this.#render(), { passive: true });
    listbox.addEventListener('pointermove', (event) => event.pointerType !== 'touch' && this.#pointAt(event));
    listbox.addEventListener('click', (event) => this.#pointAt(event) && onPick());
  }

  get count(): number {
    return this.#entries.length;
  }

  get page(): number {
    return Math.max(1, Math.floor(this.listbox.clientHeight / this.#rowHeight) - 1);
  }

  /** The row that the keys or the pointer are on, or -1. */
  get active(): number {
    return this.#active;
  }

  /** The option of that row, if it can be picked. */
  get activeOption(): Element | undefined {
    return this.isEnabled(this.#active) ? this.#entries[this.#active] : undefined;
  }

  isEnabled(index: number): boolean {
    const entry = this.#entries[index];
    return entry !== undefined && !isHeading(entry) && !isMarked(entry, 'disabled');
  }

  labelAt(index: number): string | null {
    return this.isEnabled(index) ? labelOf(this.#entries[index]) : null;
  }

  /** The active option stays active if it is still there. */
  fill(): void {
    const { select } = this;
    const [active, words] = [this.#entries[this.#active], searchWords(this.search.value)];
    const entries = this.#show(entriesOf(select.options, words));
    const firstSelected = (): number =>
      entries.findIndex((each) => !isHeading(each) && select.showsTick(each));
    this.#active = entries.includes(active) ? entries.indexOf(active) : firstSelected();
    writeAttribute(this.listbox, 'aria-multiselectable', select.multiple || null);
    // It keeps its width while the user searches.
    if (words.length === 0) {
      const labels = entries.map(textOfEntry).sort((a, b) => b.length - a.length);
      this.#sizer.textContent = labels.slice(0, MEASURED_LABELS).join('\n');
      this.#sizer.classList.toggle('grouped', entries.some(isHeading));
    }
    this.#render();
  }

  clear(): void {
    this.#active = -1;
    this.#show([]);
    this.#sizer.textContent = this.#status.textContent = '';
    this.#render();
  }

  /** Makes a row active, and scrolls to it. */
  moveTo(index: number, block: 'nearest' | 'center' = 'nearest'): void {
    const { listbox } = this;
    const [top, slack] = [index * this.#rowHeight, listbox.clientHeight - this.#rowHeight];
    this.#active = index;
    const withHeading = isHeading(this.#entries[index - 1]) ? top - this.#rowHeight : top;
    listbox.scrollTop =
      block === 'center' ? top - slack / 2 : Math.min(withHeading, Math.max(listbox.scrollTop, top - slack));
    this.#bar.sync();
    this.#render();
  }

  #show(entries: Element[]): Element[] {
    this.#entries = entries;
    this.#placeOf = placesOf(entries);
    this.#rows.style.setProperty('--count', String(Math.max(1, entries.length)));
    return entries;
  }

  #onSearch(): void {
    this.fill();
    const first = (words: string[]): number =>
      this.#entries.findIndex((entry, index) => this.isEnabled(index) && hasWords(labelOf(entry), words));
    // An option that matches by its own label goes before one that matches by its group's.
    const own = first(searchWords(this.search.value));
    this.moveTo(own < 0 ? first([]) : own);
    this.#status.textContent = this.count > 0 ? '' : phrase(this.popup, 'no_matches', 'No matches');
  }

  get #rowHeight(): number {
    return this.#rows.offsetHeight / Math.max(1, this.count) || 1;
  }

  #near(spare: number): number[] {
    const { scrollTop, clientHeight } = this.listbox;
    const first = Math.max(0, Math.floor(scrollTop / this.#rowHeight) - spare);
    const end = Math.min(this.count, Math.ceil((scrollTop + clientHeight) / this.#rowHeight) + spare);
    return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
  }

  #pointAt({ target }: Event): boolean {
    const index = Number((target as HTMLElement).dataset.index);
    if (!this.isEnabled(index)) return false;
    if (index === this.#active) return true;
    this.#active = index;
    this.#render();
    return true;
  }

  #render(): void {
    const active = this.#active;
    const indexes = this.count === 0 ? [] : this.#near(SPARE_ROWS);
    // Assistive technology must be able to read the active row, wherever the list has scrolled to.
    if (active >= 0 && !indexes.includes(active)) indexes[active < indexes[0] ? 'unshift' : 'push'](active);
    const runs: { group: Element | null; members: number[] }[] = [];
    for (const index of indexes.filter((each) => !isHeading(this.#entries[each]))) {
      const group = groupOf(this.#entries[index]);
      if (runs.at(-1)?.group !== group) runs.push({ group, members: [] });
      runs.at(-1)!.members.push(index);
    }
    const run = ({ group, members }: (typeof runs)[number]): unknown => {
      const rows = repeat(
        members,
        (index) => index,
        (index) => this.#row(index),
      );
      return group ? html`<div role="group" aria-label=${textOfEntry(group)}>${rows}</div>` : rows;
    };
    render(
      repeat(runs, ({ group }, place) => group ?? place, run),
      this.#rows,
    );
    for (const owner of [this.combobox, this.search])
      writeAttribute(owner, 'aria-activedescendant', active < 0 ? null : `row-${active}`);
    this.popup.requestDraw();
  }

  #row(index: number): unknown {
    const [option, [position, size]] = [this.#entries[index], this.#placeOf(index)];
    return html`<div
      role="option"
      id="row-${index}"
      data-index=${index}
      .style=${`--index:${index}`}
      aria-setsize=${size}
      aria-posinset=${position}
      aria-selected=${this.select.showsTick(option)}
      aria-disabled=${!this.isEnabled(index)}
      .textContent=${labelOf(option)}
    ></div>`;
  }

  #draw(cx: DrawCx): void {
    const { colors, rect, sizes } = cx;
    const { padding, checkBox: markSize } = sizes;
    cx.frame(rect, 'popup');
    const field = this.search.hidden ? null : drawSearchField(cx, this.search);
    const top = (field ? field.y + field.height : 0) + LIST_PADDING;
    const view = fromEdges(LIST_PADDING, top, rect.width - LIST_PADDING, rect.height - LIST_PADDING);
    const lane = fromStart(cx, view, 0, view.width - (this.#bar.hidden ? 0 : BAR_THICKNESS));
    const height = this.#rowHeight;
    if (this.count === 0)
      cx.text(fromStart(cx, lane, padding), this.#status.textContent, { color: colors.mutedText });
    cx.withClipRegion(view, { x: 0, y: this.listbox.scrollTop }, () => {
      for (const index of this.#near(0)) {
        const [entry, row] = [this.#entries[index], { ...lane, y: view.y + index * height, height }];
        const start = groupOf(entry) ? padding * 2 : padding;
        const room = fromStart(cx, row, start, row.width - start - padding / 2 - markSize);
        if (isHeading(entry)) {
          cx.text(room, textOfEntry(entry), { color: colors.mutedText, bold: true });
          continue;
        }
        const [mark, selected] = [
          middle(fromEnd(cx, row, padding / 2, markSize), markSize),
          this.select.showsTick(entry),
        ];
        cx.row = index === this.#active ? 'pointed' : 'other';
        if (index === this.#active) cx.selection(row, 'both');
        if (this.select.multiple) cx.checkBox(mark, selected);
        else if (selected) cx.mark(mark, 'check');
        cx.text(room, labelOf(entry), { color: this.isEnabled(index) ? colors.text : colors.disabledText });
      }
    });
  }
}
