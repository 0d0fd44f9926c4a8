import { type Color, fade, mix } from '../../core/base/color.js';
import { fromEdges, inset, type Point, type Rect } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { SliderState } from '../../core/draw/theme.js';
import { dimmed, emphasis } from './frame.js';
import { paintText, placeText } from './slider-text.js';

const THUMB_INSET = 2;
/** Half the height of the overflow mark, in ems. */
const MARK_SIZE = 0.3;

export function slider(draw: Draw, rect: Rect, state: SliderState): void {
  const { colors, sizes } = draw;
  const radius = draw.radiusOf(rect);
  const lift = emphasis(draw);
  const isThumb = state.kind === 'thumb';
  const accent = draw.disabled ? fade(colors.text, 0.16) : mix(colors.accent, colors.text, 0.07 * lift);
  const text = placeText(draw, rect, state, sizes.fontSize * MARK_SIZE * 2.5);
  const paintContent = (label: Color, value: Color): void => {
    paintText(draw, text, state, label, value);
    if (state.overflow !== 0) paintOverflowMark(draw, rect, state, value);
  };
  const paintTrack = (): void => {
    draw.roundedBox(rect, radius, dimmed(draw, mix(colors.control, colors.text, 0.02 * lift)));
    draw.border(rect, radius, sizes.borderWidth, dimmed(draw, colors.border));
  };

  // Text changes colour where the accent runs under it, so each side is drawn in a clip of its own.
  const filled = isThumb ? inset(state.indicator, THUMB_INSET) : state.indicator;
  if (isThumb) paintTrack();
  for (const side of sidesOf(filled, rect, state.vertical)) {
    draw.withClip(side, () => {
      if (!isThumb) paintTrack();
      paintContent(dimmed(draw, colors.mutedText), dimmed(draw, colors.text));
    });
  }
  draw.withClip(filled, () => {
    if (isThumb) draw.roundedBox(filled, Math.max(0, radius - THUMB_INSET), accent);
    else draw.roundedBox(rect, radius, accent);
    const ink = draw.disabled ? dimmed(draw, colors.text) : colors.onAccent;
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

/** A chevron at the end that the value has passed, pointing out of it. */
function paintOverflowMark(draw: Draw, rect: Rect, { vertical, overflow }: SliderState, color: Color): void {
  const size = draw.sizes.fontSize * MARK_SIZE;
  const outward = vertical || draw.rtl ? -overflow : overflow;
  const tip = (vertical ? rect.height : rect.width) / 2 - size * 1.5;
  const centre = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
  const at = (along: number, across: number): Point =>
    vertical
      ? { x: centre.x + across, y: centre.y + along * outward }
      : { x: centre.x + along * outward, y: centre.y + across };
  for (const side of [-size, size]) draw.line(at(tip - size, side), at(tip, 0), size * 0.45, color);
}
