import type { PropertyValues } from 'lit';
import { FormValue } from '../../core/controls/form-value.js';
import { attribute, flag, text } from '../../core/element/attribute.js';
import { Control, type Problem } from '../../core/element/control.js';
import { submitImplicitly, valueMissing } from '../../core/element/forms.js';
import { serveReactProps } from '../../core/element/react-props.js';
import { afterDispatch } from '../../core/input/default-action.js';
import { pressByKeys } from '../../core/input/press-keys.js';
import { hitsOwnControl } from './toggle-look.js';

/** A check box has both, and they mean the same. */
const MIXED = ['mixed', 'indeterminate'];

/** What a check box and a switch share: the behaviour of `<input type=checkbox>`. */
export abstract class Toggle extends Control {
  /** @internal */
  protected static override stateAttributes = ['aria-checked'];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'checked'];
  }

  /** What its form submits while it is checked. */
  @attribute({ ...text, fallback: 'on' }) value!: string;
  /** It must be checked for its form to be submitted. */
  @attribute(flag) required!: boolean;

  /** Shows that several objects differ, whatever `checked` is, until the user next clicks it. */
  @attribute(flag) mixed!: boolean;

  /** When the user last changed it. @internal */
  protected changedAt: number | undefined;
  readonly #checked: FormValue<boolean> = new FormValue<boolean>(this, {
    attribute: 'checked',
    initial: () => this.defaultChecked,
    read: (given) => String(given) === 'true',
    accept: (checked) => {
      this.setState('checked', Boolean(checked));
      return Boolean(checked);
    },
    entry: (checked) => (checked ? this.value : null),
    show: (checked) => this.showChecked(checked),
    mixing: {
      get: () => MIXED.map((name) => this.hasAttribute(name)),
      set: (flags) => MIXED.forEach((name, i) => this.toggleAttribute(name, flags[i])),
      clear: () => MIXED.forEach((name) => this.toggleAttribute(name, false)),
    },
  });

  constructor() {
    super();
    this.keepEarlyProperties('defaultChecked', 'checked');
  }

  /** Setting it fires nothing. The attribute gives the initial state. @attr */
  get checked(): boolean {
    return this.#checked.value;
  }

  set checked(checked: boolean | '') {
    // Frameworks pass '' for an attribute that is written with no value.
    const next = checked === '' || Boolean(checked);
    if (next !== this.checked) this.changedAt = undefined;
    this.#checked.give(next);
  }

  /** The `checked` attribute, to which a form resets. */
  get defaultChecked(): boolean {
    return this.hasAttribute('checked');
  }

  set defaultChecked(checked: boolean) {
    this.toggleAttribute('checked', Boolean(checked));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#checked.sync();
  }

  /** @internal */
  override formResetCallback(): void {
    this.changedAt = undefined;
    super.formResetCallback();
  }

  /** Tells assistive technology its state. @internal */
  protected abstract showChecked(checked: boolean): void;

  /** @internal */
  protected override get drawsContent(): boolean {
    return true;
  }

  protected override findProblem(): Problem | null {
    return this.required && !this.checked ? valueMissing('checkbox') : null;
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onInvalid');
    this.addEventListener('click', this.#onClick, { capture: true });
    pressByKeys(this, {
      showPressed: (pressed) => this.showPressed(pressed),
      enter: () => submitImplicitly(this.form),
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.offerAttribute('aria-required', this.required ? 'true' : null);
  }

  /** As on a native box, listeners see the new state, and preventing the click puts the old one back. */
  #onClick(event: MouseEvent): void {
    if (hitsOwnControl(event)) return;
    const { edit } = this.#checked;
    const before = this.#checked.state;
    edit.preview(!this.checked);
    this.changedAt = performance.now();
    const announce = (): void => {
      this.fireInput();
      edit.commit();
    };
    afterDispatch(event, announce, () => {
      edit.abandon();
      this.changedAt = undefined;
      this.#checked.state = before;
    });
  }
}
