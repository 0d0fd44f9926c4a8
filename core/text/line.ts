import type { GlyphRun } from '../gl/quads.js';
import type { Font } from './types.js';

export const ELLIPSIS = '…';

/** Text that is set in a baked font, one glyph for each character. */
export interface Run extends GlyphRun {
  /** An atlas has yet to arrive, so `glyphs` is incomplete. The browser draws the characters at the same offsets. */
  readonly pending: boolean;
}

/** One shaped line of text. */
export interface Line {
  readonly text: string;
  readonly font: Font;
  /** In device pixels. */
  readonly width: number;
  /** `null` if no atlas has all its characters. The browser then shapes and draws it. */
  readonly run: Run | null;
}
