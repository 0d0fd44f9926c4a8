import { css } from 'lit';
import { create } from '../../core/base/dom.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { Interactive } from '../../core/element/interactive.js';
import { Widget } from '../../core/element/widget.js';
import { pressByKeys } from '../../core/input/press-keys.js';
import { ownStyleReported } from '../../core/tokens/own-style.js';
import { define } from '../define.js';
import { popupStyles } from '../popups/popup-styles.js';

export type Paint = (cx: DrawCx) => void;

/** A part scales with the `size` of the widget that it belongs to. */
export const partStyles = css`
  :host {
    --_ui-size: inherit;
    box-sizing: border-box;
  }
  ${ownStyleReported}
`;

/**
 * A piece of another widget that needs a box, a hover state or a layer of its own. Its owner paints it.
 *
 * @internal
 */
export class Part extends Widget {
  static override properties = { paint: { attribute: false } };
  static override styles = [partStyles, popupStyles];

  declare paint: Paint | undefined;

  override draw(cx: DrawCx): void {
    this.paint?.(cx);
  }
}

/**
 * A part that is a button.
 *
 * @internal
 */
export class PartButton extends Interactive {
  static override properties = { paint: { attribute: false } };
  static override styles = [Interactive.styles, partStyles];

  declare paint: Paint | undefined;

  constructor() {
    super();
    pressByKeys(this, { showPressed: (pressed) => this.showPressed(pressed), enter: () => this.click() });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'button');
  }

  override draw(cx: DrawCx): void {
    this.paint?.(cx);
  }
}

define('ui-part', Part);
define('ui-part-button', PartButton);

/** Makes a part outside a template, for an owner that needs it before its first render. */
export function createPart<Tag extends 'ui-part' | 'ui-part-button'>(
  tag: Tag,
  className: string,
  paint: Paint,
): Tag extends 'ui-part' ? Part : PartButton {
  return Object.assign(create(tag), { className, paint }) as never;
}
