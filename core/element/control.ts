import type { CSSResultGroup, PropertyValues } from 'lit';
import type { Color } from '../base/color.js';
import { later } from '../base/timing.js';
import type { DrawCx } from '../draw/draw-cx.js';
import type { Edit } from '../edits/edit.js';
import { cancelDrag } from '../input/drag.js';
import { keepKey } from '../input/keep-key.js';
import { keyOf } from '../input/keys.js';
import { interruptEdits, openEdits, ownEdit, watchInterruptions } from '../input/open-edits.js';
import { watchSwipes } from '../input/swipe.js';
import { isInField } from '../input/text-fields.js';
import { controlStyles } from '../tokens/own-style.js';
import { attribute, controlSize, text, writeAttribute } from './attribute.js';
import { Focusability, focusableStyles } from './focusability.js';
import { preventLabelEcho } from './label-echo.js';
import { LabelText, mayHaveLabels } from './label-text.js';
import { Widget } from './widget.js';

/** Why a control's value is not acceptable. */
export interface Problem {
  readonly flags: ValidityStateFlags;
  readonly message: string;
}

/** The property under which a control keeps its `FormValue`, if it has one. */
export const valuePart = Symbol('value');

/** A `FormValue`, as its control calls it. */
interface ValuePart {
  readonly edit: Edit<unknown>;
  readonly mistake: string;
  connected(): void;
  attributeChanged(name: string, written: string | null): void;
  interrupted(): void;
  sync(): void;
  reset(): void;
  restore(saved: string): void;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ui-revert': Event;
  }
}

