import { shift } from './decimal.js';
import type { Range } from './range.js';
import { parseTypedNumber, plainDigits } from './typed-number.js';

const NUMBER = /[+-]?\.?\d(?:[\d.,]*\d)?/;
/** The powers of ten by which formats scale a value: none, percent, and the prefixes of units. */
const SCALES = [0, -2, 2, 3, -3, 6, -6, 9];
/** A range is searched at this many places at most. */
const SAMPLES = 2000;

/** Text as its first number and the rest. Case, spaces and the kind of minus sign do not count. */
function split(text: string): [digits: string, rest: string] {
  const plain = plainDigits(text).toLowerCase();
  return [NUMBER.exec(plain)?.[0] ?? '', plain.replace(NUMBER, '#')];
}

/** Each step of a range, or with many steps some of them. It is empty for a range with an open end. */
function samplesOf(range: Range): number[] {
  if (Math.max(-range.min, range.max) === Number.MAX_VALUE) return [];
  const count = Math.min(SAMPLES, (range.max - range.min) / (range.steps?.step ?? 0)) || 1;
  return Array.from({ length: count + 1 }, (_, i) => range.sanitize(range.min + range.share(i / count)));
}

/**
 * The value that `format` writes as `typed`, or `undefined` if it finds none. It tries the current value, then the number
 * in the text, as in "-6 dB" or "40%", and then the values of the range, for words such as "Off".
 */
export function readFormat(
  typed: string,
  format: (value: number) => string,
  current: number,
  range: Range,
): number | undefined {
  const [digits, rest] = split(typed);
  const isTyped = (value: number): boolean => String(split(format(value))) === `${digits},${rest}`;
  if (!Number.isNaN(current) && isTyped(current)) return current;

  // A comma before three digits parts thousands if the format writes them so, as in "$1,200".
  const grouped = parseTypedNumber(digits.replace(/[.,](?=\d{3}(?!\d))/g, ''))?.value;
  const isGrouped = grouped !== undefined && split(format(grouped))[0].startsWith(digits);
  const number = isGrouped ? grouped : parseTypedNumber(digits)?.value;
  const scaled =
    number === undefined ? [] : SCALES.flatMap((power) => [shift(number, power), shift(-number, power)]);
  // "55.5 °C" is meant as typed, also where the format shows no decimals.
  const roundsTo = (value: number): boolean => {
    const [shownDigits, shownRest] = split(format(value));
    const shown = parseTypedNumber(shownDigits);
    return (
      shownRest === rest && shown !== null && Math.abs(shown.value - number!) <= shift(0.5, -shown.places)
    );
  };
  return scaled.find(isTyped) ?? scaled.find(roundsTo) ?? samplesOf(range).find(isTyped);
}
