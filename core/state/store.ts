import { COMMON_ATTRIBUTES, defineDirective, watchPage } from './binder.js';
import { attributeWriter, isTruthy, keepBound } from './bound-attribute.js';
import { bindModel } from './model.js';
import { persist } from './persist.js';
import { type Preset, restore, snapshot } from './presets.js';
import { getValue, setValue, type StoreValue, subscribe } from './values.js';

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

defineDirective(/^model$/, ['model'], (element, _name, key) => bindModel(element, key));

defineDirective(
  /^bind-/,
  COMMON_ATTRIBUTES.map((name) => `bind-${name}`),
  (element, attribute, written) => {
    const name = attribute.slice('bind-'.length);
    const write = attributeWriter(element, name);
    if (!write) return undefined;
    const key = written.replace(/^!/, '');
    const show = (value: StoreValue | undefined): void => write(key === written ? value : !isTruthy(value));
    const showStored = (): void => {
      if (key !== written || getValue(key) !== undefined) show(getValue(key));
    };
    const stops = [keepBound(element, name, showStored)];
    showStored();
    stops.push(subscribe(key, show));
    return () => stops.forEach((stop) => stop());
  },
);

export const store: Store = {
  get(key) {
    watchPage();
    return getValue(key);
  },
  set(key, value) {
    if (value === undefined) throw new TypeError(`"${key}" cannot be set to undefined. Use store.delete()`);
    watchPage();
    setValue(key, value);
  },
  update: (key, change) => store.set(key, change(getValue(key))),
  delete: (key) => setValue(key, undefined),
  subscribe(key, subscriber) {
    watchPage();
    return subscribe(key, subscriber, true);
  },
  snapshot,
  restore(preset) {
    watchPage();
    restore(preset);
  },
  persist(name, keys) {
    watchPage();
    return persist(name, keys);
  },
};
