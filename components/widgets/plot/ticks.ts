import { scaleLinear, scaleLog, scaleTime } from 'd3-scale';
import { singleton } from '../../../core/base/singleton.js';
import type { Span } from '../../series/trace-style.js';
import { isTime, logTick, numberTicks, timeTicks } from './formats.js';

export interface Tick {
  readonly value: number;
  /** Empty for a minor tick. */
  readonly label: string;
}

/** The d3 scales that find ticks for all plots. Each use sets its own domain, so that a frame makes no new scale. */
class Scales {
  readonly linear = scaleLinear();
  readonly logarithmic = scaleLog();
  readonly #time = scaleTime();
  #lastTimes = { from: NaN, to: NaN, count: NaN, values: [] as number[] };

  /** The plots of a group ask for the same times one after another, and finding them makes many dates. */
  timesIn(from: number, to: number, count: number): readonly number[] {
    const last = this.#lastTimes;
    if (from !== last.from || to !== last.to || count !== last.count)
      this.#lastTimes = { from, to, count, values: this.#time.domain([from, to]).ticks(count).map(Number) };
    return this.#lastTimes.values;
  }
}

/** About `count` round values in a span. */
export function ticksOf(
  { from, to, log }: Span,
  count: number,
  lang: string,
  timed: boolean = false,
): Tick[] {
  const scales = singleton(Scales);
  // Within one power of ten, round numbers make better ticks.
  if (log && to / from >= 10) {
    const all = scales.logarithmic.domain([from, to]).ticks(Math.max(count, 2));
    const decades = Math.log10(to / from);
    const leads = count >= 3 * decades ? '125' : count >= 2 * decades ? '13' : '1';
    return all.map((value) => ({
      value,
      label: leads.includes(value.toExponential(0)[0]) ? logTick(lang, value) : '',
    }));
  }
  const asTime = timed && isTime(from) && isTime(to);
  const values = asTime ? scales.timesIn(from, to, count) : scales.linear.domain([from, to]).ticks(count);
  const step = values.length > 1 ? values[1] - values[0] : Math.min(to - from, Number.MAX_VALUE) / 10;
  const format = asTime
    ? timeTicks(lang, step)
    : numberTicks(lang, Math.max(Math.abs(from), Math.abs(to)), step);
  return values.map((value) => ({ value, label: format(value) }));
}

/** A span that holds `from` and `to`, which may be equal, and ends on ticks. */
export function roundedOut({ from, to, log }: Span, count: number): Span {
  if (!(to - from > Math.abs(to) * 1e-13)) {
    const room = Math.abs(from) / 10 || 1;
    [from, to] = [from - room, Math.min(to + room, Number.MAX_VALUE)];
  }
  const { linear, logarithmic } = singleton(Scales);
  const scale =
    log && to / from >= 10 ? logarithmic.domain([from, to]).nice() : linear.domain([from, to]).nice(count);
  const [low, high] = scale.domain();
  return {
    from: Number.isFinite(low) && !(log && low <= 0) ? low : from,
    to: Number.isFinite(high) ? high : to,
    log,
  };
}
