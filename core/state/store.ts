import { binder } from './binder.js';
import { persist } from './persist.js';
import { type Preset, restore, snapshot } from './presets.js';
import { type StoreValue, storeValues } from './values.js';

/** Shared values, by key. Give it a type for your keys with `store as Store<{ count: number }>`. */
export interface Store<Values = Record<string, StoreValue>> {
  get<Key extends keyof Values & string>(key: Key): Values[Key] | undefined;
  set<Key extends keyof Values & string>(key: Key, value: Values[Key]): void;
  update<Key extends keyof Values & string>(
    key: Key,
    change: (value: Values[Key] | undefined) => Values[Key],
  ): void;
  delete(key: keyof Values & string): void;
  /** Calls back once in each frame in which the value has changed. Returns a function that stops it. */
  subscribe<Key extends keyof Values & string>(
    key: Key,
    subscriber: (value: Values[Key] | undefined) => void,
  ): () => void;
  /** The values of these keys, or of all, as plain JSON. */
  snapshot(keys?: readonly (keyof Values & string)[]): Preset;
  /** Sets the keys of a snapshot, and leaves the others. A bad one throws, and changes nothing. */
  restore(preset: Preset): void;
  /** Loads these keys from `localStorage`, and saves them there under `name` as they change. Returns a function that stops it. */
  persist(name: string, keys: readonly (keyof Values & string)[]): () => void;
}

function set(key: string, value: StoreValue): void {
  if (value === undefined) throw new TypeError(`"${key}" cannot be set to undefined. Use store.delete()`);
  binder().watchPage();
  storeValues().set(key, value);
}

export const store: Store = {
  get(key) {
    binder().watchPage();
    return storeValues().get(key);
  },
  set,
  update: (key, change) => set(key, change(storeValues().get(key))),
  delete: (key) => storeValues().set(key, undefined),
  subscribe(key, subscriber) {
    binder().watchPage();
    return storeValues().subscribe(key, subscriber, true);
  },
  snapshot,
  restore(preset) {
    binder().watchPage();
    restore(preset);
  },
  persist(name, keys) {
    binder().watchPage();
    return persist(name, keys);
  },
};
