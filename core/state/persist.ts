import { warnOnce } from '../base/report.js';
import { isSame } from '../base/same.js';
import { later } from '../base/timing.js';
import { hasPage, home } from '../base/windows.js';
import { checkPreset, type Preset, readPreset, snapshot } from './presets.js';
import { type StoreValue, storeValues } from './values.js';

/** A drag changes its key in every frame, and writing to storage blocks. */
const SAVE_AFTER_MS = 300;

const kindOf = (value: StoreValue): string => (Array.isArray(value) ? 'list' : typeof value);

/** The preset in `localStorage`, without any value that is damaged. It is empty if there is none, or it cannot be read. */
function load(name: string): Preset {
  const isSound = (read: () => unknown): boolean => {
    try {
      read();
      return true;
    } catch (error) {
      warnOnce(`values kept as "${name}" were not loaded. ${String(error)}`);
      return false;
    }
  };
  let preset: Preset = {};
  if (!isSound(() => checkPreset((preset = JSON.parse(home.localStorage.getItem(name) ?? '{}') as Preset))))
    return {};
  return Object.fromEntries(
    Object.entries(preset).filter(([key, value]) => isSound(() => readPreset({ [key]: value }))),
  );
}

function restoreKeys(name: string, keys: readonly string[]): void {
  for (const [key, kept] of readPreset(load(name))) {
    if (!keys.includes(key)) continue;
    const wanted = kindOf(storeValues().get(key) ?? kept);
    if (kindOf(kept) === wanted) storeValues().set(key, kept);
    else warnOnce(`"${key}" is a ${wanted}, so the ${kindOf(kept)} kept for it in "${name}" was not loaded.`);
  }
}

/** Loads keys from a preset in `localStorage`, and saves them there as they change. Returns a function that stops it. */
export function persist(name: string, keys: readonly string[]): () => void {
  if (typeof name !== 'string' || !name)
    throw new TypeError(`persist() needs a name to keep the values under, not ${JSON.stringify(name)}`);
  if (!Array.isArray(keys)) throw new TypeError(`persist() takes a list of keys, not ${String(keys)}`);
  if (!hasPage) return () => {};
  restoreKeys(name, keys);
  const known = new Map(keys.map((key) => [key, storeValues().get(key)]));
  let cancelSave: (() => void) | null = null;

  /** Writes only the keys that have changed, so that untouched defaults and another tab's changes stay as they are. */
  function save(): void {
    cancelSave?.();
    cancelSave = null;
    const changed = [...known.keys()].filter((key) => !isSame(known.get(key), storeValues().get(key)));
    if (changed.length === 0) return;
    const others = Object.entries(load(name)).filter(([key]) => !changed.includes(key));
    try {
      home.localStorage.setItem(
        name,
        JSON.stringify({ ...Object.fromEntries(others), ...snapshot(changed) }),
      );
      for (const key of changed) known.set(key, storeValues().get(key));
    } catch (error) {
      warnOnce(`the values of "${name}" were not saved. ${String(error)}`);
    }
  }

  const stops = keys.map((key) =>
    storeValues().subscribe(key, () => (cancelSave ??= later(save, SAVE_AFTER_MS))),
  );
  const listening = new AbortController();
  // A phone may discard a hidden page without `pagehide`.
  for (const type of ['pagehide', 'visibilitychange'])
    home.addEventListener(type, save, { signal: listening.signal });
  return () => {
    if (listening.signal.aborted) return;
    save();
    listening.abort();
    for (const stop of stops) stop();
  };
}
