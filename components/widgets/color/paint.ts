import { type Color, fade, rgb } from '../../../core/base/color.js';
import { inset, type Point, type Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { fromHsv, type Hsv } from './hsv.js';

// These colours are what the picker shows, so no theme changes them.
const WHITE = rgb(0xffffff);
const BLACK = rgb(0x000000);
const CHECKER = rgb(0xc8c8c8);
const CELL = 6;
const HANDLE_RADIUS = 7;

export type Channel = 'area' | 'hue' | 'alpha';

function radiusOf(cx: DrawCx, rect: Rect): number {
  return Math.min(cx.radiusOf(rect), 4);
}

/** What shows through a colour that is not opaque. */
function paintChecks(cx: DrawCx, rect: Rect): void {
  const radius = radiusOf(cx, rect);
  cx.roundedBox(rect, radius, WHITE);
  for (let row = 0; row * CELL < rect.height; row++) {
    for (let column = row % 2; column * CELL < rect.width; column += 2) {
      const cell = { x: rect.x + column * CELL, y: rect.y + row * CELL, width: CELL, height: CELL };
      cx.withClipRegion(cell, () => cx.roundedBox(rect, radius, CHECKER));
    }
  }
}

export function paintSwatch(cx: DrawCx, rect: Rect, color: Color | 'mixed' | null): void {
  const radius = radiusOf(cx, rect);
  if (color === 'mixed') cx.mark(rect, 'minus');
  else {
    if (!color || color.a < 1) paintChecks(cx, rect);
    if (color) cx.roundedBox(rect, radius, fade(color, cx.disabled ? 0.45 : 1));
  }
  cx.border(rect, radius, 1, cx.colors.border);
}

export function paintChannel(cx: DrawCx, channel: Channel, hsv: Hsv): void {
  const { rect } = cx;
  const radius = radiusOf(cx, rect);
  const angle = cx.rtl ? 270 : 90;
  const pure = (h: number): Color => fromHsv({ h, s: 1, v: 1, a: 1 });
  const opaque = fromHsv({ ...hsv, a: 1 });
  const x = (share: number): number => rect.width * (cx.rtl ? 1 - share : share);
  if (channel === 'area') {
    cx.gradient(rect, { from: WHITE, to: pure(hsv.h), angle, radius });
    cx.gradient(rect, { from: fade(BLACK, 0), to: BLACK, radius });
  } else if (channel === 'alpha') {
    paintChecks(cx, rect);
    cx.gradient(rect, { from: fade(opaque, 0), to: opaque, angle, radius });
  } else {
    // Both ends are red, so a red box gives the strips their round corners.
    const strips = inset(rect, radius, 0);
    cx.roundedBox(rect, radius, pure(0));
    cx.withClipRegion(strips, () => {
      for (let i = 0; i < 6; i++) {
        const strip = { ...rect, x: Math.min(x(i / 6), x((i + 1) / 6)), width: rect.width / 6 };
        cx.gradient(strip, { from: pure(i / 6), to: pure((i + 1) / 6), angle });
      }
    });
  }
  if (cx.disabled) cx.roundedBox(rect, radius, fade(cx.colors.surface, 0.55));
  cx.border(rect, radius, 1, cx.colors.border);
  const centre = {
    x: x({ area: hsv.s, hue: hsv.h, alpha: hsv.a }[channel]),
    y: rect.height * (channel === 'area' ? 1 - hsv.v : 0.5),
  };
  paintHandle(cx, centre, channel === 'hue' ? pure(hsv.h) : opaque);
  cx.focusRing(rect, radius);
}

/** Black and white rings, one of which shows on any colour. */
function paintHandle(cx: DrawCx, centre: Point, color: Color): void {
  cx.circle(centre, HANDLE_RADIUS + 1, fade(BLACK, 0.55));
  cx.circle(centre, HANDLE_RADIUS, WHITE);
  cx.circle(centre, HANDLE_RADIUS - 2, color);
}
