/* A property of the app's objects, as a control edits it. This file touches no DOM. */
import { isSame } from '../../core/base/same.js';
import type { PerObject } from '../../core/edits/edit.js';

export type Holder = Record<string | number, unknown>;

/** Translates between what an object holds and what a control shows. */
export interface Codec<Shown> {
  show(held: unknown): Shown;
  /** What the object is to hold for `shown`. It may change `held` in place. Returning `held` as it is changes nothing. */
  hold(shown: Shown, held: unknown): unknown;
  /** For a value that `hold` changes in place: an object with the parts that it changes, and their keys. */
  partsOf?(held: unknown): readonly [parts: object, keys: readonly string[]] | undefined;
  /** Applies to an object's `own` value what the user changed from `last` to `shown`. Without it, all get `shown`. */
  merge?(own: Shown, last: Shown, shown: Shown, wasMixed: boolean): Shown;
}

/** The codec of a value that a control shows as it is. */
export const plain: Codec<unknown> = { show: (held) => held, hold: (shown) => shown };

/** The values of a property's parts. A value that is replaced whole is one part. */
type Parts = Map<string | typeof WHOLE, unknown>;
const WHOLE = Symbol('whole');

const whole = (value: unknown): Parts => new Map([[WHOLE, value]]);

/** For an app that replaces its object with a copy at each change: the copy of each object that has been replaced. */
const copies = new WeakMap<Holder, Holder>();

function latestOf(holder: Holder): Holder {
  let latest = holder;
  while (copies.has(latest)) latest = copies.get(latest)!;
  return latest;
}

/** Accessors do not count, since they stand for something else. */
function isCopy(holder: Holder, copy: Holder): boolean {
  const [own, copied] = [holder, copy].map((each) => Object.entries(Object.getOwnPropertyDescriptors(each)));
  return (
    own.length > 0 &&
    own.length === copied.length &&
    own.every(([key, { value, get }], i) => !get && key === copied[i][0] && isSame(value, copied[i][1].value))
  );
}

/** One key of one or several objects. */
export class Property<Shown> {
  /** `afterWrite` is told of each object that has changed, also by undo. */
  constructor(
    private readonly given: readonly Holder[],
    readonly key: string | number,
    readonly codec: Codec<Shown>,
    readonly afterWrite?: (holder: Holder) => void,
  ) {
    // An object that the app shows again is not replaced after all.
    for (const holder of given) copies.delete(holder);
  }

  get holders(): readonly Holder[] {
    return this.given.map(latestOf);
  }

  /** Call just after a write. Where `next` has a new, exact copy of an object, edits and undo go to that from now on. */
  followCopies(next: Property<Shown>, known: WeakSet<Holder> | undefined): void {
    this.holders.forEach((holder, i) => {
      const copy = next.given[i];
      if (copy && copy !== holder && !known?.has(copy) && isCopy(holder, copy)) copies.set(holder, copy);
    });
  }

  /** What each object holds, as the control shows it. */
  values(): Shown[] {
    return this.holders.map((holder) => this.codec.show(holder[this.key]));
  }

  /** Whether `other` is the same key of the same objects. */
  equals(other: Property<Shown>): boolean {
    return this.key === other.key && isSame(this.holders, other.holders);
  }
}

/** What one edit has written to a property. It remembers each object's own value, exactly and part by part. */
export class PropertyChange<Shown> {
  readonly #first: readonly Shown[];
  readonly #before: readonly Parts[];
  readonly #after: readonly Parts[];

  constructor(readonly property: Property<Shown>) {
    this.#first = property.values();
    this.#before = property.holders.map(() => new Map());
    this.#after = property.holders.map(() => new Map());
  }

  /** Whether every object is as it was. */
  get isEmpty(): boolean {
    return this.#before.every((parts, i) =>
      [...parts].every(([part, old]) => isSame(old, this.#after[i].get(part))),
    );
  }

  /** Gives each object what `valueFor` makes of its own value. */
  write(valueFor: PerObject<Shown>): void {
    const { holders, key, codec, afterWrite } = this.property;
    // All are worked out first, since two objects may share one vector.
    const values = this.property.values().map((own, i) => valueFor(own, this.#first[i]));
    holders.forEach((holder, i) => {
      const old = this.#partsIn(holder);
      const held = holder[key];
      const next = codec.hold(values[i], held);
      // A getter may have given a copy, and there may be no setter.
      if (Object.is(next, held)) Reflect.set(holder, key, next);
      else holder[key] = next;
      // Not read back, since a setter may take effect later.
      for (const [part, value] of old.has(WHOLE) ? whole(next) : this.#partsIn(holder)) {
        if (!old.has(part) || (Object.is(value, old.get(part)) && !this.#before[i].has(part))) continue;
        if (!this.#before[i].has(part)) this.#before[i].set(part, old.get(part));
        this.#after[i].set(part, value);
      }
      afterWrite?.(holder);
    });
  }

  undo(): void {
    this.#restore(this.#before);
  }

  redo(): void {
    this.#restore(this.#after);
  }

  #partsIn(holder: Holder): Parts {
    const held = holder[this.property.key];
    const [parts, keys] = this.property.codec.partsOf?.(held) ?? [];
    return keys ? new Map(keys.map((key) => [key, Reflect.get(parts!, key)])) : whole(held);
  }

  #restore(states: readonly Parts[]): void {
    const { holders, key, codec, afterWrite } = this.property;
    holders.forEach((holder, i) => {
      if (states[i].size === 0) return;
      if (states[i].has(WHOLE)) holder[key] = states[i].get(WHOLE);
      else {
        const held = holder[key];
        const [parts] = codec.partsOf?.(held) ?? [];
        if (parts) Object.assign(parts, Object.fromEntries(states[i]));
        Reflect.set(holder, key, held);
      }
      afterWrite?.(holder);
    });
  }
}
