import { create, isRtl, setStyle } from '../../core/base/dom.js';
import { clamp } from '../../core/base/math.js';
import type { Point } from '../../core/base/rect.js';
import { later } from '../../core/base/timing.js';
import { localPoint } from '../../core/input/drag.js';
import { BAR_THICKNESS, createScrollBar, type ScrollBar } from '../parts/scroll-bar.js';
import { MAX_HEIGHT, rescale } from './scroll-map.js';
import type { Alignment, Viewport } from './viewport.js';

/** A longer step comes from the scroll bar. A shorter one moves the rows by just as much, however many there are. */
const MAX_STEP = 4000;
const PAUSE_MS = 250;

/** What a list holds, as far as its scroller needs to know. */
export interface ListContent {
  readonly count: number;
  readonly headerRows: number;
  leastWidth(rowHeight: number): number;
  /** Stay at the last row, if that is in view. */
  readonly follows: boolean;
}

/** A native scroller that keeps a `Viewport` up to date. The view's `top` is exact even where the browser's own is scaled. */
export class Scroller {
  readonly #sizer = create('div', { class: 'sizer' });
  readonly #ruler = create('div', { class: 'ruler' });
  readonly element = create('div', { class: 'scroller' }, this.#sizer);
  /** The elements whose sizes decide the view. */
  readonly measured = [this.#ruler, this.element];
  readonly #bars: ScrollBar[];
  #clientWidth = 0;
  /** The scroller's own offset, and the largest that it can have. */
  #at = 0;
  #range = 0;
  #wanted: [index: number, alignment: Alignment] | undefined;
  #cancelCatchUp: (() => void) | undefined;

  constructor(
    readonly view: Viewport,
    axes: readonly ('down' | 'across')[] = ['down', 'across'],
  ) {
    this.#bars = axes.map((axis) => createScrollBar(this.element, axis));
  }

  /** What its owner puts in a positioned box. */
  get parts(): HTMLElement[] {
    return [...this.measured, ...this.#bars];
  }

  /** Whether there are more rows than fit. */
  get overflows(): boolean {
    return this.#range > 0;
  }

  /** Catches up with the data and the page. Returns whether the view has changed. Reads layout. */
  measure({ count, headerRows, leastWidth, follows }: ListContent): boolean {
    const { element: scroller, view } = this;
    const [before, wasShown] = [this.#conditions, view.shown];
    if (!(view.shown = scroller.checkVisibility())) return false;
    if (wasShown) this.#takeScroll();
    const wasAtEnd = view.top >= view.maxTop - 1;

    view.count = count;
    view.rtl = isRtl(scroller);
    view.rowHeight = this.#ruler.offsetHeight || 1;
    view.header = headerRows * view.rowHeight;
    const [across, down] = [(this.#clientWidth = scroller.clientWidth), scroller.clientHeight];
    const [full, width] = [view.header + count * view.rowHeight, leastWidth(view.rowHeight)];
    const wide = width > across - (full > down ? BAR_THICKNESS : 0);
    const bottomBar = wide ? BAR_THICKNESS : 0;
    const sideBar = full + bottomBar > down ? BAR_THICKNESS : 0;
    view.width = across - sideBar;
    view.height = Math.max(0, down - view.header - bottomBar);
    setStyle(this.#sizer, 'width', wide ? `${width + sideBar}px` : 'auto');
    setStyle(this.#sizer, 'height', `${Math.min(full + bottomBar, MAX_HEIGHT)}px`);
    this.#range = Math.max(0, Math.min(full + bottomBar, MAX_HEIGHT) - down);

    const top = follows && wasAtEnd ? view.maxTop : Math.min(view.top, view.maxTop);
    // A scroller that was hidden or moved has forgotten its place.
    if (top !== view.top || !wasShown) this.#scrollTo(top);
    else this.#catchUpSoon();
    if (!wasShown) scroller.scrollLeft = view.rtl ? -view.start : view.start;
    view.start = Math.abs(scroller.scrollLeft);
    if (this.#wanted) this.reveal(...this.#wanted);
    for (const bar of this.#bars) bar.sync();
    return before !== this.#conditions;
  }

  /** Call when it leaves the page. */
  release(): void {
    this.view.shown = false;
    this.#stopCatchUp();
  }

  /** From the top of the scroller's content to a row. */
  contentOffsetOf(index: number): number {
    return this.#at + this.view.offsetOf(index);
  }

  /** Where an event on the scroller is: `x` from the start of a row, `y` from the top of the view. */
  pointOf(event: MouseEvent): Point {
    const { element: scroller } = this;
    const target = event.composedPath()[0] as HTMLElement;
    // Offsets hold under any transform, also that of a 3D scene.
    let { x, y } = localPoint(event, target);
    for (let part = target; part && part !== scroller; part = part.offsetParent as HTMLElement)
      [x, y] = [x + part.offsetLeft, y + part.offsetTop];
    if (target !== scroller) [x, y] = [x - scroller.scrollLeft, y - scroller.scrollTop];
    return { x: (this.view.rtl ? this.#clientWidth - x : x) + this.view.start, y };
  }

  /** Scrolls to a row, or does so once it is laid out. */
  reveal(index: number, alignment: Alignment = 'nearest'): void {
    this.#wanted = this.view.shown ? undefined : [index, alignment];
    if (this.view.shown) this.#scrollTo(this.view.topFor(index, alignment));
  }

  /** Scrolls sideways to a part of the rows. */
  revealSpan(from: number, width: number): void {
    this.view.start = Math.min(from, Math.max(this.view.start, from + width - this.view.width));
    this.element.scrollLeft = this.view.rtl ? -this.view.start : this.view.start;
  }

  scrollBy(pixels: number): void {
    this.#scrollTo(this.view.top + pixels);
  }

  get #isScaled(): boolean {
    return this.view.maxTop > this.#range + 1;
  }

  get #conditions(): string {
    const { top, start, width, height, rowHeight, rtl } = this.view;
    return `${top} ${this.#at} ${start} ${width} ${height} ${rowHeight} ${rtl}`;
  }

  #scrollTo(top: number): void {
    const { element: scroller } = this;
    this.view.top = clamp(top, 0, this.view.maxTop);
    const at = this.#isScaled ? rescale(this.view.top, this.view.maxTop, this.#range) : this.view.top;
    if (Math.abs(scroller.scrollTop - at) >= 0.5) scroller.scrollTop = at;
    this.#at = scroller.scrollTop;
  }

  #takeScroll(): void {
    const { view } = this;
    const at = this.element.scrollTop;
    const step = at - this.#at;
    if (step === 0) return;
    this.#at = at;
    this.#stopCatchUp();
    // Safari scrolls past the ends, and zoom can leave a scroller just short of its own.
    if (at <= 0 || at >= this.#range - 1) view.top = at <= 0 ? 0 : view.maxTop;
    else if (!this.#isScaled) view.top = at;
    else if (Math.abs(step) < MAX_STEP) view.top = clamp(view.top + step, 0, view.maxTop);
    else view.top = Math.round(rescale(at, this.#range, view.maxTop));
  }

  /** Short steps take a scaled scroller out of line with its rows. To move it sooner would end the user's fling. */
  #catchUpSoon(): void {
    if (!this.#isScaled || Math.abs(rescale(this.view.top, this.view.maxTop, this.#range) - this.#at) < 2)
      return;
    this.#cancelCatchUp ??= later(() => {
      this.#cancelCatchUp = undefined;
      if (this.view.shown && this.element.scrollTop === this.#at) this.#scrollTo(this.view.top);
    }, PAUSE_MS);
  }

  #stopCatchUp(): void {
    this.#cancelCatchUp?.();
    this.#cancelCatchUp = undefined;
  }
}
