/*
 * A surface may be far larger than the screen, so only a part of it has pixels: its backing. That covers the viewport
 * and a margin, so that the browser can scroll some way before anything must be painted.
 */
import {
  contains,
  EMPTY_RECT,
  inset,
  intersection,
  isEmpty,
  joined,
  type Rect,
  sameRect,
} from '../../base/rect.js';
import { viewportAround, WINDOW_MARGIN } from '../../page/measure.js';
import type { PixelGrid } from './pixel-grid.js';
import { CANVAS_PARENT_SIZE } from './surface-styles.js';

/** The longest side of a backing that does not follow the viewport. */
const MAX_FULL_SIDE = 8192;
/** The most pixels that older iOS allows a canvas. A larger one stays blank, and there is no way to ask for the limit. */
export const MAX_CANVAS_AREA = 4096 * 4096;

/** The part of a surface that calls for pixels, in its device pixels. */
export interface Coverage {
  /** What a new backing covers. */
  readonly wanted: Rect;
  /** A backing is kept for as long as it covers this, which is less. */
  readonly needed: Rect;
}

export const NO_COVERAGE: Coverage = { wanted: EMPTY_RECT, needed: EMPTY_RECT };

/** The viewport with its margin is wanted, and with half of it needed. Reads layout. */
export function viewportCoverage(canvasParent: Element, grid: PixelGrid): Coverage {
  const [first, ...cuts] = canvasParent.getClientRects();
  if (!first?.width) return NO_COVERAGE;
  // The canvas parent shows how the surface is scaled now, which may no longer be as its grid says.
  const origin = joined([first, ...cuts]);
  const side = grid.scale * CANVAS_PARENT_SIZE;
  const factor = { x: side / origin.width, y: side / (origin.height || 1) };
  const around = (margin: number): Rect =>
    grid.snap(viewportAround(canvasParent, margin, grid.unmeasuredZoom), origin, factor);
  return { wanted: around(WINDOW_MARGIN), needed: around(WINDOW_MARGIN / 2) };
}

/** For a surface that is printed or captured, or rotated so that its place in the viewport is unknown. */
export function fullCoverage(bounds: Rect): Coverage {
  const all = { ...inset(bounds, -WINDOW_MARGIN), width: MAX_FULL_SIDE, height: MAX_FULL_SIDE };
  return { wanted: all, needed: all };
}

/** The part of `paintable` that should have pixels. A new backing is painted whole, so `current` is kept while it will do. */
export function chooseBacking(current: Rect, paintable: Rect, coverage: Coverage, grid: PixelGrid): Rect {
  const wanted = intersection(paintable, coverage.wanted);
  const needed = intersection(paintable, coverage.needed);
  // The backing of a long surface overhangs its ends rather than shrinking there, since resizing a canvas costs a layout.
  const { x, width } = paintable.width > coverage.wanted.width ? coverage.wanted : wanted;
  const { y, height } = paintable.height > coverage.wanted.height ? coverage.wanted : wanted;
  const next = isEmpty(wanted) ? EMPTY_RECT : grid.align({ x, y, width, height });
  const oversized = current.width * current.height > 2 * next.width * next.height;
  const suffices = isEmpty(needed) || contains(current, needed);
  if (sameRect(next, current) || (suffices && !oversized && !isEmpty(current))) return current;
  // A canvas that keeps its size can slide along with no layout. Rounding alone changes the wanted size by a step or two.
  const slid = { ...current, x: next.x, y: next.y };
  const isAsLarge = contains(inset(slid, -2 * grid.step), next);
  return isAsLarge && !oversized && contains(slid, needed) && !isEmpty(current) ? slid : next;
}

/** Cuts a backing across into bands that each fit in a canvas. The cuts lie on multiples of `step`. */
export function cutIntoBands(backing: Rect, step: number): Rect[] {
  const most = Math.max(1, Math.floor(MAX_CANVAS_AREA / backing.width / step)) * step;
  return Array.from({ length: Math.ceil(backing.height / most) }, (_, i) => ({
    ...backing,
    y: backing.y + i * most,
    height: Math.min(most, backing.height - i * most),
  }));
}
