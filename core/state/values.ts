import { isSame } from '../base/same.js';
import { singleton } from '../base/singleton.js';
import { frameLoop } from '../engine/shared-parts.js';

export type StoreValue = number | string | boolean | readonly StoreValue[];
type Subscriber = (value: StoreValue | undefined) => void;

interface Subscription {
  readonly subscriber: Subscriber;
  readonly isApp: boolean;
}

/** Subscribers that set each other's keys get this many rounds in a frame. The rest waits for the next. */
const MAX_ROUNDS = 8;
const MAX_DEPTH = 32;

/** The store's values, and who has subscribed to them. Subscribers are notified of changes once a frame, in its update stage. */
class StoreValues {
  readonly #values = new Map<string, StoreValue>();
  readonly #subscriptions = new Map<string, Set<Subscription>>();
  /** What each changed key was when its subscribers were last notified. `null` has them notified again, whatever it is now. */
  #changed = new Map<string, StoreValue | undefined | null>();

  get(key: string): StoreValue | undefined {
    return this.#values.get(key);
  }

  keys(): string[] {
    return [...this.#values.keys()];
  }

  /** `undefined` deletes the key. */
  set(key: string, value: StoreValue | undefined): void {
    if (typeof key !== 'string')
      throw new TypeError(`A key of the store must be a string, not ${String(key)}`);
    const before = this.#values.get(key);
    const next = value === undefined ? value : frozen(key, value, 0);
    if (isSame(before, next)) return;
    if (next === undefined) this.#values.delete(key);
    else this.#values.set(key, next);
    if (!this.#subscriptions.has(key)) return;
    if (!this.#changed.has(key)) this.#changed.set(key, before);
    const loop = frameLoop();
    loop.addSystem('update', this.#notify);
    loop.requestFrame();
  }

  /** Returns a function that stops it. An app's subscribers are called last, so that they find the bound controls up to date. */
  subscribe(key: string, subscriber: Subscriber, isApp: boolean = false): () => void {
    if (typeof subscriber !== 'function')
      throw new TypeError(`A subscriber must be a function, not ${String(subscriber)}`);
    const subscription = { subscriber, isApp };
    const all = this.#subscriptions.get(key) ?? new Set();
    this.#subscriptions.set(key, all.add(subscription));
    // The subscriber may have read a value that is set back before the frame.
    this.touch(key);
    return () => void (all.delete(subscription) && all.size === 0 && this.#subscriptions.delete(key));
  }

  /** Notifies subscribers of a changed key even if it ends the frame as it began, since a control shows the steps between. */
  touch(key: string): void {
    if (this.#changed.has(key)) this.#changed.set(key, null);
  }

  readonly #notify = (): void => {
    for (let round = 0; round < MAX_ROUNDS && this.#changed.size > 0; round++) {
      const changed = this.#changed;
      this.#changed = new Map();
      for (const [key, before] of changed) if (!isSame(before, this.get(key))) this.#callSubscribers(key);
    }
  };

  #callSubscribers(key: string): void {
    const all = this.#subscriptions.get(key);
    if (!all) return;
    for (const subscription of [...all].sort(appLast)) {
      const { subscriber } = subscription;
      try {
        if (all.has(subscription)) subscriber(this.get(key));
      } catch (error) {
        reportError(error);
      }
    }
  }
}

export function storeValues(): StoreValues {
  return singleton(StoreValues);
}

function appLast(a: Subscription, b: Subscription): number {
  return Number(a.isApp) - Number(b.isApp);
}

/** Checks a value for the store. A list is copied and frozen, so that it cannot change without its subscribers being notified. */
export function frozen(key: string, value: unknown, depth: number): StoreValue {
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value) && depth < MAX_DEPTH)
    return Object.freeze(Array.from(value, (item) => frozen(key, item, depth + 1)));
  const what = Array.isArray(value)
    ? `lists nested over ${MAX_DEPTH} deep`
    : value === null
      ? 'null'
      : `a value of type ${typeof value}`;
  throw new TypeError(
    `The store holds numbers, strings, booleans and lists, so "${key}" cannot be set to ${what}`,
  );
}

export function asText(value: StoreValue | undefined): string {
  return Array.isArray(value) ? value.map(asText).join(', ') : String(value ?? '');
}
