import { withDecimalMark } from '../base/phrases.js';
import { withUnit } from '../values/units.js';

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

/** How a control writes its numbers: with its unit, or with the app's `format`. read-typed.ts reads them back. */
export class Notation {
  format: Format | null = null;
  parse: Parse | null = null;

  constructor(readonly control: HTMLElement & { readonly unit: string }) {}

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
}
