import { drag, type DragHandlers, type DrawCx, type Point, RangeControl } from 'enamel-ui/core';
import { css } from 'lit';

const START = 0.75 * Math.PI;
const SWEEP = 1.5 * Math.PI;
/** A drag this long turns it from end to end. */
const TRAVEL = 100;

/** A ring with its value inside. Drag it up and down. */
export class Dial extends RangeControl {
  static override styles = [
    RangeControl.styles,
    css`
      :host {
        width: 6em;
        height: 6em;
      }
    `,
  ];

  override draw(cx: DrawCx): void {
    const { width, height } = cx.rect;
    const centre = { x: width / 2, y: height / 2 };
    const radius = Math.min(width, height) / 2 - 8;
    const angle = START + SWEEP * this.fraction;
    const tip: Point = { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
    const middle = { x: 16, y: centre.y - 12, width: width - 32, height: 24 };

    cx.arc(centre, radius, START, START + SWEEP, 5, cx.colors.border);
    cx.arc(centre, radius, START, angle, 5, cx.colors.accent);
    cx.circle(tip, cx.animate('knob', cx.hovered ? 8 : 6, 150), cx.colors.accent);
    cx.text({ x: 0, y: height - 20, width, height: 20 }, this.label, {
      align: 'center',
      color: cx.colors.mutedText,
    });
    if (this.editing) this.drawEditor(cx, middle);
    else cx.text(middle, this.valueText, { align: 'center', bold: true, tabular: true, size: 20 });
  }

  protected override listen(): void {
    super.listen();
    const turnFrom = (press: Point): DragHandlers | undefined => {
      const from = this.fraction;
      if (this.editing) return;
      return {
        move: ({ y }) => this.input(this.valueAt(from + (press.y - y) / TRAVEL, TRAVEL)),
        end: () => this.commit(),
        cancel: () => this.revert(),
      };
    };
    drag(this, turnFrom, { swipe: 'y' });
  }
}

customElements.define('my-dial', Dial);
