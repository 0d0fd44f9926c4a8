import type { Point, Rect } from '../base/rect.js';
import { measure } from './measure.js';
import type { Space } from './style-cache.js';

const TOLERANCE = 0.05;

/** The widget or barrier that an element moves with, and where its content started. */
export interface Reference {
  readonly element: Element;
  readonly origin: Point;
}

/** Where a survey found an element, kept in a form that scrolling does not change. */
export class Footprint {
  readonly #offset: Point;

  /** With no `reference`, only the element's sub-pixel place counts. */
  constructor(
    readonly element: Element,
    readonly rect: Rect,
    private readonly space: Space,
    private readonly reference: Reference | null,
  ) {
    this.#offset = this.#offsetFrom(rect, reference?.origin);
  }

  hasSize(width: number, height: number): boolean {
    return Math.abs(this.rect.width - width) + Math.abs(this.rect.height - height) <= TOLERANCE;
  }

  /** Reads layout. */
  isCurrent(): boolean {
    const { space, reference } = this;
    const rect = measure(this.element, space);
    if (!this.hasSize(rect.width, rect.height)) return false;
    if (rect.width === 0 && rect.height === 0) return true;
    const origin = reference
      ? contentOrigin(reference.element, measure(reference.element, space), space)
      : undefined;
    const { x, y } = this.#offsetFrom(rect, origin);
    return Math.abs(x - this.#offset.x) + Math.abs(y - this.#offset.y) <= TOLERANCE;
  }

  #offsetFrom({ x, y }: Rect, origin: Point | undefined): Point {
    if (origin) return { x: x - origin.x, y: y - origin.y };
    const subPixel = (position: number): number => {
      const pixels = position * devicePixelRatio;
      return pixels - Math.floor(pixels + TOLERANCE);
    };
    return { x: subPixel(x), y: subPixel(y) };
  }
}

/** The corner that an element's content is laid out from. */
export function contentOrigin(element: Element, { x, y }: Rect, { warp }: Space): Point {
  // Turned boxes are measured by offsets, which leave scrolling out already.
  return warp === 'turned' ? { x, y } : { x: x - element.scrollLeft, y: y - element.scrollTop };
}
