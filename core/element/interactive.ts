import type { CSSResultGroup } from 'lit';
import type { Color } from '../base/color.js';
import type { DrawCx } from '../draw/draw-cx.js';
import { attribute, controlSize } from './attribute.js';
import { Focusability, focusableStyles } from './focusability.js';
import { Widget } from './widget.js';

/** A widget that takes focus, but belongs to no form. */
export class Interactive extends Widget {
  static override styles: CSSResultGroup = focusableStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'accesskey'];
  }

  /** Scales its text, and with that its natural size. */
  @attribute(controlSize) size!: 'small' | 'large' | null;

  /** @internal */
  protected override readonly focusability: Focusability = new Focusability(this);

  /** Draws its content, and binds its `accesskey`. */
  protected drawLabel(cx: DrawCx, color?: Color): void {
    this.focusability.drawLabel(cx, color);
  }
}
