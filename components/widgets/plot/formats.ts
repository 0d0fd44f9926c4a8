import { singleton } from '../../../core/base/singleton.js';

const MAX_REMEMBERED = 2000;
const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];

type Format = (value: number) => string;

/** The formats that any plot has used, by language and style. */
class Formats extends Map<string, Format> {}

/** A streaming plot asks for the same few labels in every frame, and Intl is slow. */
function remembered(
  lang: string,
  key: string,
  make: (locale: string | undefined) => { format: Format },
): Format {
  const formats = singleton(Formats);
  let format = formats.get(lang + key);
  if (format) return format;
  let formatter: { format: Format };
  try {
    formatter = make(lang || undefined);
  } catch {
    // Any text can be in a `lang` attribute.
    formatter = make(undefined);
  }
  const texts = new Map<number, string>();
  format = (value) => {
    if (texts.size > MAX_REMEMBERED) texts.clear();
    if (!texts.has(value)) texts.set(value, formatter.format(value + 0));
    return texts.get(value)!;
  };
  formats.set(lang + key, format);
  return format;
}

const numbers = (lang: string, key: string, options: Intl.NumberFormatOptions): Format =>
  remembered(lang, ` ${key}`, (locale) => new Intl.NumberFormat(locale, options));
const times = (lang: string, key: string, options: Intl.DateTimeFormatOptions): Format =>
  remembered(lang, ` time ${key}`, (locale) => new Intl.DateTimeFormat(locale, options));

const isExtreme = (size: number): boolean => size >= 1e15 || (size > 0 && size < 1e-4);

/** For ticks that are `step` apart, and reach `size` from zero. All get as many decimals. */
export function numberTicks(lang: string, size: number, step: number): Format {
  const place = Math.floor(Math.log10(step) + 1e-6);
  const digits = Math.min(Math.max(Math.floor(Math.log10(size) + 1e-9) - place + 1, 1), 17);
  const notation = isExtreme(size) ? 'scientific' : size >= 1e4 && digits <= 3 ? 'compact' : null;
  if (notation) {
    const format = numbers(lang, notation + digits, { notation, maximumSignificantDigits: digits });
    return (value) => (value === 0 ? numberTicks(lang, 1, 1)(0) : format(value));
  }
  const decimals = Math.min(Math.max(-place, 0), 20);
  return numbers(lang, `${decimals}`, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** For a tick of a log axis, which has one digit. */
export function logTick(lang: string, value: number): string {
  const notation = isExtreme(value) ? 'scientific' : 'compact';
  return numbers(lang, `${notation}1`, { notation, maximumSignificantDigits: 1 })(value);
}

const CLOCK = { hour: 'numeric', minute: '2-digit' } as const;
const SECONDS = { ...CLOCK, second: '2-digit' } as const;
const DATE = { month: 'short', day: 'numeric' } as const;

/** A tick at which a day or a year begins names that instead. */
export function timeTicks(lang: string, step: number): Format {
  if (step < SECOND)
    return times(lang, 'ms', { minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 });
  if (step < MINUTE) return times(lang, 'seconds', SECONDS);
  return (value) => {
    const date = new Date(value);
    if (date.getHours() + date.getMinutes() > 0) return times(lang, 'clock', CLOCK)(value);
    if (date.getMonth() === 0 && date.getDate() === 1) return times(lang, 'year', { year: 'numeric' })(value);
    return step < 27 * DAY
      ? times(lang, 'date', DATE)(value)
      : times(lang, 'month', { month: 'short' })(value);
  };
}

export function isTime(value: number): boolean {
  return Math.abs(value) <= 8.64e15;
}

/** For a readout: four significant digits or two decimals, whichever says more. */
export function readNumber(lang: string, value: number, unit: string): string {
  const format = isExtreme(Math.abs(value))
    ? numbers(lang, 'scientific4', { notation: 'scientific', maximumSignificantDigits: 4 })
    : numbers(lang, 'value', {
        maximumSignificantDigits: 4,
        maximumFractionDigits: 2,
        roundingPriority: 'morePrecision',
      });
  return unit ? `${format(value)} ${unit}` : format(value);
}

/** For a readout: the date only if the data spans days, and no smaller part than it has. */
export function readTime(lang: string, value: number, span: number): string {
  const date = new Date(value);
  const dated = span >= DAY;
  const parts: Intl.DateTimeFormatOptions = {
    ...(dated && { year: 'numeric', ...DATE }),
    ...((!dated || date.getHours() + date.getMinutes() > 0) && CLOCK),
    ...((!dated || value % MINUTE !== 0) && SECONDS),
    ...(value % SECOND !== 0 && { fractionalSecondDigits: 3 }),
  };
  return times(lang, Object.keys(parts).join(), parts)(value);
}
