import { type Color, rgb } from '../base/color.js';
import { intersection, overlaps, type Rect } from '../base/rect.js';
import { PAGE_STRIDE, QuadKind, type QuadList, screenRange, type Sprite, TURNED } from '../gl/quads.js';
import type { BrowserText } from './browser-text.js';
import type { TextMeasurer } from './canvas-metrics.js';
import type { Line } from './line.js';
import { type Span, spansOf } from './spans.js';
import type { TextRange } from './types.js';

/** Where a line's left end is on its baseline, in device pixels. A turned line reads upwards. */
export interface Pen {
  readonly x: number;
  readonly y: number;
  readonly turned: boolean;
}

/** A range of a line that has a colour of its own. */
export interface Tint extends TextRange {
  readonly color: Color;
}

const NO_TINTS: readonly Tint[] = [];

/** A box given along the line and down from its baseline. */
export function penRect({ x, y, turned }: Pen, from: number, to: number, top: number, bottom: number): Rect {
  return turned
    ? { x: x + top, y: y - to, width: bottom - top, height: to - from }
    : { x: x + from, y: y + top, width: to - from, height: bottom - top };
}

/** The colour of the character at `index`. Where tints overlap, the last one wins. */
export function colorAt(index: number, color: Color, tints: readonly Tint[]): Color {
  return tints.findLast(({ start, end }) => index >= start && index < end)?.color ?? color;
}

/** Turns shaped lines into quads: one for each atlas glyph, or one for each tile of a bitmap that the browser drew. */
export class LineQuads {
  constructor(
    private readonly browserText: BrowserText,
    private readonly measurer: TextMeasurer,
  ) {}

  add(quads: QuadList, line: Line, pen: Pen, color: Color, clip: Rect, tints = NO_TINTS): void {
    const { run, font, width } = line;
    const hasGlyphs = run !== null && !run.pending;
    if (hasGlyphs && !pen.turned && tints.length === 0) return quads.addGlyphs(run, font, pen, clip, color);
    const { size } = font;
    if (!overlaps(clip, penRect(pen, -size, width + size, -2 * size, 2 * size))) return;
    if (!hasGlyphs) return this.#addBitmaps(quads, line, pen, color, clip, tints);

    const range = screenRange(run, size);
    for (let i = 0; i < run.glyphs.length; i++) {
      const tint = tints.length > 0 ? colorAt(i, color, tints) : color;
      addSprite(quads, QuadKind.glyph, run.glyphs[i], size, pen, run.offsets[i] * size, tint, clip, range);
    }
  }

  /** Where a range of a line is, for a selection or an underline. */
  spansOf(line: Line, range: TextRange): readonly Span[] {
    return spansOf(line, range, this.measurer);
  }

  /** A bitmap has no glyphs to colour one by one, so each stretch is a clip of the whole line in its colour. */
  #addBitmaps(quads: QuadList, line: Line, at: Pen, color: Color, clip: Rect, tints: readonly Tint[]): void {
    const { text, font, width } = line;
    // A bitmap is sharp only on whole pixels.
    const pen = { ...at, x: Math.round(at.x) };
    const add = (ink: Color, within: Rect): void => {
      for (const sprite of this.browserText.spritesOf(line, ink))
        addSprite(quads, QuadKind.bitmap, sprite, 1, pen, 0, rgb(0xffffff, ink.a), within, 0);
    };
    if (tints.length === 0) return add(color, clip);

    const edges = [0, text.length, ...tints.flatMap(({ start, end }) => [start, end])];
    const cuts = [...new Set(edges)].filter((cut) => cut >= 0 && cut <= text.length).sort((a, b) => a - b);
    const reach = Math.ceil(font.size * 2);
    // The ends of the line keep the ink that leans out of them.
    const edge = (x: number): number =>
      x < 0.5 ? -reach : x > width - 0.5 ? Math.ceil(width) + reach : Math.round(x);
    cuts.slice(1).forEach((end, i) => {
      for (const [from, to] of this.spansOf(line, { start: cuts[i], end })) {
        const stretch = penRect(pen, edge(from), edge(to), -reach, reach);
        add(colorAt(cuts[i], color, tints), intersection(clip, stretch));
      }
    });
  }
}

/** Adds a sprite that is scaled by `scale`, with its origin `along` pixels down the line from the pen. */
function addSprite(
  quads: QuadList,
  kind: number,
  sprite: Sprite,
  scale: number,
  { x, y, turned }: Pen,
  along: number,
  color: Color,
  clip: Rect,
  amount: number,
): void {
  const start = along + sprite.left * scale;
  const end = along + sprite.right * scale;
  const top = sprite.top * scale;
  const bottom = sprite.bottom * scale;
  const code = kind + sprite.page * PAGE_STRIDE;
  if (turned)
    quads.add(code + TURNED, x + top, y - end, x + bottom, y - start, 0, clip, sprite.texels, color, amount);
  else quads.add(code, x + start, y + top, x + end, y + bottom, 0, clip, sprite.texels, color, amount);
}
