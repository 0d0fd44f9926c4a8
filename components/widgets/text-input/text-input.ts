import type { PropertyValues } from 'lit';
import { addStyles, LiveStyles } from '../../../core/base/sheets.js';
import { FormValue } from '../../../core/controls/form-value.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { Gesture } from '../../../core/edits/edit.js';
import { attribute, flag, keyword, number, text, writeAttribute } from '../../../core/element/attribute.js';
import type { Mirror } from '../../../core/element/mirror.js';
import type { Problem } from '../../../core/element/control.js';
import { submitImplicitly } from '../../../core/element/forms.js';
import { serveReactProps } from '../../../core/element/react-props.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { keyOf } from '../../../core/input/keys.js';
import type { SceneNode } from '../../../core/scene/node.js';
import { Field } from '../../bases/field.js';
import { FORWARDED, type TextType, TYPES } from './native-input.js';
import { textInputStyles } from './styles.js';
import { TextBox } from './text-box.js';
import { standInFor, submitSecrets } from './secret.js';

/**
 * A text field of one line or several. A native field takes the input, and the kit draws what is in it.
 *
 * @tag ui-text-input
 * @fires input - The user changed the text.
 * @fires change - The user left the field, or pressed Enter, after changing it.
 * @fires ui-revert - The user took back an unfinished change.
 * @fires select - Some of the text was selected.
 */
export class TextInput extends Field {
  static override styles = [Field.styles, textInputStyles];

  static override get observedAttributes(): string[] {
    return [...new Set([...super.observedAttributes, ...FORWARDED])];
  }

  /** Picks the phone keyboard and the check of the value. `password` hides the text. */
  @attribute(keyword(...TYPES)) type!: TextType;
  /** Makes it a text area. */
  @attribute(flag) multiline!: boolean;
  /** The natural height of a text area, in lines. */
  @attribute(number(3, 'a whole number from 1 up', (rows) => Number.isInteger(rows) && rows >= 1))
  rows!: number;
  /** The text can be selected, but not changed. */
  @attribute(flag, 'readonly') readOnly!: boolean;
  /** A regular expression that all of the value must match. */
  @attribute(text) pattern!: string;
  /** The fewest characters that are valid. */
  @attribute(number(-1, 'a whole number from 0 up', isCount), 'minlength') minLength!: number;
  /** The most characters that can be typed. */
  @attribute(number(-1, 'a whole number from 0 up', isCount), 'maxlength') maxLength!: number;
  /** As on `<input>`. */
  @attribute(text) autocomplete!: string;

