import { css, type CSSResultGroup } from 'lit';
import { attribute, controlSize, text, writeAttribute } from './attribute.js';
import { Widget } from './widget.js';

/** A widget that takes focus and belongs to a form. */
export class Control extends Widget {
  static readonly formAssociated = true;

  static override styles: CSSResultGroup = css`
    :host {
      display: inline-block;
      box-sizing: border-box;
      vertical-align: middle;
      cursor: default;
      -webkit-user-select: none;
      user-select: none;
      -webkit-tap-highlight-color: transparent;
    }
    /* The theme draws the ring. */
    :host(:focus-visible) {
      outline: none !important;
    }
  `;

  /** The name under which a form submits it. */
  @attribute(text) name!: string;

  /** Scales its text, and with that its natural size. */
  @attribute(controlSize) size!: 'small' | 'large' | null;

  /** What `tabindex` goes back to when the control is enabled. */
  #tabIndexWhenEnabled = '0';
  #customError = '';
  readonly #ownAttributes = new Map<string, string | null>();

  constructor() {
    super();
    // A copy of a disabled control.
    if (this.hasAttribute('role') && !this.hasAttribute('tabindex'))
      this.claimAttribute('aria-disabled', 'true');
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#customError = String(message);
    this.#syncValidity();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#syncFocusability();
  }

  protected override disabledChanged(): void {
    this.#syncValidity();
    // An element may not gain attributes while it is being constructed.
    if (this.isConnected) this.#syncFocusability();
  }

  /**
   * Sets an attribute unless the page has set its own. Roles and states are attributes, because testing
   * tools do not see those of ElementInternals.
   */
  protected offerAttribute(name: string, value: string | null): void {
    const current = this.getAttribute(name);
    if (current !== null && current !== this.#ownAttributes.get(name)) return;
    this.#ownAttributes.set(name, value);
    if (current !== value) writeAttribute(this, name, value);
  }

  /** A clone arrives with the attributes that its original offered. One with this value is not the page's. */
  protected claimAttribute(name: string, value: string | null): void {
    this.#ownAttributes.set(name, value);
  }

  #syncValidity(): void {
    const invalid = this.#customError !== '' && !this.effectivelyDisabled;
    this.internals.setValidity({ customError: invalid }, this.#customError);
  }

  #syncFocusability(): void {
    const disabled = this.effectivelyDisabled;
    this.#tabIndexWhenEnabled = this.getAttribute('tabindex') ?? this.#tabIndexWhenEnabled;
    writeAttribute(this, 'tabindex', disabled ? null : this.#tabIndexWhenEnabled);
    this.offerAttribute('aria-disabled', disabled ? 'true' : null);
  }
}
