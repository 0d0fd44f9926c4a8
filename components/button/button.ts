import { css } from 'lit';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, keyword, text } from '../../core/element/attribute.js';
import { Control } from '../../core/element/control.js';
import { submitWith } from '../../core/element/forms.js';
import { afterDispatch } from '../../core/input/default-action.js';
import { labelFont } from '../label-styles.js';

/**
 * A push button. Click, tap, Enter and Space all fire `click`.
 *
 * @tag ui-button
 * @slot - The label. The kit draws its text, and the browser any elements in it.
 */
export class Button extends Control {
  static override styles = [
    Control.styles,
    css`
      slot {
        ${labelFont}
        display: flex;
        gap: 0.45em;
        align-items: center;
        justify-content: safe center;
        box-sizing: border-box;
        height: 100%;
        min-height: round(2.15em, 1px);
        padding: 0 1em;
        overflow: clip;
        white-space: nowrap;
        text-overflow: ellipsis;
      }
    `,
  ];

  /** What it does to its form. */
  @attribute(keyword('button', 'submit', 'reset')) type!: 'button' | 'submit' | 'reset';
  /** Submitted under `name` when this button submits its form. */
  @attribute(text) value!: string;

  #spaceHeld = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, { capture: true });
    this.addEventListener('keydown', this.#onKeyDown);
    this.addEventListener('keyup', this.#onKeyUp);
    this.addEventListener('blur', () => this.#holdSpace(false));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'button');
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'button');
    cx.content(cx.disabled ? cx.textColor : cx.colors.onButton);
    cx.focusRing(cx.rect);
  }

  #onClick(event: MouseEvent): void {
    if (this.effectivelyDisabled) {
      event.stopImmediatePropagation();
      event.preventDefault();
    } else if (this.type !== 'button') {
      afterDispatch(event, () => this.#actOnForm());
    }
  }

  #actOnForm(): void {
    const { form } = this;
    if (form && this.type === 'submit') submitWith(this, form);
    // A control named "reset" hides the form's own method.
    if (form && this.type === 'reset') HTMLFormElement.prototype.reset.call(form);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    if (event.key === 'Enter') return afterDispatch(event, () => this.click());
    if (!event.defaultPrevented) this.#holdSpace(true);
    // Space would scroll the page.
    event.preventDefault();
  }

  #onKeyUp(event: KeyboardEvent): void {
    if (event.key !== ' ' || !this.#spaceHeld) return;
    this.#holdSpace(false);
    this.click();
  }

  #holdSpace(held: boolean): void {
    this.#spaceHeld = held;
    this.showPressed(held);
  }
}
