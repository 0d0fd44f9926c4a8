import { clamp } from '../base/math.js';
import { singleton } from '../base/singleton.js';
import { add, Lattice, tidy } from './decimal.js';

export type Limit = 'hard' | 'soft' | 'adaptive';

export interface RangeSettings {
  readonly min: number;
  readonly max: number;
  readonly step: number | 'any';
  /** The value that steps are counted from. */
  readonly base: number;
  readonly lowerLimit: Limit;
  readonly upperLimit: Limit;
  /** Equal distances are equal ratios. It counts only while `min` is above 0. */
  readonly log: boolean;
}

/** The values that a control may take. With hard limits these are the rules of `<input type=range>`. */
export class Range {
  readonly min: number;
  readonly max: number;
  /** The least and the greatest value allowed. They are finite even at an open end. */
  readonly lowest: number;
  readonly highest: number;
  /** `null` when the step is `any`. */
  readonly steps: Lattice | null;
  readonly log: boolean;

  constructor(readonly settings: RangeSettings) {
    this.min = settings.min;
    this.max = Math.max(settings.min, settings.max);
    this.lowest = settings.lowerLimit === 'hard' ? this.min : -Number.MAX_VALUE;
    this.highest = settings.upperLimit === 'hard' ? this.max : Number.MAX_VALUE;
    this.steps = settings.step === 'any' ? null : new Lattice(settings.base, settings.step);
    this.log = settings.log && this.min > 0;
  }

  /** Controls come in rows that are set alike, and those share one range. */
  static of(settings: RangeSettings): Range {
    return singleton(LastRange).for(settings);
  }

  /** One with hard limits and an even scale. */
  static between(min: number, max: number, step: number | 'any', base: number = min): Range {
    return Range.of({ min, max, step, base, lowerLimit: 'hard', upperLimit: 'hard', log: false });
  }

  get middle(): number {
    if (this.log) return Number((Math.sqrt(this.min) * Math.sqrt(this.max)).toPrecision(3));
    return add(this.min / 2, this.max / 2);
  }

  /** A share of the distance from `min` to `max`. */
  share(fraction: number): number {
    return tidy(add(this.max * fraction, -this.min * fraction));
  }

  /** The allowed value that is nearest to a finite `value`. */
  sanitize(value: number): number {
    const { steps, lowest, highest } = this;
    const clamped = clamp(value, lowest, highest) + 0;
    if (!steps) return clamped;
    const n = steps.round(clamped);
    let point = steps.at(n);
    if (point > highest) point = steps.at(n - 1);
    else if (point < lowest) point = steps.at(n + 1);
    // The range may hold no step at all.
    return point >= lowest && point <= highest ? point : clamped;
  }

  /** `count` steps on from an allowed `value`, stopping at a hard limit. Needs a step. */
  stepFrom(value: number, count: number): number {
    const steps = this.steps!;
    const target = steps.at((count > 0 ? steps.floor(value) : steps.ceil(value)) + count);
    const next = this.sanitize(clamp(target, this.lowest, this.highest));
    return Number.isFinite(next) && steps.at(steps.round(next)) === next ? next : value;
  }
}

class LastRange {
  #range: Range | undefined;

  for(settings: RangeSettings): Range {
    const last = this.#range;
    const keys = Object.keys(settings) as (keyof RangeSettings)[];
    if (last && keys.every((key) => Object.is(last.settings[key], settings[key]))) return last;
    return (this.#range = new Range(settings));
  }
}
