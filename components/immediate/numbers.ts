import { clamp } from '../../core/base/math.js';
import { bind, type ControlAccess, differ, propertyOf } from './binding.js';
import type { Codec } from './property.js';
import type { ItemOf, Ui } from './ui.js';

export interface Angular {
  /** The property is in radians, and is shown in degrees. */
  readonly degrees?: boolean;
}

/** A list, or an object such as a three.js vector. */
export type Numbers = ArrayLike<number> | { x: number; y: number; z?: number; w?: number };

type Parts = Record<string, number>;

const DEGREE = Math.PI / 180;
/** An angle that has been through a quaternion comes back with noise below this many decimals. */
const ANGLE_PLACES = 9;

export function angleUnit(degrees: boolean | undefined): { unit?: string } {
  return degrees ? { unit: '°' } : {};
}

export function shownNumber(held: number, degrees: boolean | undefined): number {
  return degrees ? Number((held / DEGREE).toFixed(ANGLE_PLACES)) + 0 : held;
}

export function heldNumber(shown: number, degrees: boolean | undefined): number {
  return degrees ? shown * DEGREE : shown;
}

/** The keys of the numbers in a list or a vector. It is empty for anything else. */
export function partsOf(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const held = value as Record<string, unknown>;
  if (typeof held.length !== 'number') {
    const axes = [...'xyzw'].filter((axis) => typeof held[axis] === 'number');
    return 'xyzw'.startsWith(axes.join('')) ? axes : [];
  }
  const keys = held.length <= 4 ? Array.from({ length: held.length }, (_, i) => String(i)) : [];
  return keys.every((key) => typeof held[key] === 'number') ? keys : [];
}

/** A list or a vector is changed in place, unless it is frozen. An emptied part keeps its number. */
export function numbersCodec(degrees: boolean | undefined): Codec<readonly number[]> {
  const show = (held: unknown): number[] =>
    partsOf(held).map((part) => shownNumber((held as Parts)[part], degrees));
  return {
    show,
    hold(shown, held) {
      const [parts, before] = [partsOf(held), show(held)];
      const changed = parts.filter((_, i) => i in shown && !Number.isNaN(shown[i]) && shown[i] !== before[i]);
      const target = (changed.length > 0 && Object.isFrozen(held) ? structuredClone(held) : held) as Parts;
      for (const part of changed) target[part] = heldNumber(shown[parts.indexOf(part)], degrees);
      return target;
    },
    partsOf: (held) => (Object.isFrozen(held) ? undefined : [held as object, partsOf(held)]),
    // A part that the user has not changed may show clamped or rounded.
    merge: (own, last, shown, wasMixed) =>
      shown.map((part, i) => (!wasMixed && Object.is(part, last[i]) ? own[i] : part)),
  };
}

type Numbered = { get value(): readonly number[]; set value(given: unknown); mixedParts: readonly boolean[] };

/** A track has no place for a number that is not finite, so that shows at an end. */
const onTrack: ControlAccess<Numbered, readonly number[]> = {
  read: ({ value }) => value,
  show: (control, [first]) =>
    void (control.value = first.map((part) => clamp(part || 0, -Number.MAX_VALUE, Number.MAX_VALUE))),
};

const inFields: ControlAccess<Numbered, readonly number[]> = {
  read: ({ value }) => value,
  show: (control, [first]) => void (control.value = first),
  showMixed: (control, values) =>
    void (control.mixedParts = values[0].map((_, i) => differ(values.map((each) => each[i])))),
};

/** A control for a list or a vector of two to `most` numbers. @internal */
export function bindNumbers<Tag extends 'ui-vector' | 'ui-range' | 'ui-pad'>(
  ui: Ui,
  tag: Tag,
  most: number,
  holder: unknown,
  key: string | number,
  { degrees, ...options }: Angular,
): ItemOf<Tag> {
  const property = propertyOf(holder, key, numbersCodec(degrees));
  const values = property.values();
  if (values.some(({ length }) => length < 2 || length > most))
    throw new TypeError(`"${key}" must be a list or an { x, y } of ${most > 2 ? `2 to ${most}` : 2} numbers`);
  const isVector = tag === 'ui-vector';
  const empty = isVector && values[0].includes(NaN) && { placeholder: 'NaN' };
  const [item, entry] = ui.add(tag, { id: key, label: key, ...empty, ...angleUnit(degrees), ...options });
  bind(entry, property, isVector ? inFields : onTrack);
  return item;
}
