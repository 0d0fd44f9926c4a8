import type { Four } from '../gl/quads.js';

export interface Font {
  /** A CSS `font-family` list. */
  readonly family: string;
  /** In device pixels. */
  readonly size: number;
  readonly bold: boolean;
  /** Digits of equal width, so that a changing number holds still. */
  readonly tabular: boolean;
  readonly rtl: boolean;
}

/** A picture of a glyph or of part of a line. Its box is relative to the pen, on the baseline. */
export interface Sprite {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly page: number;
  readonly texels: Four;
}

/** One line of MSDF glyphs, measured in ems. */
export interface GlyphRun {
  readonly width: number;
  readonly glyphs: readonly Sprite[];
  /** Where the pen is for each glyph. */
  readonly offsets: readonly number[];
  /** The span of the distance field. */
  readonly range: number;
}
