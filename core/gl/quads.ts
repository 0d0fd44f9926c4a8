import { type Color, toHex } from '../base/color.js';
import { EMPTY_RECT, fromEdges, type Point, type Rect } from '../base/rect.js';
import type { Gpu } from './gpu.js';

/**
 * Every shape, glyph and image is one quad, described by a record of 16 floats. Lengths are in device pixels.
 *
 *     0-3    geometry: left, top, right, bottom (a line: its two ends)
 *     4-7    bounds: the edges of the whole pixels that it may touch, clips applied
 *     8-11   details, which depend on the kind
 *     12-15  code (kind, `TURNED` and texture page), 0xRRGGBB, alpha, `amount`
 */
export const QUAD_FLOATS = 16;
export const CODE_AT = 12;
export const AMOUNT_AT = 15;

/** The comment on each kind says what its details are, and after the semicolon what its `amount` is. */
export const QuadKind = {
  fill: 0, // corner radii
  border: 1, // corner radii; width
  shadow: 2, // corner radii; blur radius
  gradient: 3, // radius, the far colour and its alpha, the near alpha; angle
  line: 4, // the points before and after it, from its middle; width
  arc: 5, // middle angle, half the sweep, radius; width
  glyph: 6, // texels; the distance field's range on screen
  bitmap: 7, // texels
} as const;

/** Added to `glyph` or `bitmap` to turn it a quarter anticlockwise. */
export const TURNED = 8;
/** The code of a quad that an author's shader paints. No fill is ever turned, so this code is free. Its `amount` is an index into the list's `customs`. */
export const CUSTOM = QuadKind.fill + TURNED;
/** The texture page, times this, is added to the kind. */
export const PAGE_STRIDE = 16;

export type Four = readonly [number, number, number, number];

/** A picture on a texture page, with its edges measured from a pen position, in ems for a glyph and otherwise in pixels. */
export interface Sprite {
  readonly page: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly texels: Four;
}

/** Paints a `CUSTOM` quad, for each of the two painters. */
export interface CustomPaint {
  /**
   * `edges` are the first eight numbers of the quad's record. Returns false if WebGL cannot paint it in any way, which
   * hands the page to the Canvas 2D painter.
   */
  onGpu(gpu: Gpu, edges: Float32Array): boolean;
  /** The context is clipped, and its origin is the quad's corner. */
  onCanvas(context: CanvasRenderingContext2D): void;
}

/** One line of MSDF glyphs, one for each character, measured in ems from the pen on the baseline. */
export interface GlyphRun {
  readonly width: number;
  readonly glyphs: readonly Sprite[];
  /** Where the pen is for each glyph. */
  readonly offsets: readonly number[];
  /** The distance over which the distance field goes from 0 to 1, in ems. */
  readonly range: number;
}

/** The range of a run's distance field in pixels. Below one, the empty space around a glyph would show as a grey box. */
export function screenRange(run: GlyphRun, size: number): number {
  return Math.max(1, run.range * size);
}

const NO_DATA = new Float32Array(0);

/** A growable list of quads, in paint order. */
export class QuadList {
  data = NO_DATA;
  count = 0;
  /** The list has only fills, borders, glyphs and bitmaps, which a cheaper shader can draw. */
  plain = true;
  customs: CustomPaint[] | null = null;

  clear(): void {
    this.count = 0;
    this.plain = true;
    this.customs = null;
  }

  /** Clears it, and frees its memory. */
  release(): void {
    this.clear();
    this.data = NO_DATA;
  }

  /** Adds a quad whose paint reaches `margin` beyond its geometry. Drops it if none of it shows. */
  add(
    kind: number,
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    margin: number,
    clip: Rect,
    details: Four,
    color: Color,
    amount: number,
  ): void {
    const left = Math.max(Math.round(Math.min(x0, x1) - margin), clip.x);
    const top = Math.max(Math.round(Math.min(y0, y1) - margin), clip.y);
    const right = Math.min(Math.round(Math.max(x0, x1) + margin), clip.x + clip.width);
    const bottom = Math.min(Math.round(Math.max(y0, y1) + margin), clip.y + clip.height);
    // Written so that NaN fails too.
    if (!(left < right && top < bottom && color.a > 0)) return;

    if (kind > QuadKind.border && kind < QuadKind.glyph) this.plain = false;
    const data = this.#reserve(1);
    const at = this.count++ * QUAD_FLOATS;
    data[at] = x0;
    data[at + 1] = y0;
    data[at + 2] = x1;
    data[at + 3] = y1;
    data[at + 4] = left;
    data[at + 5] = top;
    data[at + 6] = right;
    data[at + 7] = bottom;
    for (let i = 0; i < 4; i++) data[at + 8 + i] = details[i];
    data[at + 12] = kind;
    data[at + 13] = toHex(color);
    data[at + 14] = color.a;
    data[at + 15] = amount;
  }

