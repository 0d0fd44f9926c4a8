import { fade, mix } from '../../core/base/color.js';
import { inset, type Rect } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { ProgressState, ScrollBarState } from '../../core/draw/parts.js';
import { accentFill, dimmed, emphasis } from './state.js';

const THUMB_INSET = 2;

export function scrollBar(draw: Draw, rect: Rect, { thumb }: ScrollBarState): void {
  const { colors } = draw;
  const lift = emphasis(draw);
  const handle = inset(thumb, THUMB_INSET);
  draw.roundedBox(rect, draw.radiusOf(rect), fade(colors.control, Math.min(1, 0.5 + lift / 2)));
  draw.roundedBox(handle, draw.radiusOf(handle), dimmed(draw, mix(colors.outline, colors.text, 0.2 * lift)));
}

export function filledPart(draw: Draw, rect: Rect, { fraction, vertical }: ProgressState): Rect {
  const { x, y, width, height } = rect;
  if (vertical) return { x, y: y + height * (1 - fraction), width, height: height * fraction };
  return { x: draw.rtl ? x + width * (1 - fraction) : x, y, width: width * fraction, height };
}

export function progressBar(draw: Draw, rect: Rect, state: ProgressState): void {
  const radius = draw.radiusOf(rect);
  draw.roundedBox(rect, radius, dimmed(draw, draw.colors.control));
  draw.border(rect, radius, draw.sizes.borderWidth, dimmed(draw, draw.colors.border));
  draw.withClipRegion(filledPart(draw, rect, state), () =>
    draw.roundedBox(rect, radius, accentFill(draw, 0)),
  );
}
