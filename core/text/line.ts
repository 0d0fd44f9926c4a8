import { measureBrowserText } from './browser-text.js';
import { shapeGlyphs } from './fonts.js';
import type { Font, GlyphRun } from './types.js';

/** One shaped line of text. */
export interface Line {
  readonly text: string;
  readonly font: Font;
  /** In device pixels. */
  readonly width: number;
  /** Its MSDF glyphs, or why it has none. */
  readonly run: GlyphRun | 'loading' | 'unsupported';
}

/** No line shows more characters than this, so longer text costs no more. */
const MAX_LENGTH = 2000;
const MAX_CACHED = 8192;

/** Lines by text. Most texts are drawn in one or two fonts. */
const cache = new Map<string, Line[]>();
const shortened = new WeakMap<Line, { width: number; line: Line }>();
let segmenter: Intl.Segmenter | undefined;

export function forgetLines(): void {
  cache.clear();
}

export function shapeLine(text: string, font: Font): Line {
  const known = cache.get(text) ?? [];
  for (const line of known) if (sameFont(line.font, font)) return line;
  if (cache.size >= MAX_CACHED) cache.clear();
  const line = shapeUncached(
    text
      .slice(0, MAX_LENGTH)
      .normalize()
      .replace(/[\t\n\r\f]/g, ' '),
    font,
  );
  cache.set(text, [line, ...known.slice(0, 3)]);
  return line;
}

/** The line itself if it fits in `width`, or else its longest start that fits with an ellipsis. */
export function fitLine(line: Line, width: number): Line {
  if (line.width <= width + 1) return line;
  const known = shortened.get(line);
  if (known?.width === width) return known.line;

  segmenter ??= new Intl.Segmenter();
  const cuts = Array.from(segmenter.segment(line.text), ({ index }) => index);
  let best = shapeUncached('', line.font);
  for (let low = 0, high = cuts.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const candidate = shapeUncached(`${line.text.slice(0, cuts[middle]).trimEnd()}…`, line.font);
    if (candidate.width > width) {
      high = middle - 1;
    } else {
      best = candidate;
      low = middle + 1;
    }
  }
  shortened.set(line, { width, line: best });
  return best;
}

function shapeUncached(text: string, font: Font): Line {
  const run = shapeGlyphs(text, font);
  const width = typeof run === 'string' ? measureBrowserText(text, font) : run.width * font.size;
  return { text, font, width, run };
}

function sameFont(a: Font, b: Font): boolean {
  return (
    a.size === b.size &&
    a.bold === b.bold &&
    a.tabular === b.tabular &&
    a.rtl === b.rtl &&
    a.family === b.family
  );
}
