import type { Line } from './line.js';
import type { Font } from './types.js';

const MAX_BYTES = 4_000_000;
/** Estimates: a line's objects and its entry here; and for each character its code, glyph and offset. */
const LINE_BYTES = 400;
const CHARACTER_BYTES = 24;
/** Most texts are drawn in one or two fonts. */
const MAX_FONTS_PER_TEXT = 4;
const NO_LINES: readonly Line[] = [];

export function sameFont(a: Font, b: Font): boolean {
  return (
    a.size === b.size &&
    a.weight === b.weight &&
    a.tabular === b.tabular &&
    a.italic === b.italic &&
    a.rtl === b.rtl &&
    a.lang === b.lang &&
    a.family === b.family
  );
}

/** Shaped lines by text and font. It is emptied whole when it is full, so a hit needs no bookkeeping. */
export class LineCache {
  readonly #lines = new Map<string, Line[]>();
  #bytes = 0;

  get(text: string, font: Font): Line | undefined {
    for (const line of this.#lines.get(text) ?? NO_LINES)
      if (line.font === font || sameFont(line.font, font)) return line;
    return undefined;
  }

  add(text: string, line: Line): void {
    this.countBytesOf(line);
    const others = this.#lines.get(text)?.slice(0, MAX_FONTS_PER_TEXT - 1) ?? NO_LINES;
    this.#lines.set(text, [line, ...others]);
  }

  /** Also call it for a line that is not in the cache, but is kept alive by one that is. */
  countBytesOf(line: Line): void {
    if (this.#bytes > MAX_BYTES) this.clear();
    this.#bytes += LINE_BYTES + CHARACTER_BYTES * line.text.length;
  }

  clear(): void {
    this.#lines.clear();
    this.#bytes = 0;
  }
}
