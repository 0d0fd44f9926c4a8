import { frozen, type StoreValue, storeValues } from './values.js';

/** JSON has no NaN and no infinities, so those are written as `{ "number": "NaN" }`. */
export type PresetValue = number | string | boolean | { readonly number: string } | readonly PresetValue[];
/** Values by their keys, as plain JSON. */
export type Preset = Readonly<Record<string, PresetValue>>;

const NOT_FINITE = /^(NaN|-?Infinity)$/;
/** Deeper than the store takes, so that it is the store that says so. */
const MAX_DEPTH = 64;

export function snapshot(keys?: readonly string[]): Preset {
  if (keys !== undefined && !Array.isArray(keys))
    throw new TypeError(`snapshot() takes a list of keys, not ${String(keys)}`);
  const present = (keys ?? storeValues().keys()).filter((key) => storeValues().get(key) !== undefined);
  return Object.fromEntries(present.map((key) => [key, encode(storeValues().get(key)!)]));
}

/** It checks every value before it sets any. */
export function restore(preset: Preset): void {
  for (const [key, value] of readPreset(preset)) storeValues().set(key, value);
}

/** Throws if it is no object. Its values are not looked at. */
export function checkPreset(preset: Preset): void {
  if (Object.prototype.toString.call(preset) !== '[object Object]') {
    const given =
      typeof preset === 'string' ? 'text. Parse it first' : Array.isArray(preset) ? 'a list' : String(preset);
    throw new TypeError(`A preset must be an object of values by their keys, not ${given}`);
  }
}

/** A preset's keys and values, as the store holds them. It throws if any is bad. */
export function readPreset(preset: Preset): [string, StoreValue][] {
  checkPreset(preset);
  return Object.entries(preset).map(([key, value]) => [key, frozen(key, decode(value, 0), 0)]);
}

function encode(value: StoreValue): PresetValue {
  if (Array.isArray(value)) return value.map(encode);
  return typeof value === 'number' && !Number.isFinite(value) ? { number: String(value) } : value;
}

function decode(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) return depth < MAX_DEPTH ? value.map((item) => decode(item, depth + 1)) : value;
  const { number, ...rest } = (typeof value === 'object' && (value as Record<string, unknown> | null)) || {};
  return typeof number === 'string' && NOT_FINITE.test(number) && Object.keys(rest).length === 0
    ? Number(number)
    : value;
}
