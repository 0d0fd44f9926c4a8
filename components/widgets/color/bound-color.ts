import { rgb, toHex } from '../../../core/base/color.js';
import { clamp } from '../../../core/base/math.js';
import { formatHex } from './hsv.js';
import { parseColor } from './parse.js';

/** A three.js colour. Its own channels are linear, and these methods convert to and from sRGB. */
interface HexColor {
  getHex(): number;
  setHex(hex: number): unknown;
}

/** The ways in which programs hold a colour. */
export type ColorValue =
  string | number | ArrayLike<number> | { r: number; g: number; b: number; a?: number } | HexColor;

/** A colour of any of those types, as the picker sees it. */
export interface BoundColor {
  readonly shown: string | null;
  readonly opaque: boolean;
  /** The picked colour in the original's type. An object is changed in place, unless it is frozen. */
  convert(picked: string): unknown;
  /** For one that is changed in place: an object with its exact channels, and their keys. */
  readonly parts?: readonly [object, readonly string[]];
}

/** The full values of colour and alpha. They are remembered, because a darker colour no longer tells. */
const scales = new WeakMap<object, [number, number]>();

/** `max` is the full value of a channel, if it is known. */
export function bindColor(value: unknown, name: string | number, max?: number): BoundColor {
  const hexOf = (picked: string): number => toHex(parseColor(picked)!);
  if (typeof value === 'string' || value === null || value === undefined)
    return { shown: value ?? null, opaque: false, convert: (picked) => picked };
  if (typeof value === 'number') {
    if (!(Number.isInteger(value) && value >= 0 && value <= 0xffffff))
      throw new RangeError(`The colour "${name}" is ${value}, not a whole number from 0 to 0xffffff`);
    return { shown: formatHex(rgb(value)), opaque: true, convert: hexOf };
  }
  if (isHexColor(value)) {
    const convert = (picked: string): HexColor => (value.setHex(hexOf(picked)), value);
    return { shown: formatHex(rgb(value.getHex())), opaque: true, convert, parts: partsOfHex(value) };
  }
  return bindChannels(value as Record<string, number>, name, max);
}

function isHexColor(value: Partial<HexColor>): value is HexColor {
  return typeof value.getHex === 'function' && typeof value.setHex === 'function';
}

function partsOfHex(color: HexColor): BoundColor['parts'] {
  if ('r' in color) return [color, [...'rgb']];
  return [
    Object.defineProperty({}, 'hex', { get: () => color.getHex(), set: (hex) => color.setHex(hex) }),
    ['hex'],
  ];
}

function bindChannels(value: Record<string, number>, name: string | number, max?: number): BoundColor {
  const keys = value.length === undefined ? (value.a === undefined ? 'rgb' : 'rgba') : '0123';
  const channels = [...keys.slice(0, value.length)].map((key) => value[key]);
  if (channels.length < 3 || value.length > 4 || !channels.every(Number.isFinite))
    throw new TypeError(
      `The colour "${name}" must be a string, a number, a list of 3 or 4 numbers, { r, g, b } or a three.js colour`,
    );
  const [r, g, b, a = 1] = channels;
  const bytes = value.BYTES_PER_ELEMENT === 1;
  const last = scales.get(value);
  // Fractions above 1 are light that is brighter than white.
  const whole = Math.max(r, g, b) > 1 && [r, g, b].every(Number.isInteger);
  const full = max ?? (bytes || whole ? 255 : (last?.[0] ?? 1));
  const fullAlpha = bytes || (a > 1 && full > 1) ? full : (last?.[1] ?? 1);
  scales.set(value, [full, fullAlpha]);
  const unit = (channel: number, of: number = full): number => clamp(channel / of, 0, 1);
  return {
    shown: formatHex({ r: unit(r), g: unit(g), b: unit(b), a: unit(a, fullAlpha) }),
    opaque: channels.length === 3,
    parts: Object.isFrozen(value) ? undefined : [value, [...keys.slice(0, channels.length)]],
    convert(picked) {
      const color = parseColor(picked)!;
      const target = Object.isFrozen(value) ? structuredClone(value) : value;
      scales.set(target, [full, fullAlpha]);
      [color.r, color.g, color.b, color.a].slice(0, channels.length).forEach((channel, i) => {
        const scale = i < 3 ? full : fullAlpha;
        target[keys[i]] = scale === 255 ? Math.round(channel * scale) : channel * scale;
      });
      return target;
    },
  };
}
