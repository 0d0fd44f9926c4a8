import type { Sprite } from '../gl/bitmap-cache.js';

export interface Font {
  /** A CSS `font-family` list. */
  readonly family: string;
  /** In device pixels. */
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
  /** Digits of equal width, so that a changing number holds still. */
  readonly tabular: boolean;
  /** The direction of the paragraph. */
  readonly rtl: boolean;
  readonly lang: string;
}

/** One line of MSDF glyphs, one for each character, measured in ems from the pen on the baseline. */
export interface GlyphRun {
  readonly width: number;
  readonly glyphs: readonly Sprite[];
  /** Where the pen is for each glyph. */
  readonly offsets: readonly number[];
  /** The span of the distance field. */
  readonly range: number;
}

/** Characters from `start` up to `end`, counted as `String.prototype.slice` counts. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}
