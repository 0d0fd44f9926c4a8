import type { Color } from '../../core/base/color.js';
import { inset, type Point, type Rect } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { SliderState } from '../../core/draw/parts.js';

interface SliderText {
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
/** Half the height of the overflow mark, in ems. */
const MARK_SIZE = 0.3;
const ROW_HEIGHT = 1.9;
const AT_ENDS = { label: 'start', value: 'end' } as const;
const CENTRED = { label: 'center', value: 'center' } as const;

/** The value gets the room that it needs and the label the rest. `markRoom` is kept free beside the value. */
function placeText(draw: Draw, rect: Rect, state: SliderState, markRoom: number): SliderText {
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

/** Lays out a slider's label, value and overflow mark, and returns a function that paints them in two colours. */
export function layOutSliderContent(
  draw: Draw,
  rect: Rect,
  state: SliderState,
): (label: Color, value: Color) => void {
  const text = placeText(draw, rect, state, draw.sizes.fontSize * MARK_SIZE * 2.5);
  return (label, value) => {
    paintText(draw, text, state, label, value);
    if (state.overflow !== 0) paintOverflowMark(draw, rect, state, value);
  };
}

function paintText(draw: Draw, text: SliderText, state: SliderState, label: Color, value: Color): void {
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
  draw.polyline([at(tip - size, -size), at(tip, 0), at(tip - size, size)], size * 0.45, color);
}
