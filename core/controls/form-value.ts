import { warnOnce } from '../base/report.js';
import { currentTurn } from '../base/turn.js';
import { Edit, type EditEvent, type EditState } from '../edits/edit.js';
import { attribute, type AttributeType, flag, readAttribute } from '../element/attribute.js';
import { type Control, valuePart } from '../element/control.js';
import { setOpenEdit } from '../input/open-edits.js';
import { Hints } from './hints.js';

/**
 * The saved state of a control that has nothing to bring back after Back. With `null`, Chromium would put the old form
 * value back without a word.
 */
const NOTHING_SAVED = '\uffff';
const MISTAKE_MS = 5000;

/** What is particular to the value of one kind of control. */
export interface ValueRules<Value> {
  /** Turns the `value` attribute, or what script sets, into a value. `undefined` refuses it, with a warning. */
  read?(given: unknown): Value | null | undefined;
  /** Makes a value one that the control can have. `null` asks for its default. */
  accept(given: Value | null, mixed: boolean): Value;
  /** Tells assistive technology the value. It runs for every change, and must cause no style or layout. */
  show?(value: Value): void;
  /** The value as a form submits it. Two values are the same if this text is. */
  serialize?(value: Value): string;

  /** How the `value` attribute is written, where that is not what `read` takes. @internal */
  readonly type?: AttributeType<Value | null>;
  /** The attribute that gives the initial value, where that is not `value`. @internal */
  readonly attribute?: string;
  /** The initial value, where that is not written in an attribute. @internal */
  initial?(): Value | null;
  /** The attributes that decide which values it can have. @internal */
  readonly settings?: readonly string[];
  /** Reads those attributes. @internal */
  configure?(): void;
  /** Tells assistive technology of them. @internal */
  showSettings?(): void;
  /** For a value that can change by itself, as a select's does with its options. @internal */
  current?(): Value;
  /** @internal */
  isSame?(a: Value, b: Value): boolean;
  /** What the form gets, where that is not the serialized value. @internal */
  entry?(value: Value): string | FormData | null;
  /** Is asked for each value that script sets. It returns true to call `sync` itself, later. @internal */
  holdsSync?(formValue: FormValue<Value>): boolean;
  /** Keeps the value out of the browser's history. @internal */
  isSecret?(): boolean;
  /** Takes the serialized value back after Back, where `read` cannot. @internal */
  restore?(saved: string): void;
  /** For a control whose `mixed` is more than one flag. `clear` is for the user's change. @internal */
  readonly mixing?: { get(): readonly boolean[]; set(flags: readonly boolean[]): void; clear(): void };
}

/** The members of a control that this part uses. Most are protected there. */
interface Owner extends HTMLElement {
  [valuePart]: { value: unknown };
  readonly form: HTMLFormElement | null;
  readonly showsError: boolean;
  readonly effectivelyDisabled: boolean;
  keepEarlyProperties(...names: string[]): void;
  setFormValue(value: string | FormData | null, state: string): void;
  fireInput(): void;
  fireChange(): void;
  fireRevert(): void;
  requestDraw(): void;
  revealProblem(): void;
  syncValidity(): void;
}

/** Gives a class the properties `value` and `mixed`, unless it has its own. */
function addProperties(prototype: object): void {
  if (!('mixed' in prototype)) attribute(flag)(prototype as Control, 'mixed');
  if ('value' in prototype) return;
  Object.defineProperty(prototype, 'value', {
    get(this: Owner) {
      return this[valuePart].value;
    },
    set(this: Owner, value: unknown) {
      this[valuePart].value = value;
    },
  });
}

/**
 * Gives a control's value the life of a native one's. An attribute gives the first, script or the user replaces it, a form
 * submits and resets it, and Back restores it.
 */
export class FormValue<Value> {
  /** As in HTML: once the value has been set or edited, its attribute no longer moves it. @internal */
  dirty = false;
  /** @internal */
  readonly control: Owner;

  readonly #rules: ValueRules<Value>;
  #value!: Value;
  #mixed: boolean;
  /** The value as it was given, for settings that follow in the same turn. `null` is the default. */
  #given: Value | null = null;
  #givenIn = -1;
  /** An element may not gain attributes while it is being constructed, so ARIA waits for the first connection. */
  #started = false;
  #edit: Edit<Value> | undefined;
  #hints: Hints | undefined;

  /** Make it in a field of the control, after any field that `accept` uses. */
  constructor(control: Control, rules: ValueRules<Value>) {
    this.control = control as HTMLElement as Owner;
    this.control[valuePart] = this;
    this.control.keepEarlyProperties('value', 'mixed');
    addProperties(Object.getPrototypeOf(control) as object);
    this.#rules = rules;
    this.#mixed = control.hasAttribute('mixed');
    rules.configure?.();
    this.#accept(this.#initial);
  }

  /** Setting it fires nothing. */
  get value(): Value {
    return this.#rules.current?.() ?? this.#value;
  }

  set value(given: Value | string | null | undefined) {
    const value = (given ?? '') === '' ? null : this.#read(given);
    if (value !== undefined) this.give(value);
    else
      warnOnce(
        `<${this.control.localName}>.value = ${String(given)}: expected ${this.#type.expected}, so the value stays.`,
      );
  }

