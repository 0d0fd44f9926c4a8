import { partsOf } from '../numbers.js';
import type { PropertyOptions } from './options.js';

export type Kind = NonNullable<PropertyOptions['control']> | 'button' | 'folder';

const CSS_COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\(.*\))$/i;
const COLOR_NAME = /colou?r$/i;

/** The kinds that `kindOf` tells from others by the value alone, and the type of value that each can show. */
const KEPT: Partial<Record<Kind, string>> = { textInput: 'string', numberInput: 'number' };

const keptKinds = new WeakMap<object, Map<string, Kind>>();

/** Call when the user has edited a property. Its row then keeps its control, even if the text now looks like a colour. */
export function keepKind(holder: object, key: string, kind: Kind): void {
  if (KEPT[kind]) keptKinds.set(holder, (keptKinds.get(holder) ?? new Map()).set(key, kind));
}

/** The control that fits each of `values`, which are those of `holders`. It is nothing if no control does. */
export function commonKind(
  holders: readonly object[],
  key: string,
  values: readonly unknown[],
  options: PropertyOptions,
): Kind | undefined {
  const kinds = values.map((value, i) => {
    const [kind, kept] = [kindOf(key, value, options), keptKinds.get(holders[i])?.get(key)];
    return kind === 'color' && kept && KEPT[kept] === typeof value ? kept : kind;
  });
  const isAlike = (value: unknown): boolean => typeof value === typeof values[0];
  if (kinds.every((kind) => kind === kinds[0]))
    return kinds[0] === 'vector' && new Set(values.map((value) => partsOf(value).length)).size > 1
      ? undefined
      : kinds[0];
  // A text input can also show a colour that is text, and a number input any number.
  return values.every(isAlike) ? kinds.find((kind) => kind && KEPT[kind]) : undefined;
}

function kindOf(
  key: string,
  value: unknown,
  { choices, min, max, degrees }: PropertyOptions,
): Kind | undefined {
  if (choices) return 'select';
  switch (typeof value) {
    case 'boolean':
      return 'checkbox';
    case 'string':
      return CSS_COLOR.test(value) ? 'color' : 'textInput';
    case 'number':
      if (COLOR_NAME.test(key) && Number.isInteger(value) && value >= 0 && value <= 0xffffff) return 'color';
      return min !== undefined && max !== undefined && !degrees && Number.isFinite(value)
        ? 'slider'
        : 'numberInput';
    case 'function':
      return 'button';
    case 'object':
      try {
        return value === null ? undefined : kindOfObject(key, value as Record<string, unknown>);
      } catch {
        // One of its getters throws, which that getter's own row shows.
        return 'folder';
      }
    default:
      return undefined;
  }
}

function kindOfObject(key: string, value: Record<string, unknown>): Kind {
  const { length } = partsOf(value);
  const isList = typeof value.length === 'number';
  /** Any other property would be hidden by a control for these. */
  const hasOnly = (letters: string): boolean =>
    Object.keys(value).every(
      (name) => (name.length === 1 && letters.includes(name)) || /^(_|is[A-Z])/.test(name),
    );
  if ([value.r, value.g, value.b].every(Number.isFinite) && hasOnly('rgba')) return 'color';
  if (isList && length >= 3 && COLOR_NAME.test(key)) return 'color';
  return length >= 2 && (isList || hasOnly('xyzw')) ? 'vector' : 'folder';
}
