import { phrase, withDecimalMark } from '../base/phrases.js';
import type { Reading } from '../edits/edit.js';
import { decimalPlaces, tidy } from '../values/decimal.js';
import type { Range } from '../values/range.js';
import { readFormat } from '../values/read-format.js';
import { operate, parseTypedNumber, type TypedNumber } from '../values/typed-number.js';
import { withoutUnit, withUnit } from '../values/units.js';

export type Format = (value: number) => string;
export type Parse = (text: string) => number | null | undefined;

/** A function of the app's that throws is reported, and gives nothing. */
export function callSafely<Given, Result>(
  call: ((given: Given) => Result) | null,
  given: Given,
): Result | null {
  try {
    return call && call(given);
  } catch (error) {
    reportError(error);
    return null;
  }
}

export function checkFunction<Given>(
  control: Element,
  name: string,
  given: Given | null | undefined,
): Given | null {
  if (given !== null && given !== undefined && typeof given !== 'function')
    throw new TypeError(`<${control.localName}>.${name} must be a function or null, not ${String(given)}`);
  return given ?? null;
}

/** The decimal keypad of iOS has no minus. */
export function keyboardFor({ lowest }: Range): string {
  return lowest < 0 ? 'text' : 'decimal';
}

/** How a control writes its numbers and reads them back: with its unit, or with the app's `format` and `parse`. */
export class Notation {
  format: Format | null = null;
  parse: Parse | null = null;

  constructor(private readonly control: HTMLElement & { readonly unit: string }) {}

  /** `digits` is how `value` is written when there is no format. */
  shown(value: number, digits: string): string {
    return String(callSafely(this.format, value) ?? withUnit(this.local(digits), this.control.unit));
  }

  local(digits: string): string {
    return withDecimalMark(this.control, digits);
  }

  /** What a text field starts with: the format only if the app reads it back itself. */
  editable(value: number, digits: string): string {
    return this.format && this.parse ? this.shown(value, digits) : this.local(digits);
  }

  /** Reads one number. It gives `null` for any other text. */
  read(typed: string, current: number, range: Range): TypedNumber | null {
    const withPlaces = (value: number | null | undefined): TypedNumber | null =>
      Number.isFinite(value) ? { value: value!, places: Math.min(decimalPlaces(value!), 6) } : null;
    const readBack = (format: Format): number | undefined =>
      readFormat(typed, (value) => String(format(value)), current, range);
    return (
      withPlaces(callSafely(this.parse, typed)) ??
      parseTypedNumber(withoutUnit(typed, this.control.unit)) ??
      withPlaces(this.format && callSafely(readBack, this.format))
    );
  }

  /**
   * Reads a number, or a change such as `+=1`, for a `TextEditor`. `take` gets a function from an old value to the new one,
   * and the decimals that were typed.
   */
  reading(
    typed: string,
    current: number,
    range: Range,
    take: (from: (old: number) => number, places: number) => void,
  ): Reading | undefined {
    if (!typed.trim()) return undefined;
    const [, operator, operand] = /^\s*(?:([-+*/])=)?([^]*)/.exec(typed)!;
    const number = this.read(operand, current, range);
    const from = (old: number): number =>
      operator ? tidy(operate(operator, old, number!.value)) : number!.value;
    if (number && Number.isFinite(from(current)))
      return () => take((old) => range.sanitize(from(old)), number.places);
    return phrase(this.control, 'not_a_number', 'Not a number: %{text}', { text: typed });
  }
}