  /** Whether the control has the `mixed` attribute: it stands for several objects whose values differ. */
  get mixed(): boolean {
    return this.#mixed;
  }

  /** What the control's gestures change the value through. */
  get edit(): Edit<Value> {
    return (this.#edit ??= new Edit(this));
  }

  /** Sets a value from script that needs no reading. @internal */
  give(value: Value | null): void {
    this.dirty = true;
    this.#accept(value);
    if (this.#rules.holdsSync?.(this)) this.control.requestDraw();
    else this.sync();
  }

  /** Hands the value to the form and to assistive technology. It skips Lit's update. @internal */
  sync(): void {
    const rules = this.#rules;
    const { value } = this;
    const written = this.#serialize(value);
    const entry = rules.entry ? rules.entry(value) : written;
    this.control.setFormValue(entry, this.dirty && !rules.isSecret?.() ? written : NOTHING_SAVED);
    if (this.#started) rules.show?.(value);
  }

  /** @internal */
  get hints(): Hints {
    return (this.#hints ??= new Hints(this.control));
  }

  // What `Control` calls.

  /** @internal */
  get mistake(): string {
    return this.#edit?.mistake ?? '';
  }

  /** @internal */
  connected(): void {
    this.#started = true;
    this.sync();
    this.#rules.showSettings?.();
  }

  /** @internal */
  attributeChanged(name: string, written: string | null): void {
    const rules = this.#rules;
    if (name === (rules.attribute ?? 'value')) return this.refit(this.dirty ? 'keep' : 'reset');
    if (rules.settings?.includes(name)) return this.refit('sanitize');
    if (name !== 'mixed' || this.#mixed === (written !== null)) return;
    this.#mixed = written !== null;
    this.refit(rules.current ? 'keep' : 'sanitize');
  }

  /** @internal */
  interrupted(): void {
    this.#hints?.hide();
  }

  /** @internal */
  reset(): void {
    this.#edit?.abandon();
    this.dirty = false;
    this.refit('reset');
    this.#edit?.showBound?.();
  }

  /** @internal */
  restore(saved: string): void {
    const rules = this.#rules;
    if (saved === NOTHING_SAVED || rules.isSecret?.()) this.sync();
    else if (rules.restore) rules.restore(saved);
    else this.value = saved;
  }

  /** Reads the settings again, and takes the initial value, fits the current one to them, or keeps it. @internal */
  refit(value: 'reset' | 'sanitize' | 'keep'): void {
    const rules = this.#rules;
    rules.configure?.();
    if (value === 'reset') this.#accept(this.#initial);
    else if (value === 'sanitize')
      this.#value = rules.accept(this.#givenIn === currentTurn() ? this.#given : this.#value, this.#mixed);
    this.sync();
    if (this.#started) rules.showSettings?.();
  }

  // What `Edit` calls.

  /** @internal */
  get state(): EditState<Value> {
    return { value: this.value, mixed: this.#rules.mixing?.get() ?? [this.#mixed] };
  }

  /** @internal */
  set state({ value, mixed }: EditState<Value>) {
    const { mixing } = this.#rules;
    if (mixing) mixing.set(mixed);
    else this.control.toggleAttribute('mixed', mixed[0]);
    this.#replace(value);
  }

  /** @internal */
  take(value: Value): void {
    const { mixing } = this.#rules;
    mixing?.clear();
    // Ahead of the attribute, whose callback would put the old value back in a text field.
    if (!mixing) this.#mixed = false;
    this.#replace(value);
    if (!mixing) this.control.toggleAttribute('mixed', false);
  }

  /** @internal */
  isSame(a: Value, b: Value): boolean {
    return this.#rules.isSame?.(a, b) ?? this.#serialize(a) === this.#serialize(b);
  }

  /** @internal */
  fire(type: EditEvent): void {
    if (type === 'input') this.control.fireInput();
    else if (type === 'change') this.control.fireChange();
    else this.control.fireRevert();
  }

  /** @internal */
  gestureChanged(isOpen: boolean): void {
    setOpenEdit(this.control, isOpen ? this.edit : null);
  }

  /** @internal */
  mistakeChanged(mistake: string): void {
    if (mistake) {
      this.hints.notify(mistake, MISTAKE_MS);
      this.control.revealProblem();
    } else {
      this.hints.hide();
      this.control.syncValidity();
    }
  }

  get #type(): AttributeType<Value | null> {
    return (
      this.#rules.type ?? { fallback: null, expected: 'a valid value', parse: (text) => this.#read(text) }
    );
  }

  get #initial(): Value | null {
    const rules = this.#rules;
    return rules.initial ? rules.initial() : readAttribute(this.control, 'value', this.#type);
  }

  #read(given: unknown): Value | null | undefined {
    return this.#rules.read ? this.#rules.read(given) : (given as Value);
  }

  #serialize(value: Value): string {
    return this.#rules.serialize?.(value) ?? (Array.isArray(value) ? value.join(' ') : String(value));
  }

  #accept(value: Value | null): void {
    this.#given = value;
    this.#givenIn = currentTurn();
    this.#value = this.#rules.accept(value, this.#mixed);
  }

  #replace(value: Value): void {
    this.dirty = true;
    this.#givenIn = -1;
    this.#value = this.#rules.accept(value, this.#mixed);
    this.sync();
  }
}
