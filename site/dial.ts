import { type DrawCx, type Point, Widget } from 'enamel-ui/core';
import { css, type PropertyValues } from 'lit';

const START = 0.75 * Math.PI;
const SWEEP = 1.5 * Math.PI;
const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  Home: -100,
  End: 100,
};

/** A knob from 0 to 100. Drag up and down, or use the arrow keys. */
export class Dial extends Widget {
  static override properties = { value: { type: Number }, label: {} };
  static override styles = css`
    :host {
      display: inline-block;
      width: 6em;
      height: 6em;
      outline: none;
      touch-action: none;
      -webkit-user-select: none;
      user-select: none;
    }
  `;

  value = 0;
  label = '';

  constructor() {
    super();
    this.addEventListener('keydown', (event) => {
      if (!Object.hasOwn(KEY_STEPS, event.key)) return;
      event.preventDefault();
      this.turn(KEY_STEPS[event.key]);
    });
    this.addEventListener('pointerdown', ({ pointerId }) => this.setPointerCapture(pointerId));
    this.addEventListener('pointermove', ({ pointerId, movementY }) => {
      if (this.hasPointerCapture(pointerId)) this.turn(-movementY);
    });
  }

  override draw(cx: DrawCx): void {
    const { width, height } = cx.rect;
    const centre = { x: width / 2, y: height / 2 };
    const radius = Math.min(width, height) / 2 - 8;
    const angle = START + (SWEEP * this.value) / 100;
    const tip: Point = { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };

    cx.arc(centre, radius, START, START + SWEEP, 5, cx.colors.border);
    cx.arc(centre, radius, START, angle, 5, cx.colors.accent);
    cx.circle(tip, cx.animate('knob', cx.hovered ? 8 : 6, 150), cx.colors.accent);
    cx.text(cx.rect, String(this.value), { align: 'center', bold: true, tabular: true, size: 20 });
    cx.text({ x: 0, y: height - 20, width, height: 20 }, this.label, {
      align: 'center',
      color: cx.colors.mutedText,
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    Object.assign(this, {
      role: 'slider',
      tabIndex: 0,
      ariaLabel: this.label,
      ariaValueNow: String(this.value),
    });
  }

  private turn(amount: number): void {
    const value = Math.max(0, Math.min(100, Math.round(this.value + amount)));
    if (value === this.value || this.effectivelyDisabled) return;
    this.value = value;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }
}

customElements.define('my-dial', Dial);
