import { inset } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, writeAttribute } from '../../../core/element/attribute.js';
import { toggleBox, toggleStyles } from '../../bases/toggle-look.js';
import { Toggle } from '../../bases/toggle.js';
import { labelColor } from '../../rows/boxes.js';

/**
 * A check box. It follows `<input type=checkbox>`.
 *
 * @tag ui-checkbox
 * @slot - The label.
 * @fires input - The user checked or unchecked it.
 * @fires change - The same, straight after.
 */
export class Checkbox extends Toggle {
  static override styles = [Toggle.styles, toggleStyles()];

  /** The same as `mixed`, for code written against `<input>`. */
  @attribute(flag) indeterminate!: boolean;

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'checkbox');
  }

  override draw(cx: DrawCx): void {
    const box = toggleBox(cx);
    const radius = Math.min(cx.radiusOf(box), box.width / 4);
    cx.checkBox(box, this.#isMixed ? 'mixed' : this.checked, this.changedAt);
    if (this.showsError) cx.border(inset(box, -1), radius, 2, cx.colors.error);
    this.drawLabel(cx, cx.dense ? labelColor(cx) : cx.textColor);
    cx.focusRing(box, radius);
  }

  /** @internal */
  protected showChecked(checked: boolean): void {
    writeAttribute(this, 'aria-checked', this.#isMixed ? 'mixed' : checked);
  }

  get #isMixed(): boolean {
    return this.mixed || this.indeterminate;
  }
}