  /** Adds a horizontal line of text in one colour. Most quads are glyphs, and passing each to `add` would put its numbers on the heap. */
  addGlyphs(run: GlyphRun, font: { readonly size: number }, pen: Point, clip: Rect, color: Color): void {
    if (!(color.a > 0)) return;
    const { glyphs, offsets } = run;
    const { size } = font;
    const hex = toHex(color);
    const range = screenRange(run, size);
    const clipRight = clip.x + clip.width;
    for (let i = 0; i < glyphs.length; i++) {
      const glyph = glyphs[i];
      const x0 = pen.x + (offsets[i] * size + glyph.left * size);
      const x1 = pen.x + (offsets[i] * size + glyph.right * size);
      const y0 = pen.y + glyph.top * size;
      const y1 = pen.y + glyph.bottom * size;
      const left = Math.max(Math.round(x0), clip.x);
      const top = Math.max(Math.round(y0), clip.y);
      const right = Math.min(Math.round(x1), clipRight);
      const bottom = Math.min(Math.round(y1), clip.y + clip.height);
      if (!(left < right && top < bottom)) continue;
      const data = this.#reserve(1);
      const at = this.count++ * QUAD_FLOATS;
      data[at] = x0;
      data[at + 1] = y0;
      data[at + 2] = x1;
      data[at + 3] = y1;
      data[at + 4] = left;
      data[at + 5] = top;
      data[at + 6] = right;
      data[at + 7] = bottom;
      for (let side = 0; side < 4; side++) data[at + 8 + side] = glyph.texels[side];
      data[at + 12] = QuadKind.glyph + glyph.page * PAGE_STRIDE;
      data[at + 13] = hex;
      data[at + 14] = color.a;
      data[at + 15] = range;
    }
  }

  /** Appends what shows of `source` inside `clip` once it is moved by `dx` and `dy`. */
  append(source: QuadList, dx: number, dy: number, clip: Rect): void {
    this.plain &&= source.plain;
    const from = source.data;
    const data = this.#reserve(source.count);
    const clipRight = clip.x + clip.width;
    const clipBottom = clip.y + clip.height;
    for (let read = 0; read < source.count * QUAD_FLOATS; read += QUAD_FLOATS) {
      const left = Math.max(from[read + 4] + dx, clip.x);
      const top = Math.max(from[read + 5] + dy, clip.y);
      const right = Math.min(from[read + 6] + dx, clipRight);
      const bottom = Math.min(from[read + 7] + dy, clipBottom);
      if (left >= right || top >= bottom) continue;
      const at = this.count++ * QUAD_FLOATS;
      data[at] = from[read] + dx;
      data[at + 1] = from[read + 1] + dy;
      data[at + 2] = from[read + 2] + dx;
      data[at + 3] = from[read + 3] + dy;
      data[at + 4] = left;
      data[at + 5] = top;
      data[at + 6] = right;
      data[at + 7] = bottom;
      for (let i = 8; i < QUAD_FLOATS; i++) data[at + i] = from[read + i];
      if (source.customs && data[at + CODE_AT] === CUSTOM)
        data[at + AMOUNT_AT] = (this.customs ??= []).push(source.customs[data[at + AMOUNT_AT]]) - 1;
    }
  }

  /** The pixels that the quads may touch, moved by `dx` and `dy`. If they equal `known`, that is returned, which saves a new object. */
  bounds(dx: number = 0, dy: number = 0, known: Rect = EMPTY_RECT): Rect {
    if (this.count === 0) return EMPTY_RECT;
    const { data } = this;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let at = 0; at < this.count * QUAD_FLOATS; at += QUAD_FLOATS) {
      left = Math.min(left, data[at + 4]);
      top = Math.min(top, data[at + 5]);
      right = Math.max(right, data[at + 6]);
      bottom = Math.max(bottom, data[at + 7]);
    }
    const same =
      known.x === left + dx &&
      known.y === top + dy &&
      known.width === right - left &&
      known.height === bottom - top;
    return same ? known : fromEdges(left + dx, top + dy, right + dx, bottom + dy);
  }

  #reserve(extra: number): Float32Array {
    const needed = (this.count + extra) * QUAD_FLOATS;
    if (needed > this.data.length) {
      const grown = new Float32Array(Math.max(needed, this.data.length * 2, 16 * QUAD_FLOATS));
      grown.set(this.data);
      this.data = grown;
    }
    return this.data;
  }
}
