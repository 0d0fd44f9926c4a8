import { isSame } from '../../core/base/same.js';
import type { Edit } from '../../core/edits/edit.js';
import { offerStep } from '../../core/element/steps.js';
import { afterNextEdit, editOf, interruptEdits, openEdits } from '../../core/input/open-edits.js';
import type { Entry } from './entry.js';
import { type Codec, type Holder, plain, Property, PropertyChange } from './property.js';

/** The keys of an object whose values have this type. */
export type KeyOf<Held, Value> = {
  [Key in keyof Held]-?: Held[Key] extends Value ? Key : never;
}[keyof Held] &
  (string | number);

/** What `inspect` gives a method of `ui` in place of one object. */
export class Holders {
  constructor(
    readonly all: readonly Holder[],
    readonly afterWrite: (holder: Holder) => void,
  ) {}
}

export function propertyOf<Shown = unknown>(
  holder: unknown,
  key: string | number,
  codec: Codec<Shown> = plain as Codec<Shown>,
): Property<Shown> {
  if (holder instanceof Holders) return new Property(holder.all, key, codec, holder.afterWrite);
  return new Property([checkHolder(holder, key)], key, codec);
}

export function checkHolder(holder: unknown, key: string | number): Holder {
  if (typeof holder !== 'object' || holder === null || !(key in holder))
    throw new TypeError(`A control needs an object that has the property "${key}"`);
  return holder as Holder;
}

/** How one kind of control is read and set. */
export interface ControlAccess<Control, Shown> {
  read(control: Control): Shown;
  /** `values` has one for each object. */
  show(control: Control, values: readonly Shown[]): void;
  /** Defaults to setting `mixed` if the values differ. */
  showMixed?(control: Control, values: readonly Shown[]): void;
  /** Whether what the user has entered may be stored. */
  isValid?(control: Control): boolean;
}

export function differ(values: readonly unknown[]): boolean {
  return values.some((value) => !isSame(value, values[0]));
}

/** For a control that shows the first object's value in its `value`. */
export const byValue: ControlAccess<{ value: unknown }, unknown> = {
  read: ({ value }) => value,
  show(control, [first]) {
    if (first !== null && control.value !== first) control.value = first;
  },
};

/** For a check box or a switch. A mixed one is not checked, so that a click switches all objects on. */
export const byChecked: ControlAccess<{ checked: boolean }, unknown> = {
  read: ({ checked }) => checked,
  show: (control, values) => void (control.checked = values.every(Boolean)),
};

/** Shows `property` in the entry's control for this run, and stores the user's edits in it. */
export function bind<Control, Shown>(
  entry: Entry,
  property: Property<Shown>,
  access: ControlAccess<Control, Shown>,
): void {
  const binding = (entry.binding ??= new Binding(entry, property, access as ControlAccess<unknown, Shown>));
  (binding as Binding<Shown>).follow(property, access as ControlAccess<unknown, Shown>);
}

/** Joins a control to a property. An edit stays with the objects that it began on, whatever later runs bind. */
class Binding<Shown> {
  readonly #element: HTMLElement;
  readonly #edit: Edit<Shown>;
  #property: Property<Shown>;
  #access: ControlAccess<unknown, Shown>;
  /** The values that the control was last given, until it may show something else. */
  #shown: readonly Shown[] | undefined;
  /** What the control held before the latest `input`. */
  #last!: Shown;
  #showsSeveral = false;
  /** What the unfinished edit has written, and what the control held before it. */
  #change: PropertyChange<Shown> | undefined;
  #from: Shown | undefined;
  /** The control holds text that may not be stored. */
  #isRefused = false;
  /** Undo or redo is firing the control's events, which must not count as a new edit. */
  #isRestoring = false;
  /** How often the app's function has run since the control's latest `input`. */
  #runsSinceInput = Infinity;
  /** The objects that it has shown before. One of those is no copy, however alike. */
  #earlier: WeakSet<Holder> | undefined;

