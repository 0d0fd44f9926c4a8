import { css, type PropertyValues } from 'lit';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, controlSize, number } from '../../core/element/attribute.js';
import { Widget } from '../../core/element/widget.js';
import { labelFont } from '../shared/label-styles.js';

const lineCount = number(null, 'a whole number from 1 up', (value) => Number.isInteger(value) && value >= 1);

/**
 * Text that the browser lays out and the kit draws. CSS wraps, aligns and ellipsises it as in a `div`.
 *
 * @tag ui-text
 * @slot - The text. The browser draws any elements in it.
 */
export class Text extends Widget {
  static override styles = css`
    :host {
      ${labelFont}
      line-height: 1.4;
      min-width: 0;
      hyphens: none;
      overflow-wrap: break-word;
    }
    /* The slot clips, not the host, so that the text can still share a surface. */
    :host(:state(ui-clamped)) slot {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      overflow: clip;
    }
    :host(:state(ui-one-line)) slot {
      display: block;
      overflow: clip;
      white-space: nowrap;
      text-overflow: ellipsis;
    }
  `;

  /** Shows at most this many lines, and an ellipsis if there is more. */
  @attribute(lineCount) lines!: number | null;
  @attribute(controlSize) size!: 'small' | 'large' | null;

  override draw(cx: DrawCx): void {
    cx.content(cx.variant && !cx.disabled ? cx.colors.accentText : cx.textColor);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { lines } = this;
    this.setState('ui-one-line', lines === 1);
    this.setState('ui-clamped', lines !== null && lines > 1);
    this.renderRoot.querySelector('slot')!.style.webkitLineClamp =
      lines !== null && lines > 1 ? String(lines) : '';
  }
}
