import { decimalPlaces, formatFixed } from '../../../core/values/decimal.js';

/** A computed value shows this many decimals, or digits if it is small. */
const USUAL_PLACES = 3;
/** One with no more digits than this was written by somebody, who wants to see them all. */
const WRITTEN_PLACES = 6;

/** A number as it is shown, with at least `least` decimals. */
export function digitsOf(value: number, least: number): string {
  if ((Number.isInteger(value) && least === 0) || !Number.isFinite(value)) return String(value);
  const own = decimalPlaces(value);
  if (own <= Math.max(least, WRITTEN_PLACES)) return formatFixed(value, Math.max(own, least));
  if (Math.abs(value) < 1e-6) return String(Number(value.toPrecision(USUAL_PLACES)));
  const rounded = Math.abs(value) < 1 ? value.toPrecision(USUAL_PLACES) : value.toFixed(USUAL_PLACES);
  return formatFixed(value, Math.max(least, decimalPlaces(Number(rounded))));
}
