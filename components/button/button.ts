import { css, html } from 'lit';
import { inset } from '../../core/base/rect.js';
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
 * @slot - The label. Plain text is drawn by the kit; content with elements in it, by the browser.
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
        justify-content: center;
        box-sizing: border-box;
        height: 100%;
        min-height: round(2.15em, 1px);
        padding: 0 1em;
        overflow: clip;
        white-space: nowrap;
        color: var(--ui-text, inherit);
      }
      /* The real text sizes the button, names it and can be found in the page. */
      :host(:state(ui-drawn-label)) slot {
        -webkit-text-fill-color: transparent;
      }
      :host([aria-disabled='true']) slot {
        opacity: 0.45;
      }
    `,
  ];

  /** What it does to its form. */
  @attribute(keyword('button', 'submit', 'reset')) type!: 'button' | 'submit' | 'reset';
  /** Submitted under `name` when this button submits its form. */
  @attribute(text) value!: string;

  #label = '';
  #spaceHeld = false;
  readonly #content = new MutationObserver(() => this.#readLabel());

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
    this.#readLabel();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#content.disconnect();
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'button');
    cx.text(inset(cx.rect, cx.sizes.padding / 2, 0), this.#label, { align: 'center' });
    // Measuring loads the font, which content that the browser draws needs too.
    if (!this.#label) cx.measureText(this.textContent ?? '');
    cx.focusRing(cx.rect);
  }

  protected override render(): unknown {
    return html`<slot @slotchange=${this.#readLabel}></slot>`;
  }

  #readLabel(): void {
    if (!this.isConnected) return;
    // Inside another component, the text may arrive through that component's own slot.
    const nodes = [...this.childNodes].flatMap((node) =>
      node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node,
    );
    const texts = nodes.filter((node) => node instanceof Text);
    this.#content.disconnect();
    this.#content.observe(this, { childList: true });
    for (const node of texts) this.#content.observe(node, { characterData: true });

    const plain = !nodes.some((node) => node instanceof Element);
    const written = texts.map(({ data }) => data).join('');
    this.#label = plain ? written.replace(/[ \t\n\r\f]+/g, ' ').trim() : '';
    this.setState('ui-drawn-label', plain);
    this.requestDraw();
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
