import { nice, range, ticks } from 'd3-array';
import { timeTicks as timesBetween } from 'd3-time';
import { singleton } from '../../../core/base/singleton.js';
import type { Span } from '../../series/trace-style.js';
import { isTime, logTick, numberTicks, timeTicks } from './formats.js';

export interface Tick {
  readonly value: number;
  /** Empty for a minor tick. */
  readonly label: string;
}

/** The last ticks of a time axis. The plots of a group ask for the same ones in turn, and finding them makes many dates. */
class LastTimes {
  #last = { from: NaN, to: NaN, count: NaN, values: [] as number[] };

  timesIn(from: number, to: number, count: number): readonly number[] {
    const last = this.#last;
    if (from !== last.from || to !== last.to || count !== last.count) {
      const [start, end] = [from, to].map((time) => new Date(Math.round(time)));
      let times = timesBetween(start, end, count);
      // d3 has no interval between a week and a month, for example, so the one that it picks can leave a single tick.
      if (times.length < 2) times = timesBetween(start, end, 2 * count);
      this.#last = { from, to, count, values: times.map(Number) };
    }
    return this.#last.values;
  }
}

/** A digit times a power of ten. It is parsed, because `3 * 10 ** -5` is not exactly 0.00003. */
const decimal = (digit: number, power: number): number => Number(`${digit}e${power}`);

/** The ticks of a log axis: 1 to 9 in each decade if all decades fit, and otherwise only some powers of ten. */
function logValuesIn(from: number, to: number, count: number): number[] {
  const [low, high] = [Math.log10(from), Math.log10(to)];
  if (high - low >= count) return ticks(low, high, count).map((power) => decimal(1, power));
  const digits = range(Math.floor(low), Math.ceil(high) + 1)
    .flatMap((power) => range(1, 10).map((digit) => decimal(digit, power)))
    .filter((value) => value >= from && value <= to);
  return 2 * digits.length < count ? ticks(from, to, count) : digits;
}

/** About `count` round values in a span. */
export function ticksOf(
  { from, to, log }: Span,
  count: number,
  lang: string,
  timed: boolean = false,
): Tick[] {
  // Within one power of ten, round numbers make better ticks.
  if (log && to / from >= 10) {
    const all = logValuesIn(from, to, Math.max(count, 2));
    const decades = Math.log10(to / from);
    const leads = count >= 3 * decades ? '125' : count >= 2 * decades ? '13' : '1';
    return all.map((value) => ({
      value,
      label: leads.includes(value.toExponential(0)[0]) ? logTick(lang, value) : '',
    }));
  }
  const asTime = timed && isTime(from) && isTime(to);
  const values = asTime ? singleton(LastTimes).timesIn(from, to, count) : ticks(from, to, count);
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
  const [low, high] =
    log && to / from >= 10
      ? [decimal(1, Math.floor(Math.log10(from))), decimal(1, Math.ceil(Math.log10(to)))]
      : nice(from, to, count);
  return {
    from: Number.isFinite(low) && !(log && low <= 0) ? low : from,
    to: Number.isFinite(high) ? high : to,
    log,
  };
}
