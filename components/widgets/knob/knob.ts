import { css } from 'lit';
import {
  drag,
  type DragHandlers,
  type DrawCx,
  type Point,
  RangeControl,
  type Rect,
} from '../../../core/index.js';
import { drawDial } from './dial.js';

/** A drag this long, in CSS pixels, turns it from end to end. With Alt it is ten times as long. */
const TRAVEL = 200;
const FINE = 10;
/** The height of a line of text under the dial, in ems. */
const LINE = 1.35;

/**
 * A dial that picks a number from a range. It is a slider in all but its look and its drag.
 *
 * @tag ui-knob
 * @fires input - The user changed the value.
 * @fires change - The user finished changing it.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class Knob extends RangeControl {
  static override styles = [
    RangeControl.styles,
    css`
      :host {
        min-width: 0;
        cursor: ns-resize;
        contain: size !important;
        contain-intrinsic-size: round(5em, 1px) var(--ui-row-height, round(6.2em, 1px)) !important;
      }
      :host([aria-disabled='true']) {
        cursor: default;
      }
    `,
  ];

  override draw(cx: DrawCx): void {
    const box = cx.labelColumn(this.label);
    const label = box === cx.rect ? this.label : '';
    const dial =
      box.width >= 2 * box.height ? this.#drawBeside(cx, box, label) : this.#drawBelow(cx, box, label);
    drawDial(cx, dial, this.fraction, this.originFraction, this.showsError);
    if (!this.editing) cx.focusRing(dial, dial.width / 2);
  }

  /** It turns clockwise in any script. */
  protected override get mirrored(): boolean {
    return false;
  }

  protected override listen(): void {
    super.listen();
    const grab = (press: Point, { ctrlKey, metaKey }: PointerEvent): DragHandlers | void => {
      if (this.editing) return;
      return ctrlKey || metaKey ? this.change(this.defaultValue) : this.#turnFrom(press);
    };
    drag(this, grab, { swipe: 'both' });
    this.addEventListener('dblclick', ({ ctrlKey, metaKey }) => ctrlKey || metaKey || this.edit());
  }

  /** Up and right both turn it up. It keeps what a step has not used, so slow moves add up. */
  #turnFrom(press: Point): DragHandlers {
    let [last, turned] = [press, this.fraction];
    return {
      move: (point, { altKey }) => {
        const [pixels, travel] = [point.x - last.x + last.y - point.y, altKey ? TRAVEL * FINE : TRAVEL];
        if (pixels === 0) return;
        [last, turned] = [point, Math.max(0, Math.min(1, turned + pixels / travel))];
        this.input(this.valueAt(turned, travel));
      },
      end: () => this.commit(),
      cancel: () => this.revert(),
    };
  }

  /** Draws the text of a knob that is a row, and returns the box of its dial. */
  #drawBeside(cx: DrawCx, box: Rect, label: string): Rect {
    const side = box.height;
    const width = box.width - side - cx.sizes.padding;
    const room = { ...box, x: cx.rtl ? box.x : box.x + box.width - width, width };
    if (this.editing) this.drawEditor(cx, room, 'start');
    else {
      const value = { tabular: true, align: label ? 'end' : 'start' } as const;
      const labelWidth = width - cx.measureText(`${this.valueText} `, value);
      const labelRoom = { ...room, x: cx.rtl ? room.x + width - labelWidth : room.x, width: labelWidth };
      cx.text(labelRoom, label, { color: cx.disabled ? cx.textColor : cx.colors.mutedText });
      cx.text(room, this.valueText, value);
    }
    return { ...box, x: cx.rtl ? box.x + box.width - side : box.x, width: side };
  }

  /** The same for one that stands upright. */
  #drawBelow(cx: DrawCx, box: Rect, label: string): Rect {
    const line = Math.round(cx.sizes.fontSize * LINE);
    const height = box.height - line * (label ? 2 : 1);
    const side = Math.max(0, Math.min(box.width, height));
    const valueRow = { ...box, y: box.y + height, height: line };
    const color = cx.disabled ? cx.textColor : cx.colors.mutedText;
    cx.text({ ...valueRow, y: valueRow.y + line }, label, { align: 'center', color });
    if (this.editing) this.drawEditor(cx, valueRow);
    else cx.text(valueRow, this.valueText, { align: 'center', tabular: true });
    return { x: box.x + (box.width - side) / 2, y: box.y + (height - side) / 2, width: side, height: side };
  }
}