  constructor(
    private readonly entry: Entry,
    property: Property<Shown>,
    access: ControlAccess<unknown, Shown>,
  ) {
    const element = (this.#element = entry.element);
    this.#property = property;
    this.#access = access;
    this.#edit = editOf(element) as Edit<Shown>;
    this.#edit.showBound = () => this.#refresh();
    const listen = (type: string, handle: () => void): void =>
      element.addEventListener(type, (event) => {
        if (event.target !== element || this.#isRestoring) return;
        this.#refresh();
        handle();
      });
    listen('input', () => this.#onInput());
    element.addEventListener('input', () => (this.#runsSinceInput = 0));
    entry.listen('input');
    listen('change', () => this.#onChange());
    listen('ui-revert', () => this.#revert());
  }

  /** Has the next run set the control, whatever it was last given. */
  forget(): void {
    this.#shown = undefined;
  }

  follow(property: Property<Shown>, access: ControlAccess<unknown, Shown>): void {
    // The app copies its object in the run that tells it of the change, so the copy comes with the run after.
    if (this.#runsSinceInput++ < 2) this.#property.followCopies(property, this.#earlier);
    if (!property.equals(this.#property)) {
      const open = openEdits(this.#element);
      if (open.some(({ mistake }) => mistake)) interruptEdits('finish', this.#element);
      else if (open.length > 0) return afterNextEdit(this.entry.runner.request);
      this.#change = undefined;
      for (const holder of this.#property.holders) (this.#earlier ??= new WeakSet()).add(holder);
    }
    this.#property = property;
    this.#access = access;
    if (!this.#isRefused) this.#show();
  }

  #refresh(): void {
    this.forget();
    this.entry.runner.request();
  }

  #show(): void {
    const [element, access, values] = [this.#element, this.#access, this.#property.values()];
    if (isSame(values, this.#shown)) return;
    this.#shown = values;
    access.show(element, values);
    // One object leaves `mixed` to the app, and an unfinished edit leaves it to the control.
    if ((values.length > 1 || this.#showsSeveral) && !this.#edit.before) {
      if (access.showMixed) access.showMixed(element, values);
      else element.toggleAttribute('mixed', differ(values));
      this.#showsSeveral = values.length > 1;
    }
    this.#last = access.read(element);
    this.entry.runner.unsettled ||= !this.entry.isNew;
  }

  #onInput(): void {
    const { perObject, reverting, before } = this.#edit;
    if (reverting) return this.#revert();
    if (this.#access.isValid?.(this.#element) === false) {
      this.#revert();
      return void (this.#isRefused = true);
    }
    const [last, shown] = [this.#last, this.#access.read(this.#element)];
    const { codec } = this.#property;
    const wasMixed = before?.mixed.includes(true) ?? false;
    this.#isRefused = false;
    this.#last = shown;
    if (!this.#change) this.#from = last;
    (this.#change ??= new PropertyChange(this.#property)).write(
      perObject ?? ((own) => codec.merge?.(own, last, shown, wasMixed) ?? shown),
    );
  }

  #revert(): void {
    this.#change?.undo();
    this.#change = undefined;
    this.#isRefused = false;
    this.#last = this.#access.read(this.#element);
  }

  #onChange(): void {
    const [change, element] = [this.#change, this.#element];
    this.#change = undefined;
    this.#isRefused = false;
    if (!change || change.isEmpty) return;
    offerStep(element, {
      label: element.getAttribute('label') ?? element.textContent,
      subject: element,
      from: this.#from,
      to: this.#last,
      undo: () => this.#travel(change, 'undo'),
      redo: () => this.#travel(change, 'redo'),
      travelSilently: (direction) => change[direction](),
    });
  }

  /** If the control still shows the same objects, it fires `input` and `change`, so that the app's listeners follow. */
  #travel(change: PropertyChange<Shown>, direction: 'undo' | 'redo'): void {
    change[direction]();
    this.#refresh();
    if (!this.#element.isConnected || !change.property.equals(this.#property)) return;
    this.#show();
    this.#isRestoring = true;
    this.#element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.#element.dispatchEvent(new Event('change', { bubbles: true }));
    this.#isRestoring = false;
  }
}
