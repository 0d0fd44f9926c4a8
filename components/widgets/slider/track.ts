import { clamp } from '../../../core/base/math.js';
import type { Point, Rect } from '../../../core/base/rect.js';

export interface TrackSettings {
  readonly width: number;
  readonly height: number;
  /** The width of a label column before the track. */
  readonly labelRoom: number;
  readonly vertical: boolean;
  readonly rtl: boolean;
  /** The thumb's share of the track, or `null` if the track fills up instead. */
  readonly thumbSize: number | null;
  readonly minThumb: number;
}

/** A press this near to the track, in CSS pixels, is not on the label beside it. */
const LABEL_GAP = 4;

/** A slider's geometry. Distances "along" it count from the end with the lowest value. */
export class Track {
  readonly #length: number;
  readonly #thumb: number;

  constructor(private readonly settings: TrackSettings) {
    const { vertical, width, height, labelRoom, thumbSize, minThumb } = settings;
    this.#length = vertical ? height : width - labelRoom;
    this.#thumb =
      thumbSize === null ? 0 : Math.min(this.#length, Math.max(minThumb, thumbSize * this.#length));
  }

  /** How far the thumb can move. */
  get travel(): number {
    return this.#length - this.#thumb;
  }

  along({ x, y }: Point): number {
    const { vertical, rtl, labelRoom } = this.settings;
    return vertical ? this.#length - y : rtl ? this.#length - x : x - labelRoom;
  }

  isOnLabel(point: Point): boolean {
    return this.settings.labelRoom > 0 && this.along(point) < -LABEL_GAP;
  }

  /** How far a point is past a long edge: positive above, or to the right of a vertical slider. */
  beyond({ x, y }: Point): number {
    const { vertical, width, height } = this.settings;
    return vertical ? x - clamp(x, 0, width) : clamp(y, 0, height) - y;
  }

  /** Where the middle of the thumb is, for a fraction of the range. */
  centreOf(fraction: number): number {
    return this.#thumb / 2 + clamp(fraction, 0, 1) * this.travel;
  }

  /** The inverse of `centreOf`. It goes on past both ends. */
  fractionAt(along: number): number {
    return (along - this.#thumb / 2) / this.travel;
  }

  /** Whether `along` is on the thumb. The edge of a fill has no width, so it is grabbed within `reach`. */
  grabs(along: number, fraction: number, reach: number): boolean {
    return Math.abs(along - this.centreOf(fraction)) <= (this.#thumb / 2 || reach);
  }

  /** The thumb at `fraction`, or the fill between that and `from`. */
  indicator(fraction: number, from: number): Rect {
    const { vertical, rtl, width, height, labelRoom, thumbSize } = this.settings;
    const filled = thumbSize === null;
    const end = this.centreOf(filled ? Math.max(fraction, from) : fraction) + this.#thumb / 2;
    const size = filled ? end - this.centreOf(Math.min(fraction, from)) : this.#thumb;
    if (vertical) return { x: 0, y: height - end, width, height: size };
    return { x: rtl ? this.#length - end : labelRoom + end - size, y: 0, width: size, height };
  }
}
