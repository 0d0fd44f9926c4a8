import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import { clamp } from '../../../core/base/math.js';
import { inset, type Rect } from '../../../core/base/rect.js';
import { findableLabel } from '../../../core/controls/findable-label.js';
import { FormValue } from '../../../core/controls/form-value.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import { anyStep, optionalNumber, positive } from '../../../core/controls/range-attributes.js';
import { keyboardFor, readNumber } from '../../../core/controls/read-typed.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { Reading } from '../../../core/edits/edit.js';
import { attribute, flag, text, writeAttribute } from '../../../core/element/attribute.js';
import type { Problem } from '../../../core/element/control.js';
import { submitImplicitly, valueMissing } from '../../../core/element/forms.js';
import { serveReactProps } from '../../../core/element/react-props.js';
import { keyOf } from '../../../core/input/keys.js';
import { decimalPlaces } from '../../../core/values/decimal.js';
import { NumericControl } from '../../bases/numeric-control.js';
import { drawLabelAndValue, TABULAR } from '../../rows/boxes.js';
import { type Fitted, numberWithin } from '../../rows/fit-number.js';
import { labelInset, oneRow } from '../../rows/label-styles.js';
import { calculate, type Mistake } from './arithmetic.js';
import { digitsOf } from './digits.js';
import { describeMistake, rangeProblem } from './problems.js';
import { powerOf, rangeOf, Stepping } from './stepping.js';
import { listenToUser } from './user-input.js';

/** What is left of the padding when the digits need its room, in CSS pixels. */
const LEAST_PADDING = 3;
const SETTINGS = ['min', 'max', 'step', 'precision', 'required', 'placeholder'];

