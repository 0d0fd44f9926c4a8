import { clamp } from '../../core/base/math.js';
import { ShaderData } from '../../core/gl/shader-data.js';

/** Each block of the pyramid sums up this many of the level below. */
export const FAN = 8;
/** On the GPU, where NaN is not dependable. */
export const GAP = 3e38;
const LIMIT = 1e30;
/** The GPU's numbers are rescaled once those in view are this many powers of two from 1. */
const MAX_DRIFT = 60;

/** Slots, or -1 where there are only gaps. */
export interface Peaks {
  low: number;
  high: number;
}

/**
 * One quantity in a ring of slots, with a copy on the GPU. There each value is two floats, whose sum keeps 48 bits.
 * A track of y values also has a pyramid, which names the lowest and highest slot of ever larger blocks. A block is
 * summed up when its last slot is written: no run of samples holds all of a block that is half overwritten.
 * A track of x values with a `maxGap` has in that place a flag for each slot, set where lines break before it.
 */
export class Track {
  readonly values: Float64Array;
  readonly #blocks: Int32Array;
  #log = false;
  #maxGap: number | null = null;
  #copy: ShaderData | null = null;
  /** How many writes the copy has, and what its numbers count from and in. */
  #copied = 0;
  #origin = 0;
  #unit = 1;

  constructor(
    readonly size: number,
    private readonly isY: boolean,
  ) {
    this.values = new Float64Array(size);
    this.#blocks = new Int32Array(isY ? 2 * Math.floor(size / (FAN - 1)) : 0);
  }

  /** On a log scale, what is not above zero is a gap. */
  setLog(log: boolean): void {
    if (log === this.#log) return;
    this.#log = log;
    this.#copied = 0;
    this.summarise(0, this.size);
  }

  /** The step between two x values beyond which lines break. */
  setMaxGap(maxGap: number | null): void {
    if (maxGap === this.#maxGap) return;
    this.#maxGap = maxGap;
    this.release();
    this.#copy = null;
  }

  breaksBefore(slot: number): boolean {
    if (this.#maxGap === null) return false;
    const [before, value] = [this.values.at(slot - 1)!, this.values[slot]];
    // In floating point, the step from 0.2 to 0.3 can be a little over 0.1.
    const rounding = 4 * Number.EPSILON * Math.max(Math.abs(before), Math.abs(value));
    return value - before > this.#maxGap + rounding;
  }

  /** Call before writing anew from the first slot. */
  restart(): void {
    this.#copied = 0;
  }

  isGap(value: number): boolean {
    return this.#log ? !(value > 0) : Number.isNaN(value);
  }

  /** Call after writing the slots from `from` up to `to`. */
  summarise(from: number, to: number): void {
    if (!this.isY) return;
    const blocks = this.#blocks;
    let below = -1;
    for (let level = 0, count = Math.floor(this.size / FAN); ; count = Math.floor(count / FAN)) {
      [from, to] = [Math.floor(from / FAN), Math.floor(to / FAN)];
      if (from === to) return;
      for (let block = from; block < to; block++) {
        const peaks = { low: -1, high: -1 };
        for (let i = block * FAN; i < (block + 1) * FAN; i++) this.#take(peaks, below, i);
        blocks[level + 2 * block] = peaks.low;
        blocks[level + 2 * block + 1] = peaks.high;
      }
      below = level;
      level += 2 * count;
    }
  }

  /** Widens `peaks` by the slots from `from` up to `to`. */
  findPeaks(from: number, to: number, peaks: Peaks): void {
    for (let level = -1, count = this.size; from < to; count = Math.floor(count / FAN)) {
      while (from < to && from % FAN) this.#take(peaks, level, from++);
      while (from < to && to % FAN) this.#take(peaks, level, --to);
      from = Math.floor(from / FAN);
      to = Math.floor(to / FAN);
      level = level < 0 ? 0 : level + 2 * count;
    }
  }

  /**
   * Brings the GPU's copy up to `written` writes. `mapping` takes its numbers to pixels, so that `from` lands on `start`
   * and `to` on `end`: the two halves of `from`, the pixels to a unit, and `start`.
   */
  onGpu(
    written: number,
    from: number,
    to: number,
    start: number,
    end: number,
  ): { data: ShaderData; mapping: number[] } {
    const { size } = this;
    if (this.#log) [from, to] = [Math.log10(from), Math.log10(to)];
    const power = clamp(Math.round(Math.log2(Math.max(Math.abs(from), Math.abs(to)))), -1000, 1000);
    if (!this.#copy || this.#copied === 0 || Math.abs(power - Math.log2(this.#unit)) > MAX_DRIFT) {
      this.#unit = 2 ** power;
      this.#origin = this.isY ? 0 : from / this.#unit;
      this.#copied = 0;
    }
    const extra = this.#maxGap === null ? this.#blocks.length : size;
    const data = (this.#copy ??= new ShaderData(2 * size + extra));
    for (let next = Math.max(this.#copied, written - size); next < written;) {
      const slot = next % size;
      const count = Math.min(written - next, size - slot);
      this.#encode(data, slot, slot + count);
      next += count;
    }
    this.#copied = written;
    const first = from / this.#unit - this.#origin;
    const high = Math.fround(first);
    return {
      data,
      mapping: [high, first - high, (end - start) / (to / this.#unit - from / this.#unit), start],
    };
  }

  release(): void {
    this.#copy?.release();
  }

  #encode(data: ShaderData, from: number, to: number): void {
    const { values, isY } = this;
    const floats = data.values;
    for (let slot = from; slot < to; slot++) {
      const value = values[slot];
      const plain = (this.#log ? Math.log10(Math.max(value, 0)) : value) / this.#unit - this.#origin;
      const scaled = isY && this.isGap(value) ? GAP : clamp(plain, -LIMIT, LIMIT);
      floats[2 * slot] = scaled;
      floats[2 * slot + 1] = scaled - floats[2 * slot];
    }
    data.changed(2 * from, 2 * to);
    const first = 2 * this.size;
    if (this.#maxGap !== null) {
      for (let slot = from; slot < to; slot++) floats[first + slot] = Number(this.breaksBefore(slot));
      data.changed(first + from, first + to);
    }
    for (let level = 0, count = Math.floor(this.size / FAN); isY; count = Math.floor(count / FAN)) {
      [from, to] = [Math.floor(from / FAN), Math.floor(to / FAN)];
      if (from === to) return;
      for (let at = level + 2 * from; at < level + 2 * to; at++) floats[first + at] = this.#blocks[at];
      data.changed(first + level + 2 * from, first + level + 2 * to);
      level += 2 * count;
    }
  }

  /** `level` is where a level of blocks starts, or -1 for the slots themselves. */
  #take(peaks: Peaks, level: number, index: number): void {
    const { values } = this;
    const low = level < 0 ? index : this.#blocks[level + 2 * index];
    if (low < 0 || this.isGap(values[low])) return;
    const high = level < 0 ? index : this.#blocks[level + 2 * index + 1];
    if (peaks.low < 0 || values[low] < values[peaks.low]) peaks.low = low;
    if (peaks.high < 0 || values[high] > values[peaks.high]) peaks.high = high;
  }
}
