import { type Color, rgb } from '../base/color.js';
import { overlaps, type Rect } from '../base/rect.js';
import { PAGE_STRIDE, QuadKind, type QuadList, screenRange, type Sprite, TURNED } from '../gl/quads.js';
import type { BrowserText } from './browser-text.js';
import type { Line } from './line.js';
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
  constructor(private readonly browserText: BrowserText) {}

  /** `tints` colour only atlas glyphs. */
  add(quads: QuadList, line: Line, pen: Pen, color: Color, clip: Rect, tints = NO_TINTS): void {
    const { run, font, width } = line;
    const hasGlyphs = run !== null && !run.pending;
    if (hasGlyphs && !pen.turned && tints.length === 0) return quads.addGlyphs(run, font, pen, clip, color);
    const { size } = font;
    if (!overlaps(clip, penRect(pen, -size, width + size, -2 * size, 2 * size))) return;
    if (!hasGlyphs) return this.#addBitmaps(quads, line, pen, color, clip);

    const range = screenRange(run, size);
    for (let i = 0; i < run.glyphs.length; i++) {
      const tint = tints.length > 0 ? colorAt(i, color, tints) : color;
      addSprite(quads, QuadKind.glyph, run.glyphs[i], size, pen, run.offsets[i] * size, tint, clip, range);
    }
  }

  #addBitmaps(quads: QuadList, line: Line, at: Pen, color: Color, clip: Rect): void {
    // A bitmap is sharp only on whole pixels.
    const pen = { ...at, x: Math.round(at.x) };
    for (const sprite of this.browserText.spritesOf(line, color))
      addSprite(quads, QuadKind.bitmap, sprite, 1, pen, 0, rgb(0xffffff, color.a), clip, 0);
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
