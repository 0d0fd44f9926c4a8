import type { DrawCx } from '../../core/draw/draw-cx.js';
import { ELLIPSIS } from '../../core/text/line.js';
import { withoutUnit } from '../../core/values/typed-number.js';
import { withUnit } from '../../core/values/units.js';
import { TABULAR } from './boxes.js';

export interface Fitted {
  readonly text: string;
  /** It fits, and no digit that counts is left out. */
  readonly isWhole: boolean;
}

/** The kit writes no thousands separators, so a sign between digits is the locale's decimal mark. */
const PLAIN = /^(-?\d+)(?:(\D)(\d+))?(e[-+]\d+)?$/;
const NO_DIGITS = ['###', '##', '#'];

/** Ever shorter ways to write a number. None is rounded, and a cut is marked. */
function* shorterForms(digits: string, unit: string): Generator<Fitted> {
  const [, whole, mark, written = '', exponent = ''] = PLAIN.exec(digits) ?? [];
  if (whole === undefined) return;
  const decimals = written.replace(/0+$/, '');
  const upTo = (count: number): string => (count > 0 ? whole + mark + decimals.slice(0, count) : whole);
  const withoutZero = (text: string): string => text.replace(/^(-?)0(?=\D\d)/, '$1');
  const exact = upTo(decimals.length) + exponent;
  for (const text of [withUnit(exact, unit), exact, withoutZero(exact)]) yield { text, isWhole: true };
  for (let count = decimals.length - 1; count >= 0; count--) {
    const cut = upTo(count) + ELLIPSIS + exponent;
    yield { text: cut, isWhole: false };
    if (count === 1) yield { text: withoutZero(cut), isWhole: false };
  }
}

/**
 * Shortens a number's text until it `fits`, so that it cannot be read as another number. Where whole digits would have to
 * go, it gives `###`, as a spreadsheet does. `unit` is `null` for an app's own format, whose separators could mean anything.
 */
export function fitNumber(text: string, unit: string | null, fits: (text: string) => boolean): Fitted {
  if (fits(text)) return { text, isWhole: true };
  // Words, such as "Mixed", end in an ellipsis as any text does.
  if (!/\p{Nd}/u.test(text)) return { text, isWhole: false };
  if (unit !== null)
    for (const form of shorterForms(withoutUnit(text, unit).trim(), unit)) if (fits(form.text)) return form;
  return { text: NO_DIGITS.find(fits) ?? '#', isWhole: false };
}

/** The same for tabular digits in `width` pixels. */
export function numberWithin(cx: DrawCx, width: number, text: string, unit: string | null): Fitted {
  return fitNumber(text, unit, (form) => cx.measureText(form, TABULAR) <= width + 0.5 / cx.scale);
}
