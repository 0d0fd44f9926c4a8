import { css } from 'lit';
import { create } from '../../core/base/dom.js';
import type { FormValue } from '../../core/controls/form-value.js';
import { mixedText } from '../../core/controls/mixed-text.js';
import type { Notation } from '../../core/controls/notation.js';
import { keyboardFor, readChange } from '../../core/controls/read-typed.js';
import type { TextEditor } from '../../core/controls/text-editor.js';
import { writeAttribute } from '../../core/element/attribute.js';
import { submitImplicitly } from '../../core/element/forms.js';
import { afterDispatch } from '../../core/input/default-action.js';
import { isDragged } from '../../core/input/drag.js';
import { keepKey } from '../../core/input/keep-key.js';
import { keyOf } from '../../core/input/keys.js';
import type { RangeModel } from '../../core/values/model.js';

export const handleStyles = css`
  .handles,
  .handles > * {
    position: absolute;
    inset: 0;
    outline: none;
    pointer-events: none;
  }
`;

/** One number of a value, as assistive technology and the text field see it. */
export interface HandleState {
  readonly model: RangeModel;
  /** Its limits, where they are not those of its range. */
  readonly min?: number;
  readonly max?: number;
  /** What is read out, if that is more than the number. */
  readonly text?: string;
}

/** What is particular to the handles of one kind of control. */
export interface HandleRules<Value> {
  /** Whether a handle moves both ways. Tab then stops at only one, and a gamepad must take hold of it. */
  readonly isPlanar: boolean;
  /** All its handles are one point, so a gamepad's action does not go on from one to the next. */
  readonly isOnePoint?: boolean;
  /** Whether Up raises a handle's number, and Right does not. A screen reader sends the arrow that this names. */
  isVertical?(index: number): boolean;
  nameOf(index: number): string;
  stateOf(index: number): HandleState;
  /** `value` with the number of one handle replaced by what `from` makes of it. */
  withNumber(value: Value, index: number, from: (old: number) => number): Value;
  /** Returns whether it used the key. */
  useKey(key: string, shiftKey: boolean): boolean;
}

/** The members of a control that this part uses. Most are protected there. */
interface Owner<Value> extends HTMLElement {
  readonly form: HTMLFormElement | null;
  readonly formValue: FormValue<Value>;
  readonly notation: Notation;
  readonly textEditor: TextEditor<Value>;
  readonly effectivelyDisabled: boolean;
  change(value: Value): void;
  syncName(): void;
  requestDraw(): void;
}

/** A handle for each item of a control's value. Each is a slider to assistive technology, and one of them has the keys. */
export class Handles<Value extends readonly unknown[]> {
  readonly element = create('div', { class: 'handles' });
  readonly #control: Owner<Value>;
  readonly #rules: HandleRules<Value>;
  #active = 0;

  constructor(control: HTMLElement, rules: HandleRules<Value>) {
    this.#control = control as Owner<Value>;
    this.#rules = rules;
  }

  /** The index of the handle that has the keys. */
  get active(): number {
    return Math.min(this.#active, this.#count - 1);
  }

  get activeElement(): HTMLElement | undefined {
    return this.#all[this.active];
  }

  /** In a navigation menu, it keeps all four directions for now. */
  get held(): boolean {
    return this.element.hasAttribute('data-nav');
  }

  activate(index: number): void {
    this.#active = index;
    this.syncStops();
    this.#focus();
    this.#control.requestDraw();
  }

  /** Lets the user type the number of the active handle. */
  edit(): void {
    const { active } = this;
    const control = this.#control;
    const { formValue, notation } = control;
    const { value, range, text } = this.#rules.stateOf(active).model;
    const take = (from: (old: number) => number): void => {
      const changed = (own: Value): Value =>
        active < own.length ? this.#rules.withNumber(own, active, from) : own;
      formValue.edit.forEachObject(changed, () => control.change(changed(formValue.value)));
    };
    control.textEditor.open({
      text: formValue.mixed ? '' : notation.editable(value, text),
      inputMode: keyboardFor(range),
      owner: this.activeElement,
      read: (typed) => readChange(notation, typed, value, range, take),
    });
  }

  /** Tells assistive technology the value. */
  show(): void {
    const control = this.#control;
    if (this.element.childElementCount !== this.#count) this.#setCount(this.#count);
    this.#all.forEach((handle, i) => {
      const { model, min = model.range.min, max = model.range.max, text } = this.#rules.stateOf(i);
      const shown = text ?? control.notation.shown(model.value, model.text);
      writeAttribute(handle, 'aria-valuenow', model.value);
      writeAttribute(handle, 'aria-valuemin', min);
      writeAttribute(handle, 'aria-valuemax', max);
      writeAttribute(handle, 'aria-valuetext', control.formValue.mixed ? mixedText(control) : shown);
    });
  }

