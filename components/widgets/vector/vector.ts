import { css, type PropertyValues } from 'lit';
import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { findableLabel } from '../../../core/controls/findable-label.js';
import { FormValue } from '../../../core/controls/form-value.js';
import {
  anyStep,
  numberList,
  optionalNumber,
  positive,
  readNumbers,
} from '../../../core/controls/range-attributes.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, parseHtmlNumber, text, writeAttribute } from '../../../core/element/attribute.js';
import type { Problem } from '../../../core/element/control.js';
import { NumericControl } from '../../bases/numeric-control.js';
import { createPart, type PartButton } from '../../parts/part.js';
import { fromStart, labelColor } from '../../rows/boxes.js';
import { oneRow, rowHeight } from '../../rows/label-styles.js';
import { rangeOf } from '../number-input/stepping.js';
import { drawLock } from './lock.js';
import { createVectorPart, type PartOwner, type VectorPart } from './part.js';
import { scaled } from './ratio.js';

/** Outside an inspector, the label's share of the width. */
const LABEL_SHARE = 0.26;
const PASSED_ON = ['min', 'max', 'step', 'precision', 'unit', 'placeholder', 'required', 'readonly'];
const SETTINGS = ['min', 'max', 'step', 'precision', 'required', 'axes'];
const parts = numberList(
  '2 to 4 numbers',
  (count) => count >= 2 && count <= 4,
  (written) => (/^(NaN|-?Infinity)$/.test(written) ? Number(written) : parseHtmlNumber(written)),
);

