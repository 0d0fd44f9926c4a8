import { type Color, rgb } from '../base/color.js';
import type { Rect } from '../base/rect.js';
import { PAGE_STRIDE, QuadKind, type QuadList, TURNED } from '../gl/quads.js';
import { browserTextSprites } from './browser-text.js';
import type { Line } from './line.js';
import type { Sprite } from './types.js';

/** Where a line starts on its baseline, in device pixels. A turned line reads upwards. */
export interface Pen {
  readonly x: number;
  readonly y: number;
  readonly turned: boolean;
}

export function addLineQuads(quads: QuadList, line: Line, pen: Pen, color: Color, clip: Rect): void {
  const { run, font } = line;
  if (run === 'loading') return;

  const add = (
    kind: number,
    sprite: Sprite,
    scale: number,
    along: number,
    tint: Color,
    amount: number,
  ): void => {
    const start = along + sprite.left * scale;
    const end = along + sprite.right * scale;
    const top = sprite.top * scale;
    const bottom = sprite.bottom * scale;
    const code = kind + sprite.page * PAGE_STRIDE;
    const { x, y } = pen;
    if (pen.turned) {
      quads.add(code + TURNED, x + top, y - end, x + bottom, y - start, 0, clip, sprite.texels, tint, amount);
    } else {
      quads.add(code, x + start, y + top, x + end, y + bottom, 0, clip, sprite.texels, tint, amount);
    }
  };

  if (run === 'unsupported') {
    const tint = rgb(0xffffff, color.a);
    for (const sprite of browserTextSprites(line.text, font, color))
      add(QuadKind.bitmap, sprite, 1, 0, tint, 0);
    return;
  }
  // Below one pixel of range, the empty space around a glyph would show as a grey box.
  const range = Math.max(1, run.range * font.size);
  for (let i = 0; i < run.glyphs.length; i++) {
    add(QuadKind.glyph, run.glyphs[i], font.size, run.offsets[i] * font.size, color, range);
  }
}
