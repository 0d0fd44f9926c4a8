import { decimalPlaces } from './decimal.js';

export interface TypedNumber {
  readonly value: number;
  /** How many decimal places were typed, trailing zeros included. */
  readonly places: number;
}

const MAX_PLACES = 20;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** 1,234.5, 1,234,567 and 12,34,567; then 1.234,5 and 1.234.567. A lone separator is always the decimal point. */
const COMMA_GROUPS = /^[+-]?\d{1,3}((,\d{3})+\.\d*|(,\d{3}){2,}|(,\d\d)+,\d{3}(\.\d*)?)$/;
const DOT_GROUPS = /^[+-]?\d{1,3}((\.\d{3})+,\d*|(\.\d{3}){2,})$/;
/** 1'234.5, as in Switzerland, and the same with the Arabic separator or a program's underscore. */
const GROUP_MARKS = /(?<=\d)['\u2019\u02bc\u066c_](?=\d{3}(?!\d))/g;

/** The same text with ASCII digits and signs, and without spaces or marks between groups of digits. */
export function plainDigits(typed: string): string {
  // Full-width forms only: NFKC on everything would read "10²" as 102.
  return typed
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[\u2010-\u2015\u2212\u30fc\ufe63]/g, '-')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u3002\u066b]/g, '.')
    .replace(GROUP_MARKS, '');
}

/** Reads a number as people type and paste it. Returns `null` for anything else. */
export function parseTypedNumber(typed: string): TypedNumber | null {
  let text = plainDigits(typed);
  if (COMMA_GROUPS.test(text)) text = text.replaceAll(',', '');
  else if (DOT_GROUPS.test(text)) text = text.replaceAll('.', '');
  text = text.replace(',', '.');

  const value = Number(text) + 0;
  if (!PLAIN.test(text) || !Number.isFinite(value)) return null;
  return { value, places: Math.min(decimalPlaces(text), MAX_PLACES) };
}

/** `operator` is one of `+ - * /`. */
export function operate(operator: string, a: number, b: number): number {
  return operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a / b;
}

/** Typed text without the unit at its end, which may be in any case. */
export function withoutUnit(typed: string, unit: string): string {
  const text = typed.trim();
  return unit && text.toLowerCase().endsWith(unit.toLowerCase()) ? text.slice(0, -unit.length) : text;
}
