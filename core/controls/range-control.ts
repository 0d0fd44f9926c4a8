import { type CSSResultGroup, nothing, type PropertyValues } from 'lit';
import { isRtl } from '../base/dom.js';
import { deepActiveElement } from '../base/flat-tree.js';
import { clamp } from '../base/math.js';
import type { Rect } from '../base/rect.js';
import { warnOnce } from '../base/report.js';
import { singleton } from '../base/singleton.js';
import type { DrawCx } from '../draw/draw-cx.js';
import { attribute, flag, number, text, writeAttribute } from '../element/attribute.js';
import { Control } from '../element/control.js';
import { submitImplicitly } from '../element/forms.js';
import { afterDispatch } from '../input/default-action.js';
import { isDragged } from '../input/drag.js';
import { plainKey } from '../input/keys.js';
import { valueForKey } from '../values/keys.js';
import type { RangeModel } from '../values/model.js';
import { findableLabelStyles, mirrorLabel } from './findable-label.js';
import { FormValue } from './form-value.js';
import { mixedText } from './mixed-text.js';
import { checkFunction, Notation } from './notation.js';
import { checkScale, optionalNumber, scaleKind } from './range-attributes.js';
import { RangeEditorCode } from './range-editor-code.js';
import type { RangeEditor } from './range-editor.js';
import { type RangeExtras, RangeRules } from './range-rules.js';

const NO_EXTRAS: RangeExtras = { precision: null, lowerLimit: 'hard', upperLimit: 'hard' };

/**
 * All of a slider but its look and its drag: the range, keys, typing, ARIA and forms of `<input type=range>`. A subclass
 * draws `fraction` and `valueText`, and calls `input` and `commit` from a `drag`.
 */
export class RangeControl extends Control {
  /** @internal */
  protected static override stateAttributes = ['aria-valuenow', 'aria-valuemin', 'aria-valuemax'];

