import { phrase } from '../../../core/base/phrases.js';
import { MAX_SAMPLES, Samples } from '../../series/samples.js';
import { shareOf, type Span, valueAt } from '../../series/trace-style.js';
import { isTime, readNumber, readTime } from './formats.js';
import { Group, type GroupMember } from './group.js';
import { roundedOut } from './ticks.js';
import type { AxisScale, PlotSeries, PlotView } from './types.js';

/** The attributes of the element. */
export interface Settings extends HTMLElement {
  readonly label: string;
  readonly min: number | null;
  readonly max: number | null;
  readonly scale: AxisScale;
  readonly xScale: AxisScale;
  readonly unit: string;
  readonly xUnit: string;
}

/** The user cannot zoom closer than this share of an x value, where its digits run out. */
const FINEST = 1e-12;
const FINEST_TIME = 2;

/** What a plot shows: its samples and series, and the part of them that is in view. */
export class Model implements GroupMember {
  readonly samples = new Samples(MAX_SAMPLES);
  group: Group = new Group(this);
  described: readonly PlotSeries[] = [];

  constructor(
    readonly settings: Settings,
    readonly redraw: () => void,
  ) {}

  /** Those that were described, and a plain one for each further array of values. */
  get series(): readonly PlotSeries[] {
    const { described, samples } = this;
    if (described.length >= samples.ys.length) return described;
    const label = (number: number): string =>
      (samples.ys.length === 1 && this.settings.label) ||
      phrase(this.settings, 'series', 'Series %{number}', { number });
    return samples.ys.map((_, i) => described[i] ?? { label: label(i + 1) });
  }

  /** The indexes of the series that are drawn. */
  get shown(): number[] {
    return [...this.samples.ys.keys()].filter((i) => !this.described[i]?.hidden);
  }

  /** All the data of its group. */
  get whole(): Span {
    const log = this.settings.xScale === 'log';
    const { from, to } = this.group.whole ?? { from: log ? 1 : 0, to: log ? 10 : 1 };
    if (from < to && !(log && from <= 0)) return { from, to, log };
    if (log) return this.#above0(to);
    const room = this.settings.xScale === 'time' ? 1000 : Math.max(1, Math.abs(from) * FINEST);
    return { from: from - room, to: to + room };
  }

  get xSpan(): Span {
    const { view } = this.group;
    const log = this.settings.xScale === 'log';
    return !view ? this.whole : log && view.from <= 0 ? this.#above0(view.to) : { ...view, log };
  }

  extent(): PlotView | null {
    const { samples } = this;
    const log = this.settings.xScale === 'log';
    const [first, last] = [log ? samples.firstFrom(Number.MIN_VALUE) : 0, samples.length - 1];
    if (first > last) return null;
    const [from, to] = [samples.x(first), samples.x(last)];
    if (first === last || !this.#hasBars) return { from, to };
    // The outer bars need room too.
    const beyond = (edge: number, inner: number): number => valueAt({ from: edge, to: inner, log }, -0.5);
    return { from: beyond(from, samples.x(first + 1)), to: beyond(to, samples.x(last - 1)) };
  }

  /** The first sample in view, and the one after the last. */
  inView({ from, to }: Span = this.xSpan): [number, number] {
    const { samples } = this;
    return [
      samples.firstFrom(from),
      samples.firstFrom(to + Math.max(Math.abs(to) * Number.EPSILON, Number.MIN_VALUE)),
    ];
  }

  /** Says why a span shows nothing. It is empty if the span has a sample, or a line crosses it. */
  whyEmpty(x: Span): string {
    const { samples, settings } = this;
    const [first, end] = this.#drawnIn(x);
    if (first < end) return '';
    return end === 0 && samples.hasDropped
      ? phrase(settings, 'plot_dropped', 'Data no longer kept')
      : phrase(settings, 'plot_empty', 'No data');
  }

  /** Around what is in view, for about `ticks` ticks, unless `min` and `max` say otherwise. */
  ySpan(x: Span, ticks: number): Span {
    const { samples, settings } = this;
    const log = settings.scale === 'log';
    const usable = (limit: number | null): number | null => (log && limit! <= 0 ? null : limit);
    const [min, max] = [usable(settings.min), usable(settings.max)];
    if (min !== null && max !== null && min < max) return { from: min, to: max, log, ofLevels: max <= 0 };

    const [first, end] = this.#drawnIn(x);
    let [low, high] = this.#hasBars && !log ? [0, 0] : [Infinity, -Infinity];
    for (const series of this.shown) {
      const peaks = samples.peaks(series, first, end);
      if (peaks.low < 0) continue;
      [low, high] = [
        Math.min(low, samples.y(series, peaks.low)),
        Math.max(high, samples.y(series, peaks.high)),
      ];
    }
    if (low > high) [low, high] = log ? [1, 10] : [0, 1];
    const from = min ?? Math.min(low, max ?? low);
    const round = roundedOut({ from, to: Math.max(from, max ?? high), log }, ticks);
    return { from: min ?? round.from, to: max !== null && max > (min ?? round.from) ? max : round.to, log };
  }

  /**
   * The part of `base` between two shares of it, moved and limited to stay within the data. It is `null` if that is all of
   * the data.
   */
  part(base: Span, start: number, end: number): PlotView | null {
    const { whole } = this;
    const [from, to] = [valueAt(base, start), valueAt(base, end)];
    const finest = Math.max(Math.abs(from) * FINEST, this.settings.xScale === 'time' ? FINEST_TIME : 1e-300);
    if (!(to - from >= finest)) return this.group.view;
    const [left, right] = [shareOf(whole, from), shareOf(whole, to)];
    if (right - left >= 1 - 1e-9) return null;
    if (left < 0) return { from: whole.from, to: valueAt(whole, right - left) };
    return right > 1 ? { from: valueAt(whole, 1 - right + left), to: whole.to } : { from, to };
  }

  readX(index: number, lang: string): string {
    const { samples, settings } = this;
    const x = samples.x(index);
    return settings.xScale === 'time' && isTime(x)
      ? readTime(lang, x, samples.x(samples.length - 1) - samples.x(0))
      : readNumber(lang, x, settings.xUnit);
  }

  /** Empty for a gap. */
  readY(series: number, index: number, lang: string): string {
    const value = this.samples.y(series, index);
    return Number.isNaN(value) ? '' : readNumber(lang, value, this.settings.unit);
  }

  /** Like `inView`, with the sample outside each edge if a line runs to it. */
  #drawnIn(x: Span): [number, number] {
    const { samples } = this;
    const [first, end] = this.inView(x);
    return [first - Number(samples.joinsPrevious(first)), end + Number(samples.joinsPrevious(end))];
  }

  get #hasBars(): boolean {
    return this.described.some(({ kind, hidden }) => kind === 'bar' && !hidden);
  }

  /** For a log axis whose view would reach zero. */
  #above0(to: number): Span {
    const from = this.extent()?.from ?? 1;
    return from < to ? { from, to, log: true } : { from: from / 2, to: from * 2, log: true };
  }
}
