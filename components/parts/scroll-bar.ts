import { css, type CSSResult, unsafeCSS } from 'lit';
import { create, isRtl } from '../../core/base/dom.js';
import { clamp } from '../../core/base/math.js';
import type { Point, Rect } from '../../core/base/rect.js';
import { later } from '../../core/base/timing.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { Widget } from '../../core/element/widget.js';
import { engine } from '../../core/engine/engine.js';
import { localPoint, startDrag } from '../../core/input/drag.js';
import { define } from '../define.js';

/** The room that a bar gets, in CSS pixels. A theme may draw it thinner. */
export const BAR_THICKNESS = 12;
const MIN_THUMB = 24;
/** The share of the view that a press on the track scrolls by. */
const PAGE = 0.875;
const REPEAT_DELAY_MS = 300;
const REPEAT_MS = 60;

/** Hides the browser's own bars. Chromium before 121 and Safari before 18.2 have only the second way. */
export function withoutNativeBars(selector: string): CSSResult {
  return css`
    ${unsafeCSS(selector)} {
      scrollbar-width: none !important;
    }
    @supports not (scrollbar-width: none) {
      ${unsafeCSS(selector)}::-webkit-scrollbar {
        display: none !important;
      }
    }
  `;
}

/**
 * A themed bar for one axis of a native scroller. Keys and assistive technology use the scroller itself.
 *
 * @internal
 */
export class ScrollBar extends Widget {
  static override styles = css`
    :host {
      position: absolute;
      inset-block: 0;
      inset-inline-end: 0;
      width: ${BAR_THICKNESS}px;
      cursor: default;
      touch-action: none;
      pointer-events: auto;
      -webkit-user-select: none;
      user-select: none;
    }
    :host(.across) {
      inset: auto 0 0;
      width: auto;
      height: ${BAR_THICKNESS}px;
    }
  `;

  scroller!: HTMLElement;
  #connection: AbortController | undefined;
  #shownFor = '';

  constructor() {
    super();
    this.addEventListener('pointerdown', this.#onPress);
    // A native bar moves no focus and fires no click.
    this.addEventListener('mousedown', (event) => event.preventDefault());
    this.addEventListener('click', (event) => event.stopPropagation());
    this.addEventListener('wheel', this.#onWheel, { passive: false });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    engine().followLayout(this.sync, signal);
    this.scroller.addEventListener('scroll', this.sync, { signal, passive: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** Catches up with the scroller. Reads layout. */
  readonly sync = (): void => {
    // Measuring would lay out what `content-visibility` lets the browser skip.
    if (!this.scroller.checkVisibility()) return;
    const { view, range, at } = this.#measure();
    const conditions = `${view} ${range} ${at}`;
    if (conditions === this.#shownFor) return;
    this.#shownFor = conditions;
    const overflow = getComputedStyle(this.scroller)[this.#across ? 'overflowX' : 'overflowY'];
    this.toggleAttribute('hidden', range < 1 || !/auto|scroll/.test(overflow));
    this.requestDraw();
  };

  override draw(cx: DrawCx): void {
    const across = this.#across;
    const { start, length } = this.#thumb(across ? cx.rect.width : cx.rect.height);
    const thickness = Math.min(cx.sizes.scrollBar, BAR_THICKNESS);
    const edge = (BAR_THICKNESS - thickness) / 2;
    const strip = (from: number, span: number): Rect =>
      across
        ? { x: from, y: edge, width: span, height: thickness }
        : { x: edge, y: from, width: thickness, height: span };
    cx.scrollBar(strip(0, across ? cx.rect.width : cx.rect.height), strip(start, length));
  }

  get #across(): boolean {
    return this.classList.contains('across');
  }

  /** `at` counts from the top or the left, in either writing direction. */
  #measure(): { view: number; range: number; at: number } {
    const { scroller } = this;
    const view = this.#across ? scroller.clientWidth : scroller.clientHeight;
    const range = (this.#across ? scroller.scrollWidth : scroller.scrollHeight) - view;
    const offset = this.#across ? scroller.scrollLeft : scroller.scrollTop;
    // Offsets count from the far end in right-to-left text and in reversed flex boxes.
    const reversed =
      getComputedStyle(scroller).flexDirection === (this.#across ? 'row-reverse' : 'column-reverse');
    const at = offset + (offset < 0 || reversed !== (this.#across && isRtl(scroller)) ? range : 0);
    return { view, range, at };
  }

  #thumb(track: number): { start: number; length: number } {
    const { view, range, at } = this.#measure();
    const length = clamp((track * view) / (view + range), Math.min(MIN_THUMB, track / 2), track);
    return { start: (track - length) * clamp(at / range || 0, 0, 1), length };
  }

  #scrollTo(at: number): void {
    this.scroller.scrollBy({ [this.#across ? 'left' : 'top']: at - this.#measure().at, behavior: 'instant' });
  }

  #onPress(event: PointerEvent): void {
    if (event.button !== 0) return;
    const along = ({ x, y }: Point): number => (this.#across ? x : y);
    const track = this.#across ? this.clientWidth : this.clientHeight;
    const { view, range, at } = this.#measure();
    const { start, length } = this.#thumb(track);
    const press = along(localPoint(event, this));
    const onThumb = press >= start && press <= start + length;
    let stopPaging: (() => void) | undefined;
    const page = (delay: number): void => {
      const thumb = this.#thumb(track);
      const reached = press < start ? thumb.start <= press : thumb.start + thumb.length >= press;
      if (reached || !this.isConnected) return;
      this.#scrollTo(this.#measure().at + Math.sign(press - start) * view * PAGE);
      stopPaging = later(() => page(REPEAT_MS), delay);
    };
    if (!onThumb) page(REPEAT_DELAY_MS);
    startDrag(this, event, {
      move: (point) => onThumb && this.#scrollTo(at + ((along(point) - press) * range) / (track - length)),
      end: () => stopPaging?.(),
      cancel: () => (onThumb ? this.#scrollTo(at) : stopPaging?.()),
    });
  }

  /** A bar that lies beside its scroller, not in it, would scroll the page. */
  #onWheel(event: WheelEvent): void {
    if (event.ctrlKey || event.composedPath().includes(this.scroller)) return;
    event.preventDefault();
    this.scroller.scrollBy(event.deltaX, event.deltaY);
  }
}

define('ui-scroll-bar', ScrollBar);

export function createScrollBar(scroller: HTMLElement, axis: 'down' | 'across' = 'down'): ScrollBar {
  const bar = create('ui-scroll-bar') as ScrollBar;
  return Object.assign(bar, { scroller, className: axis, hidden: true, ariaHidden: 'true' });
}
