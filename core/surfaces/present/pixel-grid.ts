import { clamp } from '../../base/math.js';
import { fromEdges, joined, type Point, type Rect, translate } from '../../base/rect.js';
import { windowOf } from '../../base/windows.js';
import type { Four } from '../../gl/quads.js';
import { contentOrigin, measure, measurePieces, unscaled } from '../../page/measure.js';
import type { Space } from '../../page/space.js';
import { CANVAS_PARENT_SIZE } from './surface-styles.js';

/** A transformed surface changes its resolution in these steps, not in every frame of an animation. */
const MAGNIFICATION_STEP = 1 / 4;
const MAX_MAGNIFICATION = 8;
/** A surface that is being scaled keeps its pixels until it is this many times as large or as small. */
const MAX_DRIFT = 2;
/** How many layout units may make up a `step`, before the search for a whole number of device pixels gives up. */
const MAX_GRID_UNITS = 20;

/**
 * How a surface's pixels lie on the screen's. It maps boxes that were measured from the corner of the surface's owner to
 * the surface's device pixels, and rounds their edges as the browser would, so that widgets line up with the page.
 */
export class PixelGrid {
  /** Device pixels to the surface's own CSS pixel. */
  readonly scale: number;
  /** `scale` without the magnification. */
  readonly density: number;
  /** Each pixel of the surface is one pixel of the screen, since nothing scales, rotates or captures it. */
  readonly exact: boolean;
  /** How far the canvas parent's corner lies past a multiple of `step` on the screen, in device pixels. */
  readonly phase: Point;
  /** A canvas is sharp only if its edges are on multiples of this many device pixels. */
  readonly step: number;
  /** The surface is rotated or skewed, so measuring it gives only a box around it. */
  readonly rotated: boolean;
  /** The CSS `zoom` that older WebKit leaves out of what it measures. It is 1 elsewhere. */
  readonly unmeasuredZoom: number;
  /** The device pixels in the unit that layout snaps to: 1, unless the ratio is emulated or transformed. */
  readonly #unit: number;
  /** Device pixels to the pixel that boxes are measured in. */
  readonly #factor: Point;
  /** Where the canvas parent is, from the owner's corner. */
  readonly #origin: Point;
  /** WebKit slices a canvas in columns along with its owner, into these pieces. Other engines leave it whole. */
  readonly #slices: readonly Rect[] | null = null;

