import { mix } from '../../core/base/color.js';
import { fromEdges, inset, type Rect } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { SliderState } from '../../core/draw/parts.js';
import { layOutSliderContent } from './slider-text.js';
import { accentFill, dimmed, emphasis } from './state.js';

const THUMB_INSET = 2;

export function slider(draw: Draw, rect: Rect, state: SliderState): void {
  const { colors, sizes } = draw;
  const radius = draw.radiusOf(rect);
  const lift = emphasis(draw);
  const isThumb = state.kind === 'thumb';
  const accent = accentFill(draw, lift);
  const paintContent = layOutSliderContent(draw, rect, state);
  const paintTrack = (): void => {
    draw.roundedBox(rect, radius, dimmed(draw, mix(colors.control, colors.text, 0.02 * lift)));
    draw.border(rect, radius, sizes.borderWidth, dimmed(draw, colors.border));
  };

  // Text changes colour where the accent runs under it, so each side is drawn in a clip of its own.
  const filled = isThumb ? inset(state.indicator, THUMB_INSET) : state.indicator;
  if (isThumb) paintTrack();
  for (const side of sidesOf(filled, rect, state.vertical)) {
    draw.withClipRegion(side, () => {
      if (!isThumb) paintTrack();
      paintContent(draw.disabled ? colors.disabledText : colors.mutedText, draw.textColor);
    });
  }
  draw.withClipRegion(filled, () => {
    if (isThumb) draw.roundedBox(filled, Math.max(0, radius - THUMB_INSET), accent);
    else draw.roundedBox(rect, radius, accent);
    const ink = draw.disabled ? colors.disabledText : colors.onAccent;
    paintContent(ink, ink);
  });
}

/** The parts of `whole` before and after `part`. */
function sidesOf(part: Rect, whole: Rect, vertical: boolean): Rect[] {
  const right = whole.x + whole.width;
  const bottom = whole.y + whole.height;
  return vertical
    ? [fromEdges(whole.x, whole.y, right, part.y), fromEdges(whole.x, part.y + part.height, right, bottom)]
    : [fromEdges(whole.x, whole.y, part.x, bottom), fromEdges(part.x + part.width, whole.y, right, bottom)];
}
