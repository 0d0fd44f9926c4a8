import { phrase } from '../base/phrases.js';
import type { Reading } from '../edits/edit.js';
import { decimalPlaces, tidy } from '../values/decimal.js';
import type { Range } from '../values/range.js';
import { readFormat } from '../values/read-format.js';
import { operate, parseTypedNumber, type TypedNumber, withoutUnit } from '../values/typed-number.js';
import { callSafely, type Format, type Notation } from './notation.js';

/** The decimal keypad of iOS has no minus. */
export function keyboardFor({ lowest }: Range): string {
  return lowest < 0 ? 'text' : 'decimal';
}

/** Reads one number in a control's notation. It gives `null` for any other text. */
export function readNumber(
  notation: Notation,
  typed: string,
  current: number,
  range: Range,
): TypedNumber | null {
  const withPlaces = (value: number | null | undefined): TypedNumber | null =>
    Number.isFinite(value) ? { value: value!, places: Math.min(decimalPlaces(value!), 6) } : null;
  const readBack = (format: Format): number | undefined =>
    readFormat(typed, (value) => String(format(value)), current, range);
  return (
    withPlaces(callSafely(notation.parse, typed)) ??
    parseTypedNumber(withoutUnit(typed, notation.control.unit)) ??
    withPlaces(notation.format && callSafely(readBack, notation.format))
  );
}

/**
 * Reads a number, or a change such as `+=1`, for a `TextEditor`. `take` gets a function from an old value to the new one,
 * and the decimals that were typed.
 */
export function readChange(
  notation: Notation,
  typed: string,
  current: number,
  range: Range,
  take: (from: (old: number) => number, places: number) => void,
): Reading | undefined {
  if (!typed.trim()) return undefined;
  const [, operator, operand] = /^\s*(?:([-+*/])=)?([^]*)/.exec(typed)!;
  const number = readNumber(notation, operand, current, range);
  const from = (old: number): number =>
    operator ? tidy(operate(operator, old, number!.value)) : number!.value;
  if (number && Number.isFinite(from(current)))
    return () => take((old) => range.sanitize(from(old)), number.places);
  return phrase(notation.control, 'not_a_number', 'Not a number: %{text}', { text: typed });
}