/** A widget that takes focus and belongs to a form. A `FormValue` gives it a value. */
export class Control extends Widget {
  static readonly formAssociated = true;
  static override styles: CSSResultGroup = [focusableStyles, controlStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'accesskey', 'value', 'mixed'];
  }

  /** Scales its text, and with that its natural size. */
  @attribute(controlSize) size!: 'small' | 'large' | null;
  /** The name under which a form submits it. */
  @attribute(text) name!: string;
  /** The key of the store that its value is bound to, both ways. */
  @attribute(text) model!: string;

  /** @internal */
  declare [valuePart]: ValuePart | undefined;
  /** @internal */
  protected override readonly focusability: Focusability = new Focusability(this);

  #labelText: LabelText | undefined;
  #formValue: string | FormData | null = null;
  #formState: string | FormData | null = null;
  #customError = '';
  #invalid = false;
  /** As for `:user-invalid`: the user has changed it, or tried to submit it. */
  #judged = false;
  #showsError = false;

  constructor() {
    super();
    watchSwipes(this);
    this.keepEarlyProperties('form');
    this.claimAttribute('aria-label', this.getAttribute('label'));
  }

  /** The form that it belongs to. Set it to a form's id, as React does, to set the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(id: string | null | undefined) {
    writeAttribute(this, 'form', id);
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** As on a native control. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** Why it is invalid. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** Whether its form checks it. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Returns whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** The same, and tells the user. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes it invalid, unless the message is empty. */
  setCustomValidity(message: string): void {
    this.#customError = String(message);
    this.syncValidity();
  }

  /** @internal */
  get [ownEdit](): Edit<unknown> | undefined {
    return this[valuePart]?.edit;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Its labels may differ here, and those that follow it may not have been parsed yet.
    this.requestUpdate();
    this[valuePart]?.connected();
    watchInterruptions();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this[valuePart]?.attributeChanged(name, value);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#labelText?.stop();
    interruptEdits('remove', this);
    this.interrupt();
  }

  /** Its form was reset. Without a `FormValue`, override it to go back to the initial value, and call this one too. */
  formResetCallback(): void {
    interruptEdits('reset', this);
    this.interrupt();
    this.#judged = false;
    this[valuePart]?.reset();
    this.syncValidity();
  }

  /** A form that is not in the document has values too. @internal */
  formAssociatedCallback(_form: HTMLFormElement | null): void {
    if (!this.isConnected) this[valuePart]?.sync();
  }

  /** @internal */
  formStateRestoreCallback(saved: string): void {
    this[valuePart]?.restore(saved);
  }

  /** Draws its content, and binds its `accesskey`. */
  protected drawLabel(cx: DrawCx, color?: Color): void {
    this.focusability.drawLabel(cx, color);
  }

  /** It is invalid, and it is time to tell the user. CSS sees this as `:state(user-invalid)`. */
  protected get showsError(): boolean {
    return this.#showsError;
  }

  /** The element that has its role. @internal */
  protected get ariaTarget(): HTMLElement {
    return this;
  }

  /** Where the browser points its message, if not at the control itself. @internal */
  protected get validityAnchor(): HTMLElement | undefined {
    return undefined;
  }

  /** Abandons what the user is still in the middle of, because it was disabled, reset or removed. */
  protected interrupt(): void {
    interruptEdits('escape', this);
    cancelDrag(this);
    this[valuePart]?.interrupted();
  }

  /** Why its value is not acceptable, if it is not. */
  protected findProblem(): Problem | null {
    return null;
  }

  /** Call after every change of value. `state` is what comes back after Back. */
  protected setFormValue(value: string | FormData | null, state: string | FormData | null = value): void {
    this.#formValue = value;
    this.#formState = state;
    this.#submit();
    this.requestDraw();
  }

  /** Call for each step of the user's change. */
  protected fireInput(): void {
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  /** From now on it shows whether it is invalid. @internal */
  protected revealProblem(): void {
    this.#judged = true;
    this.syncValidity();
  }

  /** Call when the user's change is complete. */
  protected fireChange(): void {
    this.revealProblem();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** @internal */
  protected fireRevert(): void {
    this.dispatchEvent(new Event('ui-revert', { bubbles: true, composed: true }));
  }

  /** `labelText` is that of its `<label>` elements. @internal */
  protected applyName(labelText: string): void {
    this.offerAttribute('aria-label', labelText || this.getAttribute('label') || null);
  }

  /** @internal */
  protected syncName(): void {
    if (mayHaveLabels(this)) this.#labelText ??= new LabelText(this, this.syncName.bind(this));
    this.applyName(this.#labelText?.read() ?? '');
  }

  /** Call when `findProblem` may answer otherwise, though the value is the same. */
  protected syncValidity(): void {
    const enabled = !this.effectivelyDisabled;
    const problem = enabled ? this.#problem : null;
    const message = enabled ? this.#customError || problem?.message : '';
    if (!message && !this.#invalid) return;
    this.#invalid = Boolean(message);
    const flags = message ? { ...problem?.flags, customError: this.#customError !== '' } : {};
    this.internals.setValidity(flags, message, this.validityAnchor);

    const shows = this.#invalid && this.#judged;
    if (shows === this.#showsError) return;
    this.#showsError = shows;
    this.setState('user-invalid', shows);
    this.claimAttribute('aria-invalid', (this.ariaTarget.ariaInvalid = shows ? 'true' : null));
    this.requestUpdate();
  }

  protected override listen(): void {
    super.listen();
    this.addEventListener('focusin', this.syncName);
    this.addEventListener('click', preventLabelEcho, { capture: true });
    this.addEventListener('invalid', this.#onInvalid);
    this.addEventListener('keydown', this.#onEscape);
    if (!this.shadowRoot?.delegatesFocus) return;
    // In older Chromium a label clicks a control that delegates its focus, but does not focus it.
    this.addEventListener('click', (event) => {
      if (event.isTrusted && event.composedPath()[0] === this && !this.matches(':focus-within')) this.focus();
    });
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    if (this.effectivelyDisabled) {
      interruptEdits('disable', this);
      this.interrupt();
    }
    this.#submit();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.syncName();
  }

  get #problem(): Problem | null {
    const problem = this.findProblem();
    const message = this[valuePart]?.mistake;
    return message ? { flags: { badInput: true }, message } : problem;
  }

  /** A form knows nothing of a disabled widget around a control. */
  #submit(): void {
    this.internals.setFormValue(this.effectivelyDisabled ? null : this.#formValue, this.#formState);
    this.syncValidity();
  }

  /** For an edit that does not receive the key itself: bad text that focus has left, or a click that waits for a second one. */
  #onEscape(event: KeyboardEvent): void {
    if (
      keyOf(event) !== 'Escape' ||
      isInField(event) ||
      !openEdits(this).some(({ hasChanges }) => hasChanges)
    )
      return;
    keepKey(event);
    interruptEdits('escape', this);
  }

  #onInvalid(): void {
    // A silent `checkValidity()` fires this too. Only a report moves focus to an invalid control.
    later(() => {
      if (!(this.getRootNode() as Document).activeElement?.closest(':invalid:not(form, fieldset)')) return;
      this.revealProblem();
    });
  }
}