  /** Names each handle after its control. */
  applyName(): void {
    const name = this.#control.ariaLabel ?? '';
    this.#all.forEach((handle, i) =>
      writeAttribute(handle, 'aria-label', `${name} ${this.#rules.nameOf(i)}`.trim()),
    );
  }

  /** Call when the control is disabled or enabled, or its `tabindex` changes. */
  syncStops(): void {
    const control = this.#control;
    const disabled = control.effectivelyDisabled;
    this.#all.forEach((handle, i) => {
      const stop = this.#rules.isPlanar && i !== this.active ? -1 : (control.getAttribute('tabindex') ?? 0);
      writeAttribute(handle, 'tabindex', disabled ? null : stop);
      writeAttribute(handle, 'aria-disabled', disabled || null);
    });
  }

  listen(): void {
    const { element } = this;
    const control = this.#control;
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('focusin', ({ target }) =>
      this.activate(this.#all.indexOf(target as HTMLElement)),
    );
    // Firefox and WebKit would focus the first handle, whichever the press has picked.
    control.addEventListener('mousedown', (event) => {
      if (event.composedPath()[0] !== control) return;
      event.preventDefault();
      this.#focus();
    });
    control.addEventListener('blur', () => this.#hold(false));
    // A gamepad's action arrives as such a click.
    element.addEventListener('click', ({ isTrusted }) => {
      if (!isTrusted && this.#rules.isPlanar) this.#hold(true);
      else if (!isTrusted) this.#activateNext();
    });
  }

  get #all(): HTMLElement[] {
    return [...this.element.children] as HTMLElement[];
  }

  get #count(): number {
    return this.#control.formValue.value.length;
  }

  #focus(): void {
    this.activeElement?.focus({ preventScroll: true });
  }

  #activateNext(): void {
    this.activate((this.active + 1) % this.#count);
  }

  #setCount(count: number): void {
    const { element } = this;
    for (let i = element.childElementCount; i < count; i++) {
      const orientation = this.#rules.isVertical?.(i) ? 'vertical' : 'horizontal';
      const handle = element.appendChild(create('div', { role: 'slider', 'aria-orientation': orientation }));
      handle.toggleAttribute('data-planar', this.#rules.isPlanar);
    }
    this.syncStops();
    // Focus would fall back to the top of the page.
    if (element.matches(':focus-within')) this.#focus();
    while (element.childElementCount > count) element.lastChild!.remove();
    this.#control.syncName();
  }

  #hold(held: boolean): void {
    writeAttribute(this.element, 'data-nav', held ? 'keys' : null);
    this.#control.requestDraw();
  }

  #onKey(event: KeyboardEvent): void {
    const key = keyOf(event);
    const control = this.#control;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || isDragged(control)) return;
    if (this.held && (key === 'Enter' || key === 'Escape')) {
      keepKey(event);
      return key === 'Enter' && !this.#rules.isOnePoint ? this.#activateNext() : this.#hold(false);
    }
    if (key === 'Enter') return afterDispatch(event, () => submitImplicitly(control.form));
    if (key === 'F2') this.edit();
    // Alt with a sideways arrow is Back or Forward.
    if (key === 'F2' || (!event.altKey && this.#rules.useKey(key, event.shiftKey))) event.preventDefault();
  }
}