/**
 * Two to four numbers in a row, each of which works as a `<ui-number-input>`.
 *
 * @tag ui-vector
 * @fires input - The user changed a number.
 * @fires change - The user finished changing it.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class Vector extends NumericControl<readonly number[]> {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override styles = [
    NumericControl.styles,
    oneRow,
    css`
      :host {
        align-content: center;
        contain-intrinsic-size: round(var(--_ui-font-size) * 22, 1px) ${rowHeight} !important;
      }
      .parts {
        position: absolute;
        inset: 0;
        display: flex;
        gap: var(--_ui-gap, 4px);
      }
      :host([label]:not([label=''])) .parts {
        inset-inline-start: var(--_ui-label-room, ${LABEL_SHARE * 100}%);
      }
      ${findableLabel} {
        width: var(--_ui-label-room, ${LABEL_SHARE * 100}%);
      }
      .lock {
        flex: none;
        width: round(1.5em, 1px);
      }
    `,
  ];

  /** The least value that the user can give a part. */
  @attribute(optionalNumber) min!: number | null;
  /** The greatest that they can give it. */
  @attribute(optionalNumber) max!: number | null;
  /** The user's numbers are multiples of it, counted from `min` or else from 0. */
  @attribute(anyStep) step!: number | 'any';
  /** Shown in a part that is empty. */
  @attribute(text) placeholder!: string;
  /** What each pixel of a drag adds. Each part shows at least its decimals. */
  @attribute(positive(null)) precision!: number | null;
  /** Every part must have a number for its form to be submitted. */
  @attribute(flag) required!: boolean;
  /** Its parts can take focus, but the user cannot change them. */
  @attribute(flag, 'readonly') readOnly!: boolean;
  /** The names of its parts. Their number is that of the value's, or with no value that of these. */
  @attribute({ ...text, fallback: 'x y z' }) axes!: string;
  /** A change of one part scales the others. A button shows this, and lets the user switch it. */
  @attribute(flag) linked!: boolean;
  /** Shows that button from the start, while it is not linked. */
  @attribute(flag) linkable!: boolean;

  readonly #row = create('div', { class: 'parts' });
  readonly #parts: VectorPart[] = [];
  readonly #owner: PartOwner = {
    form: () => this.form,
    input: (part, from) => this.#onInput(part, from),
    commit: () => this.commit(),
    revert: () => this.revert(),
    problemChanged: () => this.syncValidity(),
    blames: ({ problem }) => this.showsError && (problem !== null || this.validity.customError),
  };
  #lock: PartButton | undefined;
  /** What linked changes scale, so that passing through zero or over steps loses nothing, and what they last gave. */
  #ratio: { readonly base: readonly number[]; readonly outcome: string } | undefined;
  /** Which parts are mixed. With `null`, `mixed` holds for all. */
  #mixedParts: readonly boolean[] | null = null;
  /** The part that the user is changing. */
  #edited = 0;
  /** @internal */
  protected readonly formValue: FormValue<readonly number[]> = new FormValue(this, {
    type: parts,
    settings: SETTINGS,
    read: (given) => readNumbers(parts, given),
    accept: (given) => {
      const count = Math.max(2, Math.min(4, this.#axisNames.length));
      return Object.freeze(given ? [...given] : Array<number>(count).fill(rangeOf(this).sanitize(0)));
    },
    show: (value) => this.#show(value),
    mixing: {
      get: () => this.mixedParts,
      set: (flags) => (this.mixedParts = flags),
      clear: () => (this.mixedParts = this.linked ? null : this.mixedParts.with(this.#edited, false)),
    },
  });

  constructor() {
    super();
    this.keepEarlyProperties('mixedParts');
  }

  /** Which of its numbers differ among several objects. The user's change of one takes it out. Setting it sets `mixed`. */
  get mixedParts(): readonly boolean[] {
    return this.value.map((_, i) => this.mixed && Boolean(this.#mixedParts?.[i] ?? !this.#mixedParts));
  }

  set mixedParts(flags: readonly boolean[] | null | undefined) {
    if (flags && !Array.isArray(flags))
      throw new TypeError(`<ui-vector>.mixedParts must be a list of booleans, not ${String(flags)}`);
    this.mixed = Boolean(flags?.some(Boolean));
    this.#mixedParts = this.mixed ? [...flags!] : null;
    this.#showMixed();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'mixed' && value === null) this.#mixedParts = null;
    super.attributeChangedCallback(name, old, value);
  }

  override formResetCallback(): void {
    for (const part of this.#parts) part.formResetCallback();
    super.formResetCallback();
  }

  override draw(cx: DrawCx): void {
    const room = fromStart(cx, cx.rect, 0, cx.rect.width * LABEL_SHARE - cx.sizes.padding / 2);
    if (cx.labelColumn(this.label) === cx.rect) cx.text(room, this.label, { color: labelColor(cx) });
  }

  /** @internal */
  protected override get holdsFocus(): boolean {
    return false;
  }

  /** @internal */
  protected override get validityAnchor(): HTMLElement | undefined {
    return this.#parts.find(({ problem }) => problem) ?? this.#parts[0];
  }

  protected override findProblem(): Problem | null {
    return this.#parts.find(({ problem }) => problem)?.problem ?? null;
  }

  /** @internal */
  protected override applyName(labelText: string): void {
    super.applyName(labelText);
    const names = this.#axisNames;
    this.#parts.forEach((part, i) => {
      const name = names[i] ?? 'xyzw'[i];
      part.axis = name.length === 1 ? name.toUpperCase() : name;
      writeAttribute(part, 'aria-label', `${this.ariaLabel ?? ''} ${part.axis}`.trim());
      part.requestDraw();
    });
  }

  protected override listen(): void {
    super.listen();
    // A gamepad's action arrives as such a click. It has no Tab, and left and right change a part.
    this.#row.addEventListener('click', (event) => this.#onAction(event), { capture: true });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#row);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#passOn();
    if (this.linked || this.linkable) this.#lock ??= this.#createLock();
    if (!this.#lock) return;
    writeAttribute(this.#lock, 'aria-label', phrase(this, 'keep_ratio', 'Keep the ratio'));
    writeAttribute(this.#lock, 'aria-pressed', this.linked);
    this.#lock.requestDraw();
  }

  get #axisNames(): string[] {
    return this.axes.split(/[\s,]+/).filter(Boolean);
  }

  #show(value: readonly number[]): void {
    if (value.length !== this.#parts.length) this.#setCount(value.length);
    this.#parts.forEach((part, i) => part.showAsItIs(value[i]));
    this.#showMixed();
  }

  #showMixed(): void {
    const flags = this.mixed ? this.mixedParts : [];
    this.#parts.forEach((part, i) => part.mixed === Boolean(flags[i]) || (part.mixed = flags[i]));
  }

  #setCount(count: number): void {
    for (const part of this.#parts.splice(count)) part.remove();
    while (this.#parts.length < count) {
      const part = createVectorPart(this.#parts.length, this.#owner);
      this.#parts.push(this.#row.insertBefore(part, this.#lock ?? null));
    }
    this.#passOn();
    this.requestUpdate();
  }

  #passOn(): void {
    const { format, parse } = this;
    for (const part of this.#parts) {
      for (const name of PASSED_ON) writeAttribute(part, name, this.getAttribute(name));
      if (part.format !== format || part.parse !== parse) Object.assign(part, { format, parse });
    }
  }

  #createLock(): PartButton {
    const lock = createPart('ui-part-button', 'lock', (cx) => drawLock(cx, this.linked));
    lock.addEventListener('click', () => (this.linked = !this.linked));
    return this.#row.appendChild(lock);
  }

  #onInput(part: VectorPart, from: (old: number) => number): void {
    const { value: before, linked } = this;
    const { edit } = this.formValue;
    const range = rangeOf(this);
    const index = (this.#edited = this.#parts.indexOf(part));
    let next: readonly number[] = before.with(index, part.value);
    if (linked) {
      const base = this.#ratio?.outcome === before.join() ? this.#ratio.base : before;
      next = scaled(base, index, part.value, range);
      this.#ratio = { base, outcome: next.join() };
    }
    if (!(edit.before?.mixed ?? this.mixedParts).includes(true)) return this.input(next);
    // Objects that differ each keep their other parts, or their own ratio.
    edit.forEachObject(
      (own, first) =>
        linked ? scaled(first, index, from(first[index]), range) : own.with(index, from(own[index])),
      () => this.input(next),
    );
  }

  #onAction(event: MouseEvent): void {
    const index = this.#parts.indexOf(event.target as VectorPart);
    if (event.isTrusted || index < 0) return;
    event.preventDefault();
    this.#parts[(index + 1) % this.#parts.length].focus();
  }
}
