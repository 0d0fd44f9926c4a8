import { type Color, toCss } from '../base/color.js';
import { fromEdges } from '../base/rect.js';
import type { Bitmap, BitmapCache } from '../gl/bitmap-cache.js';
import type { Sprite } from '../gl/quads.js';
import { cssFont, type TextMeasurer, useFont } from './canvas-metrics.js';
import type { Line, Run } from './line.js';

/** Room for antialiasing around the ink, in device pixels. */
const MARGIN = 2;
/** A character of a fallback font is narrowed if it is wider than this many times its room. */
const MAX_OVERLAP = 1.15;

/** Has the browser draw the lines that no atlas can: other scripts, emoji, other fonts, and text whose atlas is on its way. */
export class BrowserText {
  constructor(
    private readonly measurer: TextMeasurer,
    private readonly bitmaps: Pick<BitmapCache, 'get'>,
  ) {}

  /** The tiles of the line's bitmap. The colour is baked in, so that emoji keep their own. */
  spritesOf(line: Line, color: Color): readonly Sprite[] {
    const { text, font } = line;
    const fill = toCss({ ...color, a: 1 });
    const key = [cssFont(font), font.lang, font.rtl, font.tabular, fill, text].join('|');
    return this.bitmaps.get(key, () => this.#bitmapOf(line, fill));
  }

  #bitmapOf(line: Line, fill: string): Bitmap {
    const { text, font, width, run } = line;
    const ink = this.measurer.measure(text, font);
    const out = (distance: number): number => Math.ceil(Math.max(distance, 0)) + MARGIN;
    return {
      area: fromEdges(
        -out(ink.actualBoundingBoxLeft),
        -out(ink.actualBoundingBoxAscent),
        out(Math.max(ink.actualBoundingBoxRight, width)),
        out(ink.actualBoundingBoxDescent),
      ),
      paint(context) {
        useFont(context, font);
        context.fillStyle = fill;
        if (run) fillAtOffsets(context, line, run);
        else context.fillText(text, 0, 0);
      },
    };
  }
}

/** Centres each character in the room that its atlas glyph will have, so that none moves when the atlas arrives. */
function fillAtOffsets(
  context: CanvasRenderingContext2D,
  { text, font }: Line,
  { offsets, width }: Run,
): void {
  context.textAlign = 'center';
  // In a right-to-left paragraph the browser would mirror brackets, which a run does not.
  context.direction = 'ltr';
  offsets.forEach((start, i) => {
    const end = offsets[i + 1] ?? width;
    context.fillText(text[i], ((start + end) / 2) * font.size, 0, (end - start) * font.size * MAX_OVERLAP);
  });
}
