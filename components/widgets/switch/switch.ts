import { inset } from '../../../core/base/rect.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { toggleBox, toggleStyles } from '../../bases/toggle-look.js';
import { Toggle } from '../../bases/toggle.js';
import { labelColor } from '../../rows/boxes.js';

const ASPECT = 1.8;

/**
 * An on and off switch. In a form it is a check box.
 *
 * @tag ui-switch
 * @slot - The label.
 * @fires input - The user switched it.
 * @fires change - The same, straight after.
 */
export class Switch extends Toggle {
  static override styles = [Toggle.styles, toggleStyles(ASPECT)];

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'switch');
  }

  override draw(cx: DrawCx): void {
    const box = toggleBox(cx, ASPECT);
    const radius = cx.radiusOf(box) > 0 ? box.height / 2 : 0;
    cx.switchBox(box, this.mixed ? 'mixed' : this.checked, this.changedAt);
    if (this.showsError) cx.border(inset(box, -1), radius && radius + 1, 2, cx.colors.error);
    this.drawLabel(cx, cx.dense ? labelColor(cx) : cx.textColor);
    cx.focusRing(box, radius);
  }

  /** ARIA gives a switch no mixed state. @internal */
  protected showChecked(checked: boolean): void {
    writeAttribute(this, 'aria-checked', checked && !this.mixed);
    this.offerAttribute('aria-description', this.mixed ? mixedText(this) : null);
  }
}
