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
  overlaps,
  type Rect,
  sameRect,
} from '../../base/rect.js';
import { windowOf } from '../../base/windows.js';
import { WINDOW_MARGIN } from '../../page/measure.js';
import type { PixelGrid } from './pixel-grid.js';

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

function viewportOf(element: Element, { unmeasuredZoom: zoom }: PixelGrid, margin: number): Rect {
  const { innerWidth, innerHeight } = windowOf(element);
  return inset({ x: 0, y: 0, width: innerWidth / zoom, height: innerHeight / zoom }, -margin);
}

/** The viewport with its margin is wanted, and with half of it needed. Reads layout. */
export function viewportCoverage(canvasParent: Element, grid: PixelGrid): Coverage {
  const origin = canvasParent.getBoundingClientRect();
  return {
    wanted: grid.snap(viewportOf(canvasParent, grid, WINDOW_MARGIN), origin),
    needed: grid.snap(viewportOf(canvasParent, grid, WINDOW_MARGIN / 2), origin),
  };
}

/** For a surface that is printed or captured, or rotated so that its place in the viewport is unknown. */
export function fullCoverage(bounds: Rect): Coverage {
  const all = { ...inset(bounds, -WINDOW_MARGIN), width: MAX_FULL_SIDE, height: MAX_FULL_SIDE };
  return { wanted: all, needed: all };
}

/** Reads layout. */
export function isNearScreen(owner: Element, grid: PixelGrid): boolean {
  return overlaps(viewportOf(owner, grid, WINDOW_MARGIN), inset(owner.getBoundingClientRect(), -1));
}

/** The part of `paintable` that should have pixels. A new backing is painted whole, so `current` is kept while it will do. */
export function chooseBacking(current: Rect, paintable: Rect, coverage: Coverage, grid: PixelGrid): Rect {
  const wanted = intersection(paintable, coverage.wanted);
  const needed = intersection(paintable, coverage.needed);
  const next = isEmpty(wanted) ? EMPTY_RECT : grid.align(wanted);
  const oversized = current.width * current.height > 2 * next.width * next.height;
  const suffices = isEmpty(needed) || contains(current, needed);
  return sameRect(next, current) || (suffices && !oversized && !isEmpty(current)) ? current : next;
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
