import { css, type CSSResult } from 'lit';
import { fade } from '../../core/base/color.js';
import { clamp } from '../../core/base/math.js';
import { withDecimalMark } from '../../core/base/phrases.js';
import { inset, type Point, type Rect } from '../../core/base/rect.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { drawLabelAndValue, topRow } from '../rows/boxes.js';
import { rowHeight, rowWidth } from '../rows/label-styles.js';

/** From the frame to the ends of the axes, so that a handle there shows whole. In CSS pixels. */
const MARGIN = 7;

/** A line of text over an area that is `rows` rows high. */
export const planeStyles = (rows: number): CSSResult => css`
  :host {
    min-width: 0;
    max-width: 100%;
    cursor: crosshair;
    line-height: ${rowHeight};
    contain: size !important;
    contain-intrinsic-size: ${rowWidth} calc(${rowHeight} * ${rows + 1}) !important;
  }
  :host([aria-disabled='true']) {
    cursor: default;
  }
`;

/** The area of a pad or a curve. Its places run from 0 to 1: in the writing direction, and upwards. */
export class Plane {
  /** The line of text. */
  readonly heading: Rect;
  readonly area: Rect;
  readonly #frame: Rect;
  readonly #rtl: boolean;

  /** It draws the label, if that is in a column. */
  constructor(cx: DrawCx, label: string) {
    const box = (this.#frame = cx.labelColumn(label));
    this.heading = topRow(cx, box);
    const top = this.heading.height;
    this.area = inset({ ...box, y: top - MARGIN / 2, height: box.height - top + MARGIN / 2 }, MARGIN);
    this.#rtl = cx.rtl;
  }

  pointAt(across: number, up: number): Point {
    const { x, y, width, height } = this.area;
    return { x: x + width * (this.#rtl ? 1 - across : across), y: y + height * (1 - up) };
  }

  /** The inverse of `pointAt`, kept inside the area. */
  placeOf(point: Point): [across: number, up: number] {
    const { x, y, width, height } = this.area;
    const across = clamp((point.x - x) / width, 0, 1) || 0;
    return [this.#rtl ? 1 - across : across, clamp(1 - (point.y - y) / height, 0, 1) || 0];
  }

  /** Whether a press is meant for it, and not for the text. */
  takes({ x, y }: Point): boolean {
    return x >= this.#frame.x && x <= this.#frame.x + this.#frame.width && y >= this.area.y - MARGIN;
  }

  /** Draws the frame, a grid of `cells` by `cells`, and the text unless `value` is `null`. */
  draw(cx: DrawCx, cells: number, invalid: boolean, label: string, value: string | null): void {
    const { area } = this;
    const color = fade(cx.colors.border, cx.disabled ? 0.4 : 0.8);
    cx.frame(this.#frame, 'edit-box', invalid ? 'error' : 'default');
    for (let i = 0; i <= cells; i++) {
      const { x, y } = this.pointAt(i / cells, i / cells);
      cx.line({ x, y: area.y }, { x, y: area.y + area.height }, 1, color);
      cx.line({ x: area.x, y }, { x: area.x + area.width, y }, 1, color);
    }
    if (value !== null) drawLabelAndValue(cx, this.heading, label, value);
  }
}

/** `ringed` puts the focus ring round it. `held` shows that a gamepad has hold of it. */
export function drawHandle(
  cx: DrawCx,
  centre: Point,
  { filled, ringed, held }: Record<'filled' | 'ringed' | 'held', boolean>,
): void {
  const radius = Math.max(4, Math.round(cx.sizes.fontSize / 3));
  const color = cx.disabled ? cx.colors.disabledText : cx.colors.accent;
  if (held) cx.circle(centre, radius * 3, fade(color, 0.25));
  cx.circle(centre, radius + 0.5, color);
  if (!filled) cx.circle(centre, radius - 1.25, { ...cx.colors.surface, a: 1 });
  const box = {
    x: centre.x - radius - 1,
    y: centre.y - radius - 1,
    width: 2 * radius + 2,
    height: 2 * radius + 2,
  };
  if (ringed) cx.focusRing(box, radius + 1);
}

/** The two numbers of a point. A comma between them would be lost among decimal commas. */
export function pointText(near: Element, x: string, y: string): string {
  return `${x}${withDecimalMark(near, '.') === ',' ? ';' : ','} ${y}`;
}
