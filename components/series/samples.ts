import { type Peaks, Track } from './track.js';

/** With its pyramid or its flags, a track of this many fits in one `ShaderData`. */
export const MAX_SAMPLES = 5_000_000;
const FIRST_SIZE = 64;

const orGap = (value: number | null): number => (Number.isFinite(value) ? value! : NaN);

/** The newest samples of some series that share their x values. The oldest has the index 0. Its callers check the input. */
export class Samples {
  xs = new Track(1, false);
  ys: Track[] = [];
  /** How many have been written since the last `replace`. */
  written = 0;
  #logX = false;
  #maxGap: number | null = null;
  #hasDropped = false;
  #logY = false;

  constructor(private limit: number) {}

  get length(): number {
    return Math.min(this.written, this.xs.size);
  }

  /** The slot of the oldest. */
  get start(): number {
    return this.written > this.xs.size ? this.written % this.xs.size : 0;
  }

  /** Whether older samples have made room for these. */
  get hasDropped(): boolean {
    return this.#hasDropped || this.written > this.xs.size;
  }

  /** The step in x beyond which lines break. */
  get maxGap(): number | null {
    return this.#maxGap;
  }

  set maxGap(maxGap: number | null) {
    this.xs.setMaxGap((this.#maxGap = maxGap));
  }

  /** Whether a line may run from the sample before this one to it. */
  joinsPrevious(index: number): boolean {
    return index > 0 && index < this.length && !this.xs.breaksBefore((this.start + index) % this.xs.size);
  }

  x(index: number): number {
    return this.xs.values[(this.start + index) % this.xs.size];
  }

  /** NaN for a value that was not finite. */
  y(series: number, index: number): number {
    return this.ys[series].values[(this.start + index) % this.xs.size];
  }

  /** The index of the first sample whose x is at least `x`, or `length`. */
  firstFrom(x: number): number {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.x(middle) < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The index of the sample nearest to `x`, or -1 if there is none. */
  nearest(x: number): number {
    const next = this.firstFrom(x);
    return next === this.length || (next > 0 && x - this.x(next - 1) < this.x(next) - x) ? next - 1 : next;
  }

  /** The indexes of the lowest and highest of a series, from `from` up to `to`. */
  peaks(series: number, from: number = 0, to: number = this.length): Peaks {
    const { start } = this;
    const track = this.ys[series];
    const { size } = track;
    const peaks = { low: -1, high: -1 };
    track.findPeaks(start + from, Math.min(start + to, size), peaks);
    track.findPeaks(Math.max(start + from - size, 0), start + to - size, peaks);
    if (peaks.low < 0) return peaks;
    return { low: (peaks.low - start + size) % size, high: (peaks.high - start + size) % size };
  }

  /** Copies, oldest first: the x values, and then each series. */
  toArrays(): Float64Array[] {
    const { start, length } = this;
    return [this.xs, ...this.ys].map(({ values }) => {
      const copy = new Float64Array(length);
      copy.set(values.subarray(start, length));
      copy.set(values.subarray(0, start), length - start);
      return copy;
    });
  }

  /** Takes arrays as `toArrays` gives them, and keeps the newest that fit in `limit`. */
  replace(arrays: readonly ArrayLike<number | null>[], limit: number = this.limit, room: number = 0): void {
    const given = arrays[0].length;
    const length = Math.min(given, limit);
    const size = Math.min(limit, Math.max(length + room, FIRST_SIZE));
    // A spectrum is replaced in every frame, so tracks of the right size are kept, with their textures.
    const kept = size === this.xs.size && arrays.length === this.ys.length + 1 ? [this.xs, ...this.ys] : null;
    if (!kept) this.release();
    [this.xs, ...this.ys] = arrays.map((array, i) => {
      const track = kept?.[i] ?? new Track(size, i > 0);
      track.restart();
      track.setLog(i > 0 ? this.#logY : this.#logX);
      for (let slot = 0; slot < length; slot++) track.values[slot] = orGap(array[given - length + slot]);
      track.summarise(0, length);
      return track;
    });
    this.xs.setMaxGap(this.#maxGap);
    this.#hasDropped = length < given;
    this.written = length;
    this.limit = limit;
  }

  push(x: number, ys: readonly (number | null)[]): void {
    if (ys.length !== this.ys.length) this.replace([[], ...ys.map(() => [])]);
    if (this.written >= this.xs.size && this.xs.size < this.limit) this.#resize(this.limit, this.length);
    const slot = this.written++ % this.xs.size;
    this.xs.values[slot] = x;
    for (let i = 0; i < ys.length; i++) {
      this.ys[i].values[slot] = orGap(ys[i]);
      this.ys[i].summarise(slot, slot + 1);
    }
  }

  setLimit(limit: number): void {
    if (limit < this.xs.size) this.#resize(limit, 0);
    this.limit = limit;
  }

  setLog(x: boolean, y: boolean): void {
    this.xs.setLog((this.#logX = x));
    this.#logY = y;
    for (const track of this.ys) track.setLog(y);
  }

  /** Frees the GPU's copies until the next painting. */
  release(): void {
    for (const track of [this.xs, ...this.ys]) track.release();
  }

  #resize(limit: number, room: number): void {
    const { hasDropped } = this;
    this.replace(this.toArrays(), limit, room);
    this.#hasDropped ||= hasDropped;
  }
}
