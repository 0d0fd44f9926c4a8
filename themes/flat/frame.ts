import { type Color, fade } from '../../core/base/color.js';
import { inset, type Rect, translate } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { FrameKind } from '../../core/draw/theme.js';

const DISABLED_OPACITY = 0.45;
const HOVER_MS = 120;

export function dimmed(draw: Draw, color: Color): Color {
  return draw.disabled ? fade(color, DISABLED_OPACITY) : color;
}

/** 0 at rest, 1 under the pointer, 2 while pressed. */
export function emphasis(draw: Draw): number {
  return draw.animate('emphasis', draw.pressed ? 2 : Number(draw.hovered), HOVER_MS);
}

export function frame(draw: Draw, rect: Rect, kind: FrameKind): void {
  const { colors, sizes } = draw;
  const radius = draw.radiusOf(rect);
  if (kind === 'button') {
    draw.roundedBox(rect, radius, dimmed(draw, colors.control));
    draw.roundedBox(rect, radius, fade(colors.text, 0.055 * emphasis(draw)));
    draw.border(rect, radius, sizes.borderWidth, dimmed(draw, colors.border));
    return;
  }
  if (kind === 'popup') draw.shadow(translate(rect, 0, 3), radius, 10, colors.shadow);
  draw.roundedBox(rect, radius, colors.surface);
  if (kind === 'edit-box') draw.border(rect, radius, sizes.focusRingWidth, colors.focusRing);
  else draw.border(rect, radius, sizes.borderWidth, colors.border);
}

export function focusRing(draw: Draw, rect: Rect): void {
  const { focusRingOffset, focusRingWidth } = draw.sizes;
  const reach = focusRingOffset + focusRingWidth;
  const radius = draw.radiusOf(rect);
  draw.border(inset(rect, -reach), radius > 0 ? radius + reach : 0, focusRingWidth, draw.colors.focusRing);
}
