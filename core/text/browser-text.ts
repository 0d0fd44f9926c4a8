import { type Color, toCss } from '../base/color.js';
import { PAGE_SIZE } from '../gl/pages.js';
import { BitmapCache } from './bitmap-cache.js';
import { browserMetrics, cssFont, UNHINTED } from './canvas-metrics.js';
import type { Font, Sprite } from './types.js';

/** Text that no atlas covers: other scripts, emoji and other fonts. */
export const browserTextCache = new BitmapCache<readonly Sprite[]>();

export function measureBrowserText(text: string, font: Font): number {
  return browserMetrics(text, cssFont(font.family, font.size, font.bold)).width;
}

/** Has the browser shape and draw a line. The colour is baked in, so that emoji keep their own. */
export function browserTextSprites(text: string, font: Font, color: Color): readonly Sprite[] {
  const css = cssFont(font.family, font.size, font.bold);
  const fill = toCss({ ...color, a: 1 });
  const key = `${css}|${fill}|${font.rtl}|${text}`;
  let sprites = browserTextCache.entries.get(key);
  if (!sprites) {
    sprites = rasterise(text, css, fill, font.rtl);
    browserTextCache.entries.set(key, sprites);
  }
  return sprites;
}

function rasterise(text: string, css: string, fill: string, rtl: boolean): Sprite[] {
  const ink = browserMetrics(text, css);
  const inkRight = Math.ceil(Math.max(ink.actualBoundingBoxRight, ink.width)) + 2;
  const inkBottom = Math.ceil(ink.actualBoundingBoxDescent) + 2;
  const sprites: Sprite[] = [];
  // A line larger than a page is cut into tiles.
  for (let top = -Math.ceil(ink.actualBoundingBoxAscent) - 2; top < inkBottom; top += PAGE_SIZE) {
    for (
      let left = -Math.ceil(Math.max(ink.actualBoundingBoxLeft, 0)) - 2;
      left < inkRight;
      left += PAGE_SIZE
    ) {
      const width = Math.min(PAGE_SIZE, inkRight - left);
      const height = Math.min(PAGE_SIZE, inkBottom - top);
      const slot = browserTextCache.allocate(width, height);
      if (!slot) return sprites;
      const { context, x, y } = slot;
      context.save();
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      Object.assign(context, UNHINTED, {
        font: css,
        fillStyle: fill,
        direction: rtl ? 'rtl' : 'ltr',
        textAlign: 'left',
      });
      context.fillText(text, x - left, y - top);
      context.restore();
      const texels = [x, y, x + width, y + height] as const;
      sprites.push({ left, top, right: left + width, bottom: top + height, page: slot.page.index, texels });
    }
  }
  return sprites;
}
