import { clamp } from '../../../core/base/math.js';
import { tidy } from '../../../core/values/decimal.js';
import type { Range } from '../../../core/values/range.js';

/**
 * `ratio` scaled so that its part at `index` is `wanted`, or as near to that as keeps every part in `range`. A part that
 * is zero says nothing of a scale: it changes alone, unless all are zero.
 */
export function scaled(
  ratio: readonly number[],
  index: number,
  wanted: number,
  range: Range,
): readonly number[] {
  if (Object.is(wanted, ratio[index])) return ratio;
  if (!ratio[index] || !Number.isFinite(ratio[index]) || Number.isNaN(wanted))
    return ratio.every((part) => part === 0) && wanted ? ratio.map(() => wanted) : ratio.with(index, wanted);
  let factor = wanted / ratio[index];
  for (const part of ratio.filter((each) => each && Number.isFinite(each))) {
    const [a, b] = [range.lowest / part, range.highest / part];
    factor = clamp(factor, Math.min(a, b), Math.max(a, b));
  }
  return ratio.map((part) => (Number.isFinite(part) ? range.sanitize(tidy(part * factor)) : part));
}