  /** The corner of an owner that scrolls is that of its content, unless the canvas parent is `pinned`. Reads layout. */
  constructor(canvasParent: HTMLElement, owner: HTMLElement, pinned: boolean, space: Space) {
    const zoom = canvasParent.currentCSSZoom ?? 1;
    this.unmeasuredZoom = 'currentCSSZoom' in Element.prototype ? 1 : space.zoom;
    const { devicePixelRatio, scrollX, scrollY } = windowOf(canvasParent);
    const ratio = devicePixelRatio * this.unmeasuredZoom;
    const cuts = space.warp === 'rotated' ? [] : [...canvasParent.getClientRects()];
    const measured = cuts.length > 1 ? unscaled(joined(cuts), space) : measure(canvasParent, space);
    this.rotated = space.warp === 'rotated';
    // The canvas parent's own size is known, so its measured size gives what `space` leaves out, such as perspective.
    const stretch = this.rotated
      ? { x: 1, y: 1 }
      : {
          x: nearly(zoom, measured.width / CANVAS_PARENT_SIZE),
          y: nearly(zoom, measured.height / CANVAS_PARENT_SIZE),
        };
    const across = space.stretchX * (this.rotated ? 1 : stretch.x / zoom);
    const down = space.stretchY * (this.rotated ? 1 : stretch.y / zoom);
    this.exact = !this.rotated && !space.capture && nearly(1, across) === 1 && nearly(1, down) === 1;

    const stepped = Math.ceil(Math.max(across, down) / MAGNIFICATION_STEP - 0.01) * MAGNIFICATION_STEP;
    this.density = (space.capture?.resolution ?? ratio) * zoom;
    this.scale = this.density * clamp(stepped, MAGNIFICATION_STEP, MAX_MAGNIFICATION);
    this.#factor = { x: this.scale / stretch.x, y: this.scale / stretch.y };

    // The browser rounds the canvas parent's hairline rule up to the unit that it snaps boxes to.
    const unit = (parseFloat(getComputedStyle(canvasParent).columnRuleWidth) || 1) * this.scale;
    this.#unit = Math.round(unit * 1000) / 1000;
    this.step = smallestWholeMultiple(this.#unit);

    if (this.rotated) {
      this.#origin = { x: owner.clientLeft, y: owner.clientTop };
    } else {
      const box = measure(owner, space);
      // Chromium 119 reports the same cuts, but paints the canvas whole.
      if (cuts.length > 1 && CSS.supports('-webkit-hyphens', 'none'))
        this.#slices = measurePieces(owner, box, space) ?? measurePieces(canvasParent, box, space);
      const corner = pinned ? box : contentOrigin(owner, box, space);
      this.#origin = { x: measured.x - corner.x, y: measured.y - corner.y };
    }
    const phaseOf = (position: number): number => (this.exact ? modulo(position * ratio, this.step) : 0);
    this.phase = {
      x: phaseOf(measured.x + scrollX / this.unmeasuredZoom),
      y: phaseOf(measured.y + scrollY / this.unmeasuredZoom),
    };
  }

  /** WebKit has cut the surface's canvas into columns. */
  get sliced(): boolean {
    return this.#slices !== null;
  }

  /** For a grid that is `sliced`: where a box must be painted, so that the slicing moves it to these `pieces`. */
  unslice(pieces: readonly Rect[]): Rect {
    const box = joined(pieces);
    const slices = this.#slices!;
    const lefts = slices.map(({ x }) => (x < box.x + 1 ? x : -Infinity));
    const index = lefts.indexOf(Math.max(...lefts));
    const above = index > 0 ? joined(slices.slice(0, index)).height : 0;
    return translate(box, slices[0].x - slices[index].x, slices[0].y + above - slices[index].y);
  }

  /** Whether every box lands on the same pixels in both grids. */
  equals(other: PixelGrid): boolean {
    return (
      this.scale === other.scale &&
      this.exact === other.exact &&
      this.rotated === other.rotated &&
      this.#unit === other.#unit &&
      JSON.stringify(this.#slices) === JSON.stringify(other.#slices) &&
      near(this.phase, other.phase, 1e-3) &&
      near(this.#origin, other.#origin, 1e-2) &&
      near(this.#factor, other.#factor, 1e-6)
    );
  }

  /** Whether pixels that were painted for this grid still show the right picture in `other`, only less sharply. */
  standsInFor(other: PixelGrid): boolean {
    const growth = other.scale / this.scale;
    const { x, y } = this.#factor;
    return (
      Math.max(growth, 1 / growth) <= MAX_DRIFT &&
      this.density === other.density &&
      this.rotated === other.rotated &&
      !(this.sliced || other.sliced) &&
      near(this.#origin, other.#origin, 0.5) &&
      near({ x: x * growth, y: y * growth }, other.#factor, 1e-3)
    );
  }

  /** A measured box in device pixels, with its edges where the browser would put a background's. */
  snap(rect: Rect, origin: Point = this.#origin, factor: Point = this.#factor): Rect {
    const { phase } = this;
    const x = rect.x - origin.x;
    const y = rect.y - origin.y;
    return fromEdges(
      this.#edge(x * factor.x + phase.x),
      this.#edge(y * factor.y + phase.y),
      this.#edge((x + rect.width) * factor.x + phase.x),
      this.#edge((y + rect.height) * factor.y + phase.y),
    );
  }

  /** A measured box's size inside its borders, in the surface's own CSS pixels. */
  ownSize({ width, height }: Rect, borders: Four | null): { width: number; height: number } {
    const [top, right, bottom, left] = borders ?? [0, 0, 0, 0];
    return {
      width: (width * this.#factor.x) / this.scale - left - right,
      height: (height * this.#factor.y) / this.scale - top - bottom,
    };
  }

  /** A widget paints inside any border that the page gives it, which would otherwise be covered. */
  insideBorders(box: Rect, borders: Four | null): Rect {
    if (!borders) return box;
    const [top, right, bottom, left] = borders.map((width) => Math.round(width * this.scale));
    return fromEdges(box.x + left, box.y + top, box.x + box.width - right, box.y + box.height - bottom);
  }

  /** Grows a rectangle to edges where a canvas can stand. */
  align({ x, y, width, height }: Rect): Rect {
    const down = (edge: number): number => Math.floor(edge / this.step) * this.step;
    return fromEdges(down(x), down(y), -down(-x - width), -down(-y - height));
  }

  #edge(pixels: number): number {
    // Layout works in 64ths of a pixel, so the nudge settles only exact halves.
    return Math.round(Math.round(pixels / this.#unit + 0.004) * this.#unit);
  }
}

function near(a: Point, b: Point, slack: number): boolean {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < slack;
}

/** `expected` if `measured` is that but for rounding, or if it has collapsed to nothing. */
function nearly(expected: number, measured: number): number {
  return Math.abs(measured - expected) < 1e-4 || measured === 0 ? expected : measured;
}

function smallestWholeMultiple(unit: number): number {
  for (let count = 1; count <= MAX_GRID_UNITS; count++) {
    if (Math.abs(unit * count - Math.round(unit * count)) < 0.011)
      return Math.max(1, Math.round(unit * count));
  }
  return 1;
}

/** Rounded, so that float noise neither moves a canvas nor wraps it round to the next step. */
function modulo(value: number, divisor: number): number {
  const rounded = Math.round(value * 256) / 256;
  return rounded - Math.floor(rounded / divisor) * divisor;
}
