import type { Color } from '../../core/base/color.js';
import { inset, type Rect } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { SliderState } from '../../core/draw/theme.js';

export interface SliderText {
  readonly label: Rect;
  readonly value: Rect;
  readonly size: number;
  readonly turned: boolean;
  readonly align: { readonly label: 'start' | 'center'; readonly value: 'end' | 'center' };
}

/** A vertical slider at least this many ems wide has room for level text. */
const LEVEL_TEXT_WIDTH = 3;
/** In a thin slider, text shrinks to this share of the thickness, but not below the smallest legible size. */
const MAX_TEXT_SHARE = 0.55;
const MIN_TEXT_SIZE = 10;
const ROW_HEIGHT = 1.9;
const AT_ENDS = { label: 'start', value: 'end' } as const;
const CENTRED = { label: 'center', value: 'center' } as const;

/** The value gets the room that it needs and the label the rest. `markRoom` is kept free beside the value. */
export function placeText(draw: Draw, rect: Rect, state: SliderState, markRoom: number): SliderText {
  const { vertical, overflow } = state;
  const fitting = Math.floor((vertical ? rect.width : rect.height) * MAX_TEXT_SHARE);
  const size = Math.min(draw.sizes.fontSize, Math.max(MIN_TEXT_SIZE, fitting));
  const length = vertical ? rect.height : rect.width;
  // A small slider spends its room on text.
  const padding = Math.min(draw.sizes.padding, length / 16);
  const [lowPadding, highPadding] = [
    padding + (overflow < 0 ? markRoom : 0),
    padding + (overflow > 0 ? markRoom : 0),
  ];
  const valueWidth = state.valueText
    ? draw.measureText(state.valueText, { bold: state.modified, tabular: true, size })
    : 0;

  if (vertical && rect.width >= LEVEL_TEXT_WIDTH * size) {
    const { x, width } = inset(rect, 2);
    const height = ROW_HEIGHT * size;
    const label = { x, y: rect.y + rect.height - height - (lowPadding - padding), width, height };
    return {
      label,
      value: { x, y: rect.y + highPadding - padding, width, height },
      size,
      turned: false,
      align: CENTRED,
    };
  }

  const span = (from: number, to: number): Rect =>
    vertical
      ? { x: rect.x, y: rect.y + length - to, width: rect.width, height: to - from }
      : { x: rect.x + (draw.rtl ? length - to : from), y: rect.y, width: to - from, height: rect.height };
  const end = length - highPadding;
  const gap = valueWidth > 0 ? size / 3 : 0;
  const labelEnd = end - valueWidth - gap;
  return {
    label: span(lowPadding, labelEnd),
    value: span(lowPadding, end),
    size,
    turned: vertical,
    align: AT_ENDS,
  };
}

export function paintText(
  draw: Draw,
  text: SliderText,
  state: SliderState,
  label: Color,
  value: Color,
): void {
  const { size, turned, align } = text;
  draw.text(text.label, state.label, { color: label, align: align.label, size, turned });
  draw.text(text.value, state.valueText, {
    color: value,
    align: align.value,
    size,
    turned,
    bold: state.modified,
    tabular: true,
  });
}
