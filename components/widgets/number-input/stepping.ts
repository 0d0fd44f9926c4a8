import { clamp } from '../../../core/base/math.js';
import { add, decimalPlaces, shift } from '../../../core/values/decimal.js';
import { Range } from '../../../core/values/range.js';

/** The powers of ten that Shift and Alt stand for. */
export function powerOf({ shiftKey, altKey }: { shiftKey: boolean; altKey: boolean }): number {
  return Number(shiftKey) - Number(altKey);
}

/** The values that the user can give a number input or a part of a vector. */
export function rangeOf({
  min,
  max,
  step,
}: {
  min: number | null;
  max: number | null;
  step: number | 'any';
}): Range {
  return Range.between(min ?? -Number.MAX_VALUE, max ?? Number.MAX_VALUE, step, min ?? 0);
}

/** How a number input's settings turn keys and pixels into values. */
export class Stepping {
  constructor(
    readonly range: Range,
    readonly precision: number | null,
  ) {}

  /** `value` after `count` presses of an arrow key, each worth ten to the `power`. */
  stepped(value: number, count: number, power: number): number {
    const { range } = this;
    if (!Number.isFinite(value))
      return range.sanitize(range.lowest > 0 || range.highest < 0 ? 0 : this.stepped(0, count, power));
    if (range.steps)
      return range.stepFrom(clamp(value, range.lowest, range.highest), count * 10 ** Math.max(0, power));
    return range.sanitize(add(value, count * shift(this.precision ?? this.#hundredth ?? 1, power)));
  }

  /** What one pixel of a drag that starts at `value` adds. */
  perPixel(value: number): number {
    const bySize = shift(1, Math.max(0, Math.floor(Math.log10(Math.abs(value)))) - 2);
    const step = this.range.steps?.step;
    // A whole step a pixel would make a few large steps hard to hit.
    return (
      this.precision ??
      (step ? Math.max(step / 4, Math.min(this.#hundredth ?? 0, step * 100)) : (this.#hundredth ?? bySize))
    );
  }

  /** The power of ten that is nearest below a hundredth of the range, if that has two ends. */
  get #hundredth(): number | undefined {
    const { lowest, highest } = this.range;
    const isBounded = lowest > -Number.MAX_VALUE && highest < Number.MAX_VALUE && highest > lowest;
    return isBounded ? shift(1, Math.floor(Math.log10(highest / 100 - lowest / 100) + 1e-9)) : undefined;
  }
}

/** A relative drag. It keeps what a step has not used up, so slow moves add up. */
export class Scrub {
  /** How many decimals the value needs. */
  places: number;
  readonly #perPixel: number;
  #exact: number;

  constructor(
    private readonly stepping: Stepping,
    start: number,
  ) {
    this.#exact = Number.isFinite(start) ? start : 0;
    this.#perPixel = stepping.perPixel(this.#exact);
    this.places = stepping.range.steps?.places ?? decimalPlaces(this.#perPixel);
  }

  move(pixels: number, power: number): number {
    const { range } = this.stepping;
    const rate = shift(this.#perPixel, power);
    // Clamped, so that there is no dead zone after passing a limit.
    this.#exact = clamp(this.#exact + pixels * rate, range.lowest, range.highest);
    if (range.steps) return range.sanitize(this.#exact);
    this.places = Math.max(this.places, decimalPlaces(rate));
    return range.sanitize(Number(this.#exact.toFixed(Math.min(this.places, 100))));
  }
}