  static override styles: CSSResultGroup = [Control.styles, findableLabelStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'step', 'default-value'];
  }

  /** Drawn with it. It is the accessible name, unless there is a `<label>` or an `aria-label`. */
  @attribute(text) label!: string;
  /** The low end of the range. */
  @attribute(number(0)) min!: number;
  /** The high end of the range. */
  @attribute(number(100)) max!: number;
  /** With `log`, equal distances are equal ratios. That needs a `min` above 0. */
  @attribute(scaleKind) scale!: 'linear' | 'log';
  /** The value at which the fill starts. Defaults to the low end. */
  @attribute(optionalNumber) origin!: number | null;
  /** Shown after the number. The user may type it too. */
  @attribute(text) unit!: string;
  /** Turns off typing a value. */
  @attribute(flag) noEdit!: boolean;
  /** Shows that several objects differ, until the user gives them one value. */
  @attribute(flag) mixed!: boolean;

  readonly #rules = new RangeRules(this);
  /** @internal */
  protected readonly formValue = new FormValue(this, this.#rules);
  readonly #notation = new Notation(this);
  #editor: RangeEditor | undefined;
  /** The keys that the user has pressed since asking to type, while the code for that is on its way. */
  #earlyKeys: KeyboardEvent[] | undefined;

  constructor() {
    super();
    this.keepEarlyProperties('format', 'parse', 'step', 'defaultValue', 'valueAsNumber');
    const valueText = this.getAttribute('aria-valuetext');
    const isCopied = Number.isFinite(Number(valueText)) || this.hasAttribute('aria-valuenow');
    this.claimAttribute('aria-valuetext', isCopied ? valueText : null);
  }

  /** The current value. Setting it fires nothing. The attribute gives the initial value, to which a form resets. @attr */
  get value(): number {
    return this.formValue.value;
  }

  set value(given: number | string | null | undefined) {
    this.formValue.value = given;
  }

  /** The same as `value`, for code written against `<input>`. */
  get valueAsNumber(): number {
    return this.value;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** Defaults to 1, or to `any` with a log scale or a slider's `precision`. @attr */
  get step(): number | 'any' {
    return this.rangeModel.range.settings.step;
  }

  set step(step: number | string | null | undefined) {
    writeAttribute(this, 'step', step);
  }

  /** What Ctrl- or Cmd-click resets to: `default-value`, else the `value` attribute, else the middle. @attr */
  get defaultValue(): number {
    return this.#rules.defaultValue;
  }

  set defaultValue(value: number | string | null | undefined) {
    writeAttribute(this, 'default-value', value);
  }

  /** Gives the whole text for the value, in place of its digits and `unit`. */
  get format(): ((value: number) => string) | null {
    return this.#notation.format;
  }

  set format(format: ((value: number) => string) | null | undefined) {
    this.#notation.format = checkFunction(this, 'format', format);
    this.requestUpdate();
  }

  /** Gives the value for typed text. If it gives `NaN` or nothing, the text is read as usual. */
  get parse(): ((text: string) => number | null | undefined) | null {
    return this.#notation.parse;
  }

  set parse(parse: ((text: string) => number | null | undefined) | null | undefined) {
    this.#notation.parse = checkFunction(this, 'parse', parse);
    this.requestUpdate();
  }

  /** Adds `count` steps and fires nothing. Throws if the step is `any`. */
  stepUp(count: number = 1): void {
    const { range, value } = this.rangeModel;
    if (!range.steps)
      throw new DOMException('A slider whose step is "any" cannot be stepped.', 'InvalidStateError');
    this.value = range.stepFrom(value, count | 0);
  }

  /** Subtracts `count` steps and fires nothing. Throws if the step is `any`. */
  stepDown(count: number = 1): void {
    this.stepUp(-count);
  }

  /** @internal */
  override getAttribute(name: string): string | null {
    // It also runs in the constructors of the base classes.
    if (/^aria-value/.test(name) && #rules in this) this.#rules.held?.write();
    return super.getAttribute(name);
  }

  /** @internal */
  override formAssociatedCallback(form: HTMLFormElement | null): void {
    super.formAssociatedCallback(form);
    this.#rules.held?.write();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'slider');
  }

  override formResetCallback(): void {
    this.rangeModel.choosePlaces(null);
    super.formResetCallback();
  }

  /** @internal */
  protected get rangeModel(): RangeModel {
    return this.#rules.model;
  }

  /** Where the value is on the scale, from 0 to 1. */
  protected get fraction(): number {
    return this.formValue.mixed ? this.originFraction : clamp(this.rangeModel.fraction, 0, 1);
  }

  /** The same for `origin`. */
  protected get originFraction(): number {
    return this.origin === null ? 0 : clamp(this.rangeModel.fractionOf(this.origin), 0, 1);
  }

  /** The value as it is shown. */
  protected get valueText(): string {
    return this.formValue.mixed
      ? mixedText(this)
      : this.#notation.shown(this.rangeModel.value, this.rangeModel.text);
  }

  /** Whether the user is typing a value. */
  protected get editing(): boolean {
    return this.#editor?.field.isOpen ?? false;
  }

  /** The value at a fraction of the scale, with no more digits than a drag over `pixels` can tell apart. */
  protected valueAt(fraction: number, pixels: number): number {
    return this.rangeModel.valueAt(fraction, pixels);
  }

  /** Lets the user type a value, unless `noEdit` is set. `draw` must then call `drawEditor`. */
  protected edit(): void {
    if (this.noEdit) return;
    const editor = this.#findEditor();
    if (editor) editor.open();
    else this.#editOnceLoaded();
  }

  /** Call from `draw` while `editing`. It draws the text field's frame at `box`, and puts the field there. */
  protected drawEditor(cx: DrawCx, box: Rect, align: 'start' | 'center' | 'end' = 'center'): void {
    this.#findEditor()?.field.draw(cx, box, align);
  }

  /** One step of the user's change, such as a move of a drag. It fires `input` if the value differs. */
  protected input(value: number): void {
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
  protected change(value: number): void {
    this.input(value);
    this.commit();
  }

  /** Whether the left arrow raises the value. Reads style. */
  protected get mirrored(): boolean {
    return isRtl(this);
  }

  /** `input`, after which this many decimals show, or with `null` the usual number. @internal */
  protected inputWithPlaces(value: number, places: number | null): void {
    this.rangeModel.choosePlaces(places, this.rangeModel.range.sanitize(value));
    this.input(value);
  }

  /** It runs in the constructor, so it may read only attributes. @internal */
  protected get extras(): RangeExtras {
    return NO_EXTRAS;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override listen(): void {
    super.listen();
    this.addEventListener('keydown', this.#onKey);
    for (const type of ['pointerenter', 'focus']) this.addEventListener(type, this.#requestEditor);
    // On a Mac, the Ctrl-click that resets also opens the menu.
    this.addEventListener('contextmenu', (event) => {
      if (event.ctrlKey && !this.editing && !this.effectivelyDisabled) event.preventDefault();
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    mirrorLabel(this.renderRoot, this.label);
    if (this.hasUpdated || this.format || this.unit) this.formValue.sync();
    checkScale(this);
  }

  #requestEditor(): void {
    if (!this.noEdit) singleton(RangeEditorCode).get();
  }

  /** `undefined` while the editor's code is missing. */
  #findEditor(): RangeEditor | undefined {
    const Editor = singleton(RangeEditorCode).value?.RangeEditor;
    return (this.#editor ??=
      Editor &&
      new Editor(this.formValue, this.rangeModel, this.#notation, {
        input: (value, places) => this.inputWithPlaces(value, places),
        commit: () => this.commit(),
      }));
  }

  #editOnceLoaded(): void {
    if (this.#earlyKeys) return;
    const keys = (this.#earlyKeys = []);
    const focused = deepActiveElement();
    singleton(RangeEditorCode)
      .load()
      .then(
        // Not `edit`, since an override of that has run already.
        () => this.#findEditor()!.openLate(keys, deepActiveElement() !== focused || isDragged(this)),
        (error) => warnOnce(`<${this.localName}> cannot open its text field. ${String(error)}`),
      )
      .finally(() => (this.#earlyKeys = undefined));
  }

  #onKey(event: KeyboardEvent): void {
    const key = plainKey(event);
    if (this.#earlyKeys && key !== 'Tab') {
      if (key) event.preventDefault();
      return void this.#earlyKeys.push(event);
    }
    if (this.editing || isDragged(this) || this.effectivelyDisabled || event.defaultPrevented) return;
    if (key === 'Enter') return afterDispatch(event, () => submitImplicitly(this.form));
    if (key === 'F2' && !this.noEdit) {
      event.preventDefault();
      return this.edit();
    }
    const value = valueForKey(key, this.rangeModel, this.extras.precision, this.mirrored);
    if (value === null) return;
    event.preventDefault();
    this.change(value);
  }
}
