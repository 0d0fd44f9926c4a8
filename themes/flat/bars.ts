import { fade, mix } from '../../core/base/color.js';
import { inset, type Rect } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { ProgressState, ScrollBarState } from '../../core/draw/parts.js';
import { accentFill, dimmed, emphasis } from './state.js';

const THUMB_INSET = 2;
const TURN_MS = 900;

export function scrollBar(draw: Draw, rect: Rect, { thumb }: ScrollBarState): void {
  const { colors } = draw;
  const lift = emphasis(draw);
  const handle = inset(thumb, THUMB_INSET);
  // A bar can lie over content.
  draw.roundedBox(rect, draw.radiusOf(rect), fade(colors.surface, 0.8));
  draw.roundedBox(rect, draw.radiusOf(rect), fade(colors.control, Math.min(1, 0.5 + lift / 2)));
  draw.roundedBox(handle, draw.radiusOf(handle), dimmed(draw, mix(colors.outline, colors.text, 0.2 * lift)));
}

export function filledPart(draw: Draw, rect: Rect, { start, fraction, vertical }: ProgressState): Rect {
  const { x, y, width, height } = rect;
  const share = fraction - start;
  if (vertical) return { x, y: y + height * (1 - fraction), width, height: height * share };
  return { x: x + width * (draw.rtl ? 1 - fraction : start), y, width: width * share, height };
}

export function progressBar(draw: Draw, rect: Rect, state: ProgressState): void {
  const radius = draw.radiusOf(rect);
  draw.roundedBox(rect, radius, dimmed(draw, draw.colors.control));
  draw.border(rect, radius, draw.sizes.borderWidth, dimmed(draw, draw.colors.border));
  draw.withClipRegion(filledPart(draw, rect, state), () =>
    draw.roundedBox(rect, radius, accentFill(draw, 0)),
  );
}

export function spinner(draw: Draw, rect: Rect): void {
  const side = Math.min(rect.width, rect.height);
  const centre = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
  const width = Math.max(1.5, side / 9);
  const radius = (side - width) / 2;
  const head = draw.cycle(TURN_MS) * 2 * Math.PI;
  draw.arc(centre, radius, 0, 2 * Math.PI, width, dimmed(draw, draw.colors.border));
  draw.arc(centre, radius, head, head + 0.6 * Math.PI, width, dimmed(draw, draw.colors.accent));
}
