import { create, hidePopover, setStyle } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { Layer } from '../../../core/layers/layer.js';
import { createPart } from '../../parts/part.js';
import { Anchoring } from '../../popups/anchoring.js';
import { GAP, PADDING } from './styles.js';

/** A child that looks different in a bar's row and in its pop-up. `null` is in neither. */
interface Placed extends HTMLElement {
  placeInBar?(overflows: boolean | null): void;
}

/** They take no room, and must stay rendered to be able to open. */
const NO_ITEM = 'ui-menu, ui-tooltip, ui-dialog, dialog, [popover], script, style, template';

function paintMore(cx: DrawCx): void {
  const { width, height } = cx.rect;
  const em = cx.sizes.fontSize;
  cx.frame(cx.rect, 'invisible-button');
  for (const step of [-1, 0, 1])
    cx.circle({ x: width / 2 + step * em * 0.38, y: height / 2 }, em / 9, cx.textColor);
}

/** Shows those children of a bar that do not fit in a pop-up. It only changes their slot, so they stay the page's. */
export class Overflow {
  readonly more = createPart('ui-part-button', 'more', paintMore);
  readonly popup = createPart('ui-part', 'popup', (cx) => cx.frame(cx.rect, 'popup'));
  readonly #slots = { row: create('slot'), popup: create('slot') };
  readonly #row = create('div', { class: 'row' }, this.#slots.row, this.more);
  readonly #scroll = this.popup.appendChild(create('ui-scroll', {}, this.#slots.popup));
  /** As long as all of the children, so that a bar that is sized by its content can grow again. */
  readonly #room = create('div', { class: 'room' });
  readonly parts = [this.#room, this.#row, this.popup];
  readonly #anchoring = new Anchoring(this.popup);
  readonly #layer = new Layer(this.popup, () => this.hide());
  /** As each was last measured in the row. */
  readonly #lengths = new WeakMap<Element, number>();
  #children: Placed[] = [];
  #overflowing: ReadonlySet<Element> = new Set();

  constructor(
    private readonly bar: HTMLElement,
    role: 'menu' | 'group',
  ) {
    const { more, popup } = this;
    // An automatic one would be closed by the menu of a button in it.
    Object.assign(popup, { popover: 'manual', role });
    Object.assign(more, { hidden: true, ariaExpanded: 'false' });
    if (role === 'menu') Object.assign(more, { role: 'menuitem', ariaHasPopup: 'menu' });
    popup.addEventListener('beforetoggle', ({ newState }) => {
      more.ariaExpanded = String(newState === 'open');
      if (newState === 'open') return;
      this.#anchoring.stop();
      this.#layer.close();
    });
  }

  get open(): boolean {
    return this.popup.matches(':popover-open');
  }

  /** Whether an element is in the pop-up. */
  holds(element: Element): boolean {
    let child: Element | null = element;
    while (child && child.parentNode !== this.bar) child = child.parentElement;
    return this.#overflowing.has(child!);
  }

  /** Puts new children in the row. */
  takeChildren(): void {
    const before = this.#children;
    this.#children = [...this.bar.children] as Placed[];
    for (const child of before)
      if (!child.parentElement?.matches('ui-toolbar, ui-menu-bar')) child.placeInBar?.(null);
    this.#assign(new Set(this.#children.filter((child) => this.#overflowing.has(child))));
  }

  /** Decides which children fit. Reads layout. */
  fit(vertical: boolean): void {
    const { bar, more } = this;
    if (!bar.checkVisibility()) return;
    const items = this.#children.filter((child) => !child.matches(NO_ITEM) && !child.hidden);
    for (const item of items)
      if (!this.#overflowing.has(item)) this.#lengths.set(item, lengthOf(item, vertical));
    let end = 2 * PADDING - GAP;
    const ends = items.map((item) => (end += this.#lengths.get(item) ? this.#lengths.get(item)! + GAP : 0));
    setStyle(this.#room, 'width', vertical ? '0' : `${Math.ceil(end)}px`);
    setStyle(this.#room, 'height', vertical ? `${Math.ceil(end)}px` : '0');

    const room = vertical ? this.#row.clientHeight : this.#row.clientWidth;
    more.toggleAttribute('hidden', end <= room + 1);
    let count = more.hidden
      ? items.length
      : ends.filter((each) => each + GAP + more.offsetWidth <= room).length;
    // Neither the row nor the list ends in a separator, or starts with one.
    while (!more.hidden && items[count]?.localName === 'ui-separator') count++;
    this.#assign(new Set(items.slice(count)));
    if (more.hidden) this.hide();
    for (const part of [more, this.popup]) writeAttribute(part, 'aria-label', phrase(bar, 'more', 'More'));
  }

  show(): void {
    const { popup, more } = this;
    if (this.open || more.hidden) return;
    this.#layer.open({ kind: 'popup', owner: more, opener: more });
    popup.renderNow();
    this.#scroll.renderNow();
    popup.showPopover();
    void this.#anchoring.start(more, { placement: 'bottom-end' });
  }

  /** Gives focus back to the button, if it has it. */
  hide(): void {
    hidePopover(this.popup);
    // A popover that is removed closes with no event.
    this.#anchoring.stop();
    this.#layer.close();
  }

  #assign(overflowing: ReadonlySet<Element>): void {
    const focused = this.#children.find((child) => child.matches(':focus-within'));
    const leavesRow = focused && overflowing.has(focused) && !this.#overflowing.has(focused);
    this.#overflowing = overflowing;
    for (const [name, slot] of Object.entries(this.#slots)) {
      const wanted = this.#children.filter((child) => overflowing.has(child) === (name === 'popup'));
      const now = slot.assignedElements();
      if (now.length !== wanted.length || now.some((child, index) => child !== wanted[index]))
        slot.assign(...wanted);
    }
    for (const child of this.#children) child.placeInBar?.(overflowing.has(child));
    if (leavesRow) this.more.focus({ preventScroll: true });
  }
}

/** The room that it needs, with its margins. A spacer, or a margin of `auto`, only takes what is left. */
function lengthOf(item: HTMLElement, vertical: boolean): number {
  const { flexGrow, flexBasis, minWidth, minHeight } = getComputedStyle(item);
  const pixels = (length: unknown): number =>
    String(length).endsWith('px') ? parseFloat(String(length)) : 0;
  const own = vertical ? item.offsetHeight : item.offsetWidth;
  const least = Math.max(1, pixels(flexBasis), pixels(vertical ? minHeight : minWidth));
  const sides = vertical ? ['margin-top', 'margin-bottom'] : ['margin-left', 'margin-right'];
  const margins = sides.map((side) => pixels(item.computedStyleMap?.().get(side)));
  return (Number(flexGrow) > 0 ? least : own) + margins[0] + margins[1];
}
