import { isSame } from '../base/same.js';
import { engine } from '../engine/engine.js';

export type StoreValue = number | string | boolean | readonly StoreValue[];
type Subscriber = (value: StoreValue | undefined) => void;

/** Subscribers that set each other's keys get this many rounds in a frame. The rest waits for the next. */
const MAX_ROUNDS = 8;
const MAX_DEPTH = 32;

const values = new Map<string, StoreValue>();
const subscribers = new Map<string, Set<Subscriber>>();
const ofApp = new WeakSet<Subscriber>();
/** So that an app's subscriber finds the bound controls up to date. */
const bindingsFirst = (a: Subscriber, b: Subscriber): number => Number(ofApp.has(a)) - Number(ofApp.has(b));
/** What each changed key was when its subscribers last heard. */
let changed = new Map<string, StoreValue | undefined | null>();

export function getValue(key: string): StoreValue | undefined {
  return values.get(key);
}

export function allValues(): ReadonlyMap<string, StoreValue> {
  return values;
}

/** `undefined` deletes it. */
export function setValue(key: string, value: StoreValue | undefined): void {
  if (typeof key !== 'string') throw new TypeError(`A key of the store must be a string, not ${String(key)}`);
  const [before, next] = [values.get(key), value === undefined ? value : frozen(key, value, 0)];
  if (isSame(before, next)) return;
  if (next === undefined) values.delete(key);
  else values.set(key, next);
  if (!subscribers.has(key)) return;
  if (!changed.has(key)) changed.set(key, before);
  engine().loop.addSystem('update', notify);
  engine().loop.requestFrame();
}

export function subscribe(key: string, subscriber: Subscriber, isApp: boolean = false): () => void {
  if (typeof subscriber !== 'function')
    throw new TypeError(`A subscriber must be a function, not ${String(subscriber)}`);
  const own: Subscriber = (value) => subscriber(value);
  if (isApp) ofApp.add(own);
  const all = subscribers.get(key) ?? new Set();
  subscribers.set(key, all.add(own));
  // It may have read a value that is about to be set back.
  touch(key);
  return () => void (all.delete(own) && all.size === 0 && subscribers.delete(key));
}

/** Has subscribers hear of a key even if it ends the frame as it began. A control shows the steps between. */
export function touch(key: string): void {
  if (changed.has(key)) changed.set(key, null);
}

function notify(): void {
  for (let round = 0; round < MAX_ROUNDS && changed.size > 0; round++) {
    const keys = changed;
    changed = new Map();
    for (const [key, before] of keys) {
      const all = subscribers.get(key);
      for (const subscriber of isSame(before, values.get(key)) ? [] : [...(all ?? [])].sort(bindingsFirst)) {
        try {
          if (all!.has(subscriber)) subscriber(values.get(key));
        } catch (error) {
          reportError(error);
        }
      }
    }
  }
}

/** A list is copied, so that it cannot change unheard. */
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
