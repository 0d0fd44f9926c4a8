import { type Color, rgb } from '../../core/base/color.js';
import { type Box, type Point, type Rect, scratchBox, setBox } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { SliderState } from '../../core/draw/parts.js';
import type { TextOptions } from '../../core/draw/text.js';

/** A vertical slider at least this many ems wide has room for level text. */
const LEVEL_TEXT_WIDTH = 3;
/** In a thin slider, text shrinks to this share of the thickness, but not below the smallest legible size. */
const MAX_TEXT_SHARE = 0.55;
const MIN_TEXT_SIZE = 10;
/** Half the height of the overflow mark, in ems. */
const MARK_SIZE = 0.3;
const ROW_HEIGHT = 1.9;
/** In CSS pixels. */
const TEXT_CLEARANCE = 3;

type MutableTextOptions = { -readonly [Name in keyof TextOptions]: TextOptions[Name] };
const textOptions = (tabular: boolean): MutableTextOptions => ({
  color: rgb(0),
  align: 'start',
  size: 0,
  turned: false,
  bold: false,
  tabular,
});

/** A slider's label and value. It holds the layout of one slider at a time, so that drawing a thousand allocates nothing. */
export class SliderText {
  private readonly label = textOptions(false);
  private readonly value = textOptions(true);
  private readonly labelBox = scratchBox();
  private readonly valueBox = scratchBox();
  #valueWidth = 0;

  /** Lays out a slider's label and value. The value gets the room that it needs and the label the rest. */
  layOut(draw: Draw, rect: Rect, state: SliderState): void {
    const { label, value, labelBox, valueBox } = this;
    const { vertical, overflow } = state;
    const fitting = draw.dense
      ? Infinity
      : Math.floor((vertical ? rect.width : rect.height) * MAX_TEXT_SHARE);
    const size = Math.min(draw.sizes.fontSize, Math.max(MIN_TEXT_SIZE, fitting));
    const level = vertical && rect.width >= LEVEL_TEXT_WIDTH * size;
    label.size = value.size = size;
    label.turned = value.turned = vertical && !level;
    label.align = level ? 'center' : 'start';
    value.align = level ? 'center' : draw.dense && !vertical ? 'start' : 'end';
    value.bold = state.modified;

    const markRoom = draw.sizes.fontSize * MARK_SIZE * 2.5;
    const lowRoom = overflow < 0 ? markRoom : 0;
    const highRoom = overflow > 0 ? markRoom : 0;
    if (level) {
      const height = ROW_HEIGHT * size;
      setBox(labelBox, rect.x + 2, rect.y + rect.height - height - lowRoom, rect.width - 4, height);
      setBox(valueBox, rect.x + 2, rect.y + highRoom, rect.width - 4, height);
      return;
    }
    const length = vertical ? rect.height : rect.width;
    // A small slider spends its room on text.
    const padding = draw.dense ? draw.sizes.padding : Math.min(draw.sizes.padding, length / 16);
    this.#valueWidth = state.valueText ? draw.measureText(state.valueText, value) : 0;
    const end = length - padding - highRoom;
    span(
      labelBox,
      draw,
      rect,
      vertical,
      padding + lowRoom,
      end - this.#valueWidth - (this.#valueWidth > 0 ? size / 3 : 0),
    );
    span(valueBox, draw, rect, vertical, padding + lowRoom, end);
  }

  /** Whether the text that was just laid out is in the way of a line across the slider, `at` pixels along its x or y. */
  crosses(draw: Draw, { vertical, label: labelText, valueText }: SliderState, at: number): boolean {
    const { label, value, labelBox, valueBox } = this;
    const covers = (box: Rect, text: string, style: MutableTextOptions): boolean => {
      const [start, room] = vertical ? [box.y, box.height] : [box.x, box.width];
      if (!text || at < start - TEXT_CLEARANCE || at > start + room + TEXT_CLEARANCE) return false;
      if (style.align === 'center') return true;
      const length =
        (style === value ? this.#valueWidth : draw.measureTextUpTo(room, text, style)) + TEXT_CLEARANCE;
      return (style.align === 'end') !== (vertical || draw.rtl)
        ? at > start + room - length
        : at < start + length;
    };
    return covers(labelBox, labelText, label) || covers(valueBox, valueText, value);
  }

  /** Paints what `layOut` has just laid out, and the overflow mark. */
  paint(draw: Draw, rect: Rect, state: SliderState): void {
    const { label, value, labelBox, valueBox } = this;
    label.color = draw.disabled ? draw.textColor : draw.colors.mutedText;
    value.color = draw.textColor;
    draw.text(labelBox, state.label, label);
    draw.text(valueBox, state.valueText, value);
    if (state.overflow !== 0) paintOverflowMark(draw, rect, state, value.color);
  }
}

/** Sets `box` to the stretch of a slider between two distances from its low end. */
function span(box: Box, draw: Draw, rect: Rect, vertical: boolean, from: number, to: number): void {
  if (vertical) setBox(box, rect.x, rect.y + rect.height - to, rect.width, to - from);
  else setBox(box, rect.x + (draw.rtl ? rect.width - to : from), rect.y, to - from, rect.height);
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
