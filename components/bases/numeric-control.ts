import { type CSSResultGroup, nothing, type PropertyValues } from 'lit';
import type { Rect } from '../../core/base/rect.js';
import { findableLabelStyles, mirrorLabel } from '../../core/controls/findable-label.js';
import type { FormValue } from '../../core/controls/form-value.js';
import { checkFunction, Notation } from '../../core/controls/notation.js';
import { TextEditor } from '../../core/controls/text-editor.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, flag, text } from '../../core/element/attribute.js';
import { Control } from '../../core/element/control.js';
import type { Handles } from './handles.js';

/** The public face of a control that holds numbers but is no `RangeControl`. Its parts do the work. */
export abstract class NumericControl<Value> extends Control {
  static override styles: CSSResultGroup = [Control.styles, findableLabelStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'tabindex'];
  }

  /** Drawn with it. It is the accessible name, unless there is a `<label>` or an `aria-label`. */
  @attribute(text) label!: string;
  /** Shown after each number. The user may type it too. */
  @attribute(text) unit!: string;
  /** Shows that several objects differ, until the user gives them one value. */
  @attribute(flag) mixed!: boolean;

  /** @internal */
  protected abstract readonly formValue: FormValue<Value>;
  /** @internal */
  protected readonly notation = new Notation(this);
  /** Set by a control that has several things to move. @internal */
  protected readonly handles: Handles<Value & readonly unknown[]> | undefined;
  #textEditor: TextEditor<Value> | undefined;

  constructor() {
    super();
    this.keepEarlyProperties('format', 'parse');
  }

  /** The current value. Setting it fires nothing. The attribute gives the initial value, to which a form resets. @attr */
  get value(): Value {
    return this.formValue.value;
  }

  set value(given: Value | string | null | undefined) {
    this.formValue.value = given;
  }

  /** Gives the whole text for a number, in place of its digits and `unit`. */
  get format(): ((value: number) => string) | null {
    return this.notation.format;
  }

  set format(format: ((value: number) => string) | null | undefined) {
    this.notation.format = checkFunction(this, 'format', format);
    this.requestUpdate();
  }

  /** Gives the number for typed text. If it gives `NaN` or nothing, the text is read as usual. */
  get parse(): ((text: string) => number | null | undefined) | null {
    return this.notation.parse;
  }

  set parse(parse: ((text: string) => number | null | undefined) | null | undefined) {
    this.notation.parse = checkFunction(this, 'parse', parse);
    this.requestUpdate();
  }

  /** With handles, it focuses the one that last had focus. */
  override focus(options?: FocusOptions): void {
    if (this.handles) this.handles.activeElement?.focus(options);
    else super.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.holdsFocus) this.offerAttribute('role', 'group');
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'tabindex') this.handles?.syncStops();
  }

  /** @internal */
  protected override get holdsFocus(): boolean {
    return !this.handles;
  }

  /** @internal */
  protected override get validityAnchor(): HTMLElement | undefined {
    return this.handles?.activeElement;
  }

  /** @internal */
  protected get textEditor(): TextEditor<Value> {
    return (this.#textEditor ??= new TextEditor(this.formValue));
  }

  /** Whether the user is typing a value. */
  protected get editing(): boolean {
    return this.#textEditor?.isOpen ?? false;
  }

  /** Call from `draw` while `editing`. It draws the text field's frame at `box`, and puts the field there. */
  protected drawEditor(cx: DrawCx, box: Rect, align: 'start' | 'center' | 'end' = 'center'): void {
    this.textEditor.draw(cx, box, align);
  }

  /** One step of the user's change, such as a move of a drag. It fires `input` if the value differs. */
  protected input(value: Value): void {
    this.formValue.edit.input(value);
  }

  /** Ends the user's change. It fires `change` if the value differs from that before the first `input`. */
  protected commit(): void {
    this.formValue.edit.commit();
  }

  /** Takes back the user's unfinished change. */
  protected revert(): void {
    this.formValue.edit.revertThrough((value) => this.input(value));
  }

  /** A change that is complete in itself, such as that of a key. */
  protected change(value: Value): void {
    this.input(value);
    this.commit();
  }

  /** @internal */
  protected override applyName(labelText: string): void {
    super.applyName(labelText);
    this.handles?.applyName();
  }

  protected override listen(): void {
    super.listen();
    this.handles?.listen();
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.handles?.syncStops();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    if (this.handles) root.append(this.handles.element);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    mirrorLabel(this.renderRoot, this.label);
    if (this.hasUpdated || this.format || this.unit) this.formValue.sync();
  }
}
