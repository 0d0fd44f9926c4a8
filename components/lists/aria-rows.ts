import { create, setStyle } from '../../core/base/dom.js';
import { writeAttribute } from '../../core/element/attribute.js';
import { UNPAINTED_CLASS } from '../../core/page/engine-parts.js';
import type { RowId, Rows } from './rows.js';
import type { Scroller } from './scroller.js';

/** Rows on each side of the view. A screen reader that gets to them scrolls, which brings more. */
const SPARE_ROWS = 8;

/** The browser lays out all the text of an unseen row, though it is clipped. This is more than a wide row shows. */
const MAX_ROW_TEXT = 200;

export interface AriaSource<Id> {
  rows(): Rows<Id>;
  /** Gives an element the role, name and states of a row. It may have been another row's. */
  describe(element: HTMLElement, index: number): void;
  /** The heading that a row is under. A row that is this heading gets no element, but names a group. */
  groupOf?(index: number): { readonly id: Id; readonly label: string } | null;
  readonly spareRows?: number;
}

/** Real, unseen elements over the drawn rows, for assistive technology, tests and the browser's search. */
export class AriaRows<Id = RowId> {
  readonly #layer = create('div', { class: UNPAINTED_CLASS });
  readonly #body = this.#layer.appendChild(create('div', { role: 'none' }));
  #elements = new Map<Id, HTMLElement>();
  #groups = new Map<Id, HTMLElement>();
  #made = 0;

  constructor(
    private readonly scroller: Scroller,
    private readonly source: AriaSource<Id>,
  ) {
    scroller.element.append(this.#layer);
  }

  /** Puts a row above all the others. */
  addHeader(header: HTMLElement): void {
    this.#layer.prepend(header);
  }

  /** The rows near the view, and the active one wherever it is. */
  write(active: number): void {
    const { source } = this;
    const rows = source.rows();
    const [first, end] = this.scroller.view.near(source.spareRows ?? SPARE_ROWS);
    const near = Array.from({ length: Math.max(0, Math.min(end, rows.count) - first) }, (_, i) => first + i);
    if (active >= 0 && !near.includes(active)) near[active < first ? 'unshift' : 'push'](active);
    const indexes = near.filter((index) => !source.groupOf || source.groupOf(index)?.id !== rows.idAt(index));

    const before = this.#elements;
    this.#elements = new Map();
    for (const id of indexes.map((index) => rows.idAt(index)!)) {
      if (before.has(id)) this.#elements.set(id, before.get(id)!);
      before.delete(id);
    }
    const spare = [...before.values()];
    for (const element of spare) element.remove();
    this.#arrange(indexes, spare);
  }

  writeOne(index: number, spare: HTMLElement[] = []): HTMLElement {
    const id = this.source.rows().idAt(index)!;
    let element = this.#elements.get(id);
    if (!element) {
      this.#elements.set(
        id,
        (element = this.#body.appendChild(spare.pop() ?? create('div', { class: 'list-row' }))),
      );
      // A new id, so that a screen reader hears that the active row is another.
      element.id = `row-${++this.#made}`;
    }
    setStyle(element, 'top', `${this.scroller.contentOffsetOf(index)}px`);
    this.source.describe(element, index);
    return element;
  }

  /** The index of the row that holds `element`, or -1. */
  indexAround(element: Element): number {
    const [id] = [...this.#elements].find(([, row]) => row.contains(element)) ?? [];
    return id === undefined ? -1 : this.source.rows().indexOf(id);
  }

  #arrange(indexes: readonly number[], spare: HTMLElement[]): void {
    const children = new Map<HTMLElement, HTMLElement[]>([[this.#body, []]]);
    const before = this.#groups;
    this.#groups = new Map();
    for (const index of indexes) {
      const group = this.source.groupOf?.(index);
      if (group && !this.#groups.has(group.id)) {
        const element = before.get(group.id) ?? create('div', { role: 'group' });
        writeAttribute(element, 'aria-label', group.label);
        before.delete(group.id);
        this.#groups.set(group.id, element);
        children.set(element, []).get(this.#body)!.push(element);
      }
      children.get(group ? this.#groups.get(group.id)! : this.#body)!.push(this.writeOne(index, spare));
    }
    for (const element of before.values()) element.remove();
    for (const [parent, inOrder] of children) {
      let next = parent.firstChild;
      for (const element of inOrder) {
        if (element === next) next = next.nextSibling;
        else parent.insertBefore(element, next);
      }
    }
  }
}

/** Changes the text in place, so that a click that has begun on it still ends on it. */
export function setText(element: Element, text: string): void {
  const node = (element.firstChild ?? element.appendChild(new Text())) as Text;
  if (node.data !== text) node.data = text;
}

/** Sets the text of an unseen row or cell, or only its start if it is long. Returns whether that is all of it. */
export function setRowText(element: Element, text: string): boolean {
  setText(element, text.slice(0, MAX_ROW_TEXT));
  return text.length <= MAX_ROW_TEXT;
}

/** Like `setRowText`, for an element that is named by its text. Assistive technology still gets all of a long one. */
export function nameByText(element: Element, text: string): void {
  writeAttribute(element, 'aria-label', setRowText(element, text) ? null : text);
}

/** Leaves `parent` with `count` child elements, and returns them. */
export function childrenFor(parent: Element, count: number): HTMLElement[] {
  while (parent.childElementCount > count) parent.lastElementChild!.remove();
  while (parent.childElementCount < count) parent.append(create('div', { class: 'cell' }));
  return [...parent.children] as HTMLElement[];
}

export function placeCell(cell: HTMLElement, start: number, width: number): void {
  setStyle(cell, 'inset-inline-start', `${start}px`);
  setStyle(cell, 'width', `${width}px`);
}
