import { sharedAmongRecent } from '../base/recent.js';
import { roundsDescentUp, type TextMeasurer } from './canvas-metrics.js';
import type { FaceMetrics } from './font-definition.js';
import type { FontRegistry } from './fonts.js';
import { graphemeStarts } from '../base/graphemes.js';
import { LineCache, sameFont } from './line-cache.js';
import { ELLIPSIS, type Line } from './line.js';
import type { Font } from './types.js';

/** No line shows more characters than this, so longer text costs no more. */
const MAX_LENGTH = 4096;
/** Text up to this long is shaped whole, however little of it shows, so that one cached line serves every width. */
const SHORT_LENGTH = 64;
/** In ems: a little less than the average advance of ordinary text. */
const NARROW_ADVANCE = 0.4;
/** In device pixels. Above it, the narrow joins of letters are finer than an atlas texel and look rough. */
const MAX_ATLAS_SIZE = 100;
const MAX_RECENT_FONTS = 32;
const LINE_BREAKS_AND_TABS = /[\t\n\r\f]/g;

/** Turns text into lines: from a baked font where it can, and otherwise by asking the browser. Sizes are in device pixels. */
export class TextShaper {
  /** Goes up when fonts change, which outdates the measurements that others keep. */
  generation = 0;
  /** Gives one object for fonts that are alike, so that what is known of a font can be found by identity. */
  readonly sharedFont: (font: Font) => Font = sharedAmongRecent(MAX_RECENT_FONTS, sameFont);

  readonly #cache = new LineCache();
  /** How each line was last cut short. */
  readonly #truncations = new WeakMap<Line, { width: number; line: Line }>();
  #baselineOffsets = new WeakMap<Font, number>();
  #roundsDescentUp: boolean | undefined;

  constructor(
    private readonly fonts: Pick<FontRegistry, 'faceFor' | 'request' | 'watchPageFonts'>,
    private readonly measurer: TextMeasurer,
  ) {}

  /** Call when fonts have changed. */
  clear(): void {
    this.#cache.clear();
    this.#baselineOffsets = new WeakMap();
    this.generation++;
  }

  /** A font whose size is in CSS pixels, in device pixels. */
  scaledFont(font: Font, scale: number, rtl: boolean = font.rtl): Font {
    return scale === 1 && rtl === font.rtl
      ? font
      : this.sharedFont({ ...font, size: font.size * scale, rtl });
  }

  /**
   * Shapes `text` as one line. Given the `room` that it will be cut to, it may shape only a start of the text that is
   * wider than that, so that a long text costs no more than what shows of it.
   */
  shape(text: string, font: Font, room: number = Infinity): Line {
    if (text.length <= SHORT_LENGTH) return this.#shapeCached(text, font);
    // Doubling from a fixed length keeps the same start in use while the room changes a little.
    for (let length = SHORT_LENGTH; ; length *= 2) {
      const isLast = length >= text.length || length >= MAX_LENGTH;
      if (!isLast && length * NARROW_ADVANCE * font.size < room) continue;
      const line = this.#shapeCached(startOf(text, length), font);
      // The last character may have been cut in two, so the start must pass the room by more than one.
      if (isLast || line.width > room + 2 * font.size) return line;
    }
  }

  /** `line` itself if it fits in `width`, or else its longest start that fits with an ellipsis. */
  truncate(line: Line, width: number): Line {
    if (line.width <= width + 1) return line;
    const known = this.#truncations.get(line);
    if (known?.width === width) return known.line;

    // Baked fonts have no combining marks, so a run can be cut before any character.
    const cuts = line.run ? [...line.run.offsets.keys()] : graphemeStarts(line.text);
    let best = this.#shapeAnew('', line.font);
    for (let low = 0, high = cuts.length - 1; low <= high;) {
      const middle = (low + high) >> 1;
      const candidate = this.#shapeAnew(line.text.slice(0, cuts[middle]).trimEnd() + ELLIPSIS, line.font);
      if (candidate.width > width) {
        high = middle - 1;
      } else {
        best = candidate;
        low = middle + 1;
      }
    }
    if (!known) this.#cache.countBytesOf(best);
    this.#truncations.set(line, { width, line: best });
    return best;
  }

  /** Where a line's baseline is in a box `height` tall. It follows the DOM's rule, so that both kinds of text line up. */
  baselineIn(height: number, { font, run }: Line): number {
    const baked = run?.pending && this.fonts.faceFor(font.family, font.weight)?.metrics;
    const offset = baked ? this.#expectedAscentLessDescent(font, baked) : this.ascentLessDescent(font);
    return Math.floor((height + offset) / 2);
  }

  /** Of the font that the browser has for `font` now. The baseline is half of this below the middle of a line. */
  ascentLessDescent(font: Font): number {
    let offset = this.#baselineOffsets.get(font);
    if (offset === undefined) {
      const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.measurer.measure('', font);
      this.#baselineOffsets.set(font, (offset = fontBoundingBoxAscent - fontBoundingBoxDescent));
    }
    return offset;
  }

  /** What the browser will report once it has the font file. Until then it would measure its fallback font. */
  #expectedAscentLessDescent(font: Font, { ascent, descent, unitsPerEm }: FaceMetrics): number {
    const scale = font.size / unitsPerEm;
    this.#roundsDescentUp ??= roundsDescentUp(this.measurer, font);
    const rounded = Math.round(descent * scale);
    const moved = this.#roundsDescentUp && rounded < descent * scale ? 1 : 0;
    return Math.round(ascent * scale) - rounded - 2 * moved;
  }

  #shapeCached(text: string, font: Font): Line {
    let line = this.#cache.get(text, font);
    if (!line) this.#cache.add(text, (line = this.#shapeAnew(text.replace(LINE_BREAKS_AND_TABS, ' '), font)));
    // Its download may have failed since it was shaped.
    else if (line.run?.pending) this.fonts.request(line.text, font.family, font.weight);
    return line;
  }

  #shapeAnew(text: string, font: Font): Line {
    let run = this.fonts.faceFor(font.family, font.weight)?.shape(text, font) ?? null;
    // The browser draws these from the font file, which has come with the atlas.
    if ((font.italic || font.size > MAX_ATLAS_SIZE) && !run?.pending) run = null;
    if (!run) this.fonts.watchPageFonts();
    return { text, font, run, width: run ? run.width * font.size : this.measurer.measure(text, font).width };
  }
}

/** The first `length` characters, as a copy. A slice would keep the whole text in memory for as long as it is cached. */
function startOf(text: string, length: number): string {
  return length >= text.length ? text : ` ${text.slice(0, length)}`.slice(1);
}