/**
 * A number that the user scrubs, steps or types, with arithmetic. It has a real text field only during typing.
 *
 * @tag ui-number-input
 * @fires input - The user changed the value.
 * @fires change - The user finished changing it.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class NumberInput extends NumericControl<number> {
  /** @internal */
  protected static override stateAttributes = ['aria-valuenow', 'aria-valuemin', 'aria-valuemax'];

  static override styles: CSSResultGroup = [
    NumericControl.styles,
    oneRow,
    css`
      :host {
        align-content: center;
        cursor: ew-resize;
      }
      :host(:is([aria-disabled='true'], [readonly])) {
        cursor: default;
      }
      ${findableLabel} {
        margin-inline-start: ${labelInset};
      }
    `,
  ];

  /** The least value that the user can give it. */
  @attribute(optionalNumber) min!: number | null;
  /** The greatest. */
  @attribute(optionalNumber) max!: number | null;
  /** The user's values are multiples of it, counted from `min` or else from 0. */
  @attribute(anyStep) step!: number | 'any';
  /** What each pixel of a drag adds. The value shows at least its decimals. */
  @attribute(positive(null)) precision!: number | null;
  /** It must have a value for its form to be submitted. */
  @attribute(flag) required!: boolean;
  /** It can take focus, but the user cannot change it. */
  @attribute(flag, 'readonly') readOnly!: boolean;
  /** Shown while it is empty. */
  @attribute(text) placeholder!: string;

  #stepping!: Stepping;
  /** The decimals that show whatever the value is. A drag adds its own, so that the text holds still. */
  #leastPlaces = 0;
  #dragPlaces = 0;
  /** @internal */
  protected readonly formValue: FormValue<number> = new FormValue(this, {
    type: optionalNumber,
    settings: SETTINGS,
    read: readValue,
    // As in HTML, what script gives it is kept, and makes it invalid if it is out of range.
    accept: (given) => (given ?? NaN) + 0,
    serialize: writeValue,
    configure: () => this.#configure(),
    show: (value) => this.#show(value),
    showSettings: () => {
      writeAttribute(this, 'aria-valuemin', this.min);
      writeAttribute(this, 'aria-valuemax', this.max);
    },
  });

  constructor() {
    super();
    this.keepEarlyProperties('valueAsNumber');
    if (this.hasAttribute('role')) this.claimAttribute('aria-valuetext', this.getAttribute('aria-valuetext'));
  }

  /** The same as `value`, which is `NaN` while it is empty. */
  get valueAsNumber(): number {
    return this.value;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** Adds `count` steps, as the up arrow does, and fires nothing. */
  stepUp(count: number = 1): void {
    this.value = this.#stepping.stepped(this.value, count | 0, 0);
  }

  /** Subtracts them. */
  stepDown(count: number = 1): void {
    this.stepUp(-count);
  }

  /** Sets a number that an object holds, also one that is not finite. @internal */
  showAsItIs(value: number): void {
    if (!Object.is(this.value, value)) this.formValue.give(value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'spinbutton');
  }

  override draw(cx: DrawCx): void {
    const box = this.drawLabelColumn(cx);
    if (this.editing) return this.drawEditor(cx, box, this.label && !cx.dense ? 'end' : 'start');
    cx.frame(box, 'edit-box', this.showsError ? 'error' : 'default');
    if (box !== cx.rect) cx.focusRing(box);
    this.drawContent(cx, box);
  }

  /** Returns the box that is left for the value. @internal */
  protected drawLabelColumn(cx: DrawCx): Rect {
    return cx.labelColumn(this.label);
  }

  /** @internal */
  protected drawContent(cx: DrawCx, box: Rect): void {
    const shown = this.textWithin(cx, box.width - 2 * LEAST_PADDING).text;
    const excess = cx.measureText(shown, TABULAR) - (box.width - 2 * cx.sizes.padding);
    const borrowed = clamp(Math.ceil(excess / 2), 0, Math.max(0, cx.sizes.padding - LEAST_PADDING));
    drawLabelAndValue(
      cx,
      inset(box, -borrowed, 0),
      this.label,
      shown,
      this.isBlank && !cx.disabled ? cx.colors.placeholder : undefined,
    );
  }

  /** It shows no number. @internal */
  protected get isBlank(): boolean {
    return this.mixed || Number.isNaN(this.value);
  }

  /** Its text, as much of it as fits. @internal */
  protected textWithin(cx: DrawCx, width: number): Fitted {
    if (this.isBlank) {
      const text = this.mixed ? mixedText(this) : this.placeholder;
      return { text, isWhole: cx.measureText(text, TABULAR) <= width };
    }
    return numberWithin(
      cx,
      width,
      this.notation.shown(this.value, this.#digits),
      this.format ? null : this.unit,
    );
  }

  /** The form that Enter submits. @internal */
  protected get submitted(): HTMLFormElement | null {
    return this.form;
  }

  protected override findProblem(): Problem | null {
    if (this.isBlank) return this.required && !this.mixed ? valueMissing('text') : null;
    return Number.isFinite(this.value) ? rangeProblem(this.value, this.#stepping.range) : null;
  }

  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onInvalid');
    listenToUser(this, {
      stepping: () => this.#stepping,
      isBusy: () => this.editing || this.readOnly || this.effectivelyDisabled,
      form: () => this.submitted,
      input: (value, places = 0) => {
        this.#dragPlaces = places;
        this.input(value);
      },
      commit: () => this.commit(),
      revert: () => this.revert(),
      edit: () => this.#edit(),
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.offerAttribute('aria-required', this.required ? 'true' : null);
    this.offerAttribute('aria-readonly', this.readOnly ? 'true' : null);
  }

  protected override commit(): void {
    this.#endDrag();
    super.commit();
  }

  protected override revert(): void {
    super.revert();
    this.#endDrag();
  }

  get #digits(): string {
    return digitsOf(this.value, Math.max(this.#leastPlaces, this.#dragPlaces));
  }

  #configure(): void {
    const range = rangeOf(this);
    this.#stepping = new Stepping(range, this.precision);
    this.#leastPlaces = Math.max(range.steps?.places ?? 0, decimalPlaces(this.precision ?? 0));
  }

  #show(value: number): void {
    if (this.isBlank) {
      writeAttribute(this, 'aria-valuenow', null);
      return this.offerAttribute('aria-valuetext', this.mixed ? mixedText(this) : this.placeholder || null);
    }
    const shown = this.notation.shown(value, this.#digits);
    const isFinite = Number.isFinite(value);
    writeAttribute(this, 'aria-valuenow', isFinite ? value : null);
    this.offerAttribute('aria-valuetext', isFinite && Number(shown) === value ? null : shown);
  }

  #endDrag(): void {
    this.#dragPlaces = 0;
    this.formValue.sync();
  }

  #edit(): void {
    const { textEditor } = this;
    textEditor.open({
      text: this.#editableText,
      inputMode: keyboardFor(this.#stepping.range),
      read: (typed) => this.#reading(typed),
      onEnter: () => submitImplicitly(this.submitted),
    });
    textEditor.field?.addEventListener('keydown', (event) => this.#stepWhileTyping(event));
  }

  /** All of its digits, so that they can be copied. */
  get #editableText(): string {
    return this.isBlank ? '' : this.notation.editable(this.value, String(this.value));
  }

  #stepWhileTyping(event: KeyboardEvent): void {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[keyOf(event)];
    if (!sign) return;
    const { textEditor, formValue } = this;
    const typed = textEditor.field!.value;
    event.preventDefault();
    const reading = this.#reading(typed, (value) => this.#stepping.stepped(value, sign, powerOf(event)));
    if (typeof reading === 'string') return formValue.edit.refuse(reading);
    reading();
    textEditor.replaceText(this.#editableText);
  }

  /** `adjust` changes the result further. An object for which `+=1` has no result keeps its value. */
  #reading(typed: string, adjust: (value: number) => number = (value) => value): Reading {
    const { range } = this.#stepping;
    const fixed = this.#readNumber(typed);
    const resultFor = (current: number): number | Mistake => {
      const result = fixed ?? calculate(typed, current, this.unit);
      return typeof result === 'number'
        ? adjust(Number.isFinite(result) ? range.sanitize(result) : result)
        : result;
    };
    const result = resultFor(this.value);
    if (typeof result !== 'number') return describeMistake(this, result);
    const from = (own: number): number => {
      const next = resultFor(own);
      return typeof next === 'number' ? next : own;
    };
    return () => this.formValue.edit.forEachObject(from, () => this.change(result));
  }

  /** Reads text that is one number, or empty. Anything else is left to arithmetic. */
  #readNumber(typed: string): number | undefined {
    if (!typed.trim()) return NaN;
    // Infinity is no number to type, but an object may hold it.
    if (!Number.isFinite(this.value) && typed.trim() === String(this.value)) return this.value;
    return readNumber(this.notation, typed, this.value, this.#stepping.range)?.value;
  }
}

function readValue(given: unknown): number | null | undefined {
  if (typeof given !== 'number') return given === 'NaN' ? null : optionalNumber.parse(String(given));
  return Number.isNaN(given) ? null : Number.isFinite(given) ? given : undefined;
}

function writeValue(value: number): string {
  return Number.isNaN(value) ? '' : String(value);
}
