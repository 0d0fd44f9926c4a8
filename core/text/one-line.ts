import type { Rect } from '../base/rect.js';
import { baselineOf, placeContent, type PlacedContent } from './content.js';
import type { Line } from './line.js';
import type { TextShaper } from './shaper.js';
import { RIGHT_TO_LEFT } from './spans.js';
import type { Font } from './types.js';

/** How CSS sets a line in a widget, in CSS pixels. */
export interface LineBox {
  /** The distances from the widget's edges to the room for the line. */
  readonly left: number;
  readonly right: number;
  /** The share of the spare room that goes before the line: 0 aligns it left, and 1 right. */
  readonly alignment: 0 | 0.5 | 1;
  /** A line that is too long starts at the left and overflows. If not, it may wrap, and only the DOM can place it. */
  readonly overflowsRight: boolean;
  /** A line that overflows ends in an ellipsis. */
  readonly ellipsis: boolean;
  /** What the text is clipped to. It keeps its distance from the widget's right edge. */
  readonly clip: Rect | null;
  /** All this holds only at the width that the widget has now. */
  readonly rigid: boolean;
}

/** The size that a widget is drawn at. */
export interface DrawnSize {
  /** In device pixels. */
  readonly box: Rect;
  /** The width in CSS pixels, before `box` was snapped to device pixels. */
  readonly width: number;
  readonly scale: number;
}

/** In CSS pixels: how far the DOM's text may be from the shaped line, for the two to count as the same. */
const AGREEMENT = 0.3;
/** In CSS pixels: by how much rounding can make a line that fits seem too long. */
const FIT = 0.05;

/**
 * Predicts where the DOM puts a widget's one line of plain text, so that a new text, width or scale needs no measuring.
 * It is checked once against a real measurement, in `learn`.
 */
export class OneLine {
  readonly #placed = { x: 0, y: 0, line: null as Line | null };
  readonly #content = { lines: [this.#placed], clip: null as Rect | null };
  #scale!: number;
  #deviceFont!: Font;
  #baseline!: number;
  /** The widget's width when a line was first placed. */
  #firstWidth: number | undefined;
  /** The widget's width when the clip was last worked out. */
  #clippedFor = NaN;

  private constructor(
    private readonly shaper: TextShaper,
    private readonly room: LineBox,
    private readonly font: Font,
    /** Where the DOM had the text, and how wide the widget was then. */
    private readonly found: Rect,
    private readonly foundWidth: number,
    scale: number,
  ) {
    this.#setScale(scale);
  }

  /** `found` is where the DOM has `text` in a widget of this `width`. Returns `null` if the prediction would differ. */
  static learn(
    shaper: TextShaper,
    room: LineBox,
    font: Font,
    text: string,
    found: Rect,
    width: number,
    scale: number,
  ): OneLine | null {
    const model = new OneLine(shaper, room, font, found, width, scale);
    const length = model.widthOf(text);
    const x = room.left + Math.max(0, model.roomIn(width) - length) * room.alignment;
    return !font.rtl && Math.abs(length - found.width) < AGREEMENT && Math.abs(x - found.x) < AGREEMENT
      ? model
      : null;
  }

  /** The room for the line in a widget of this `width`. */
  roomIn(width: number): number {
    return width - this.room.left - this.room.right;
  }

  /** The width of `text` in CSS pixels, or NaN if the browser shapes it. */
  widthOf(text: string): number {
    const placed = this.#placed;
    if (placed.line?.text !== text) placed.line = this.shaper.shape(text, this.#deviceFont);
    const plain = placed.line.run !== null && placed.line.text === text && !RIGHT_TO_LEFT.test(text);
    return plain ? placed.line.width / this.#scale : NaN;
  }

  /** Returns `null` if the DOM must be measured. The result is reused, so it holds only until the next call. */
  place(text: string, { box, width, scale }: DrawnSize): PlacedContent | null {
    const { room, found, font } = this;
    if (room.rigid && Math.abs(width - (this.#firstWidth ??= width)) > FIT) return null;
    if (scale !== this.#scale) this.#setScale(scale);
    const length = this.widthOf(text);
    const fits = length <= this.roomIn(width) + FIT;
    if (Number.isNaN(length) || (!fits && !room.overflowsRight)) return null;

    // The rest of the widget is drawn at the snapped width, so the text is too.
    const snapped = box.width / scale;
    const content = this.#content;
    if (room.clip && snapped !== this.#clippedFor)
      content.clip = { ...room.clip, width: room.clip.width + snapped - this.foundWidth };
    this.#clippedFor = snapped;
    if (!fits && room.ellipsis) {
      const rect = { ...found, x: room.left, width: this.roomIn(snapped) };
      return placeContent(
        this.shaper,
        { words: [{ text, rect }], font, clip: content.clip, room: rect },
        scale,
      );
    }
    this.#placed.x = (room.left + Math.max(0, this.roomIn(snapped) - length) * room.alignment) * scale;
    this.#placed.y = this.#baseline;
    return content as PlacedContent;
  }

  #setScale(scale: number): void {
    this.#scale = scale;
    this.#deviceFont = this.shaper.scaledFont(this.font, scale);
    this.#baseline = baselineOf(this.shaper, this.found, this.font, scale);
    this.#placed.line = null;
  }
}
