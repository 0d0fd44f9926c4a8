/** These are written against their number. */
const UNSPACED = /^[%‰°′″×]$/;

export function withUnit(digits: string, unit: string): string {
  return !unit ? digits : UNSPACED.test(unit) ? digits + unit : `${digits} ${unit}`;
}
