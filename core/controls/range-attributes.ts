import { type AttributeType, keyword, number, parseHtmlNumber } from '../element/attribute.js';
import type { Limit } from '../values/range.js';

export const optionalNumber = number(null);
export const limit = keyword<Limit>('hard', 'soft', 'adaptive');

export function positive<Fallback extends number | null>(
  fallback: Fallback,
): AttributeType<number | Fallback> {
  return number(fallback, 'a number above 0', (value) => value > 0);
}

export const stepSize: AttributeType<number | 'any' | null> = {
  fallback: null,
  expected: 'a number above 0, or any',
  parse: (written) => (written.toLowerCase() === 'any' ? 'any' : positive(null).parse(written)),
};

export const anyStep = { ...stepSize, fallback: 'any' } as AttributeType<number | 'any'>;

export const scaleKind = keyword('linear', 'log');

/** Numbers between spaces or commas. `accepts` is given how many there are. */
export function numberList(
  expected: string,
  accepts: (count: number) => boolean,
  parseOne: (written: string) => number | undefined = parseHtmlNumber,
): AttributeType<readonly number[] | null> {
  const parse = (written: string): number[] | undefined => {
    const list = written
      .trim()
      .split(/\s*,\s*|\s+/)
      .map(parseOne);
    return accepts(list.length) && !list.includes(undefined) ? (list as number[]) : undefined;
  };
  return { fallback: null, expected, parse };
}

/** Reads what script gives a control that holds several numbers: text, a list or a vector. */
export function readNumbers<Value>(type: AttributeType<Value>, given: unknown): Value | undefined {
  const isVector = typeof given === 'object' && 'x' in given!;
  const list = isVector
    ? [...'xyzw'].filter((axis) => axis in given).map((axis) => Reflect.get(given, axis))
    : given;
  return type.parse(String(list));
}

const reported = new WeakMap<Element, string>();

/** Call once all attributes have arrived, which they may in any order. */
export function checkScale(control: Element & { scale: string; min: number; max: number }): void {
  const { localName, scale, min, max } = control;
  const problem =
    scale === 'log' && !(min > 0 && max > 0)
      ? `<${localName} scale="log">: a log scale needs min and max above 0, but they are ${min} and ${max}. A linear scale is used.`
      : '';
  if (problem === (reported.get(control) ?? '')) return;
  reported.set(control, problem);
  if (problem) reportError(new RangeError(problem));
}