  readonly #box = new TextBox(this, this.row);
  readonly #native = this.#box.native;
  #isSecret = false;
  #rowsStyles: LiveStyles | undefined;
  /** The latest `input` event, to tell when script is answering it. */
  #lastInput: Event | undefined;
  /** Escape has selected the text to replace it. The `select` event for that is not the user's. */
  #hasRetyped = false;
  readonly #text: FormValue<string> = new FormValue<string>(this, {
    settings: ['multiline', 'type'],
    read: String,
    configure: () => this.#native.configure(this, this.effectivelyDisabled),
    accept: (given, mixed) => this.#accept(given ?? '', mixed),
    entry: (value) => this.#entry(value),
    isSecret: () => this.#isSecret,
    show: () => this.#box.mirror.follow(),
  });
  /** As in HTML, text that fails `pattern` or the like still fires its events. But a bound row does not store it, and so refuses it. */
  readonly #typing: Gesture = {
    read: () => (this.#text.edit.isBound ? this.textProblem?.message : undefined),
  };

  constructor() {
    super();
    this.keepEarlyProperties('defaultValue', 'selectionStart', 'selectionEnd');
    const { area } = this.#box;
    area.addEventListener('input', (event) => this.#onInput(event));
    area.addEventListener('change', () => this.#text.edit.interrupt('leave'));
    area.addEventListener('focusout', () => this.#text.edit.interrupt('leave'));
    area.addEventListener('keydown', (event) => this.#onEnter(event));
    area.addEventListener('select', () => this.#onSelect());
  }

  /** Setting it fires nothing. The attribute gives the initial value. @attr */
  get value(): string {
    return this.#text.mixed && this.#native.value === '' ? this.#text.value : this.#native.value;
  }

  set value(value: string | number | null | undefined) {
    const given = String(value ?? '');
    // An app that writes back or corrects each keystroke must not swallow the `change` that is due.
    const isAnswer = given === this.value || Boolean(this.#lastInput?.eventPhase);
    if (this.#lastInput && !isAnswer && !this.#text.edit.isBound) this.#text.edit.abandon();
    this.#text.give(given);
  }

  /** The `value` attribute, to which a form resets. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string | null) {
    writeAttribute(this, 'value', value);
  }

  /** Where the selection starts. */
  get selectionStart(): number {
    return this.#native.field.selectionStart!;
  }

  set selectionStart(index: number) {
    this.setSelectionRange(index, Math.max(index, this.selectionEnd));
  }

  /** Where it ends. */
  get selectionEnd(): number {
    return this.#native.field.selectionEnd!;
  }

  set selectionEnd(index: number) {
    this.setSelectionRange(this.selectionStart, index);
  }

  /** Why its text fails `required`, `pattern` or the like. @internal */
  get textProblem(): Problem | null {
    return this.mixed ? null : this.#native.findProblem();
  }

  /** Selects all of the text. */
  select(): void {
    this.#native.field.select();
  }

  /** Selects some of the text. */
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void {
    this.#native.field.setSelectionRange(start, end, direction);
    this.requestDraw();
  }

  /** Replaces some of the text, or the selection. It fires nothing. */
  setRangeText(
    replacement: string,
    start = this.selectionStart,
    end = this.selectionEnd,
    mode?: SelectionMode,
  ): void {
    this.#native.field.setRangeText(replacement, start, end, mode);
    this.#text.give(this.#native.field.value);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // The `FormValue` has seen to this one.
    if (name !== 'value') this.#text.refit(this.#text.dirty ? 'keep' : 'reset');
  }

  /** @internal */
  override formAssociatedCallback(form: HTMLFormElement | null): void {
    super.formAssociatedCallback(form);
    if (form) submitSecrets(form);
  }

  override draw(cx: DrawCx): void {
    this.drawBox(cx, 'edit-box');
    this.#box.draw(cx);
  }

  /** @internal */
  protected override get isOneLine(): boolean {
    return !this.multiline;
  }

  /** @internal */
  protected override get drawsContent(): boolean {
    return true;
  }

  protected override get ariaTarget(): HTMLElement {
    return this.#native.field;
  }

  protected override findProblem(): Problem | null {
    return this.textProblem;
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onSelect');
    this.addEventListener('keydown', this.#onEscape);
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#text.refit('keep');
  }

  /** @internal */
  protected override createMirror(node: SceneNode): Mirror {
    return Object.assign(this.#box.mirror, { node });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.multiline) return;
    // The host's own style attribute is the page's.
    if (!this.#rowsStyles) addStyles(this.shadowRoot!, (this.#rowsStyles = new LiveStyles()));
    this.#rowsStyles.replace(`:host { --_ui-rows: ${this.rows}; }`);
  }

  /** While it is mixed, the field is empty and its placeholder says so. */
  #accept(text: string, mixed: boolean): string {
    const native = this.#native;
    const shown = mixed ? '' : text;
    // Writing the same text would move the caret.
    if (shown !== native.value && shown !== native.field.value) native.field.value = shown;
    return mixed ? text : native.value;
  }

  #entry(value: string): string {
    // A password that is shown for a moment is still one.
    this.#isSecret =
      this.type === 'password' || this.autocomplete === 'off' || (this.#isSecret && value !== '');
    return this.#isSecret ? standInFor(this, value) : value;
  }

  /** The native event goes on to the page, so the edit fires none of its own. */
  #onInput(event: Event): void {
    const { edit } = this.#text;
    // An emptied field looks as it did while it was mixed, so it must not erase every object's text.
    if (edit.before?.mixed[0] && this.#native.field.value === '' && !(event as InputEvent).isComposing) {
      event.stopPropagation();
      return void edit.interrupt('escape');
    }
    this.#lastInput = event;
    edit.begin(this.#typing);
    edit.preview(this.#native.field.value);
    edit.refuse('');
  }

  /** Takes the edit back as if by typing, so that the browser's undo can restore what a stray Escape has removed. */
  #retypeFirstText(): void {
    const { before } = this.#text.edit;
    if (!before || before.mixed[0]) return;
    this.#hasRetyped = true;
    this.select();
    this.ownerDocument.execCommand(before.value ? 'insertText' : 'delete', false, before.value);
  }

  /** As from an `<input>`, the key goes on, and closes a dialog around it. */
  #onEscape(event: KeyboardEvent): void {
    const { edit } = this.#text;
    if (keyOf(event) !== 'Escape' || event.defaultPrevented || !edit.isOpen) return;
    if (edit.hasChanges) this.#retypeFirstText();
    edit.interrupt('escape');
  }

  #onSelect(): void {
    const { selectionStart, selectionEnd } = this.#native.field;
    const isOwn = this.#hasRetyped && selectionStart === selectionEnd;
    this.#hasRetyped = false;
    if (!isOwn) this.dispatchEvent(new Event('select', { bubbles: true }));
  }

  #onEnter(event: KeyboardEvent): void {
    if (keyOf(event) !== 'Enter' || this.multiline) return;
    afterDispatch(event, () => this.#text.edit.interrupt('enter') && submitImplicitly(this.form));
  }
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}
