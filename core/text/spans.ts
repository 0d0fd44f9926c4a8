import { create } from '../base/dom.js';
import { clamp } from '../base/math.js';
import { home } from '../base/windows.js';
import { cssFont, type TextMeasurer } from './canvas-metrics.js';
import type { Line } from './line.js';
import type { TextRange } from './types.js';

/** From and to, in device pixels from the left end of a line. */
export type Span = readonly [number, number];

export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const MAX_RANGES_PER_LINE = 256;

/** The spans that the browser has measured for each line, by range. */
const measured = new WeakMap<Line, Map<string, readonly Span[]>>();

/** Where a range of a line is. Mixed directions can split it in several spans. An empty range gives the caret. */
export function spansOf(line: Line, range: TextRange, measurer: TextMeasurer): readonly Span[] {
  const { text, font, run } = line;
  const inside = (index: number): number => clamp(Math.trunc(index) || 0, 0, text.length);
  const [start, end] = [inside(range.start), inside(range.end)].sort((a, b) => a - b);
  if (run) {
    const edge = (index: number): number => (run.offsets[index] ?? run.width) * font.size;
    return [[edge(start), edge(end)]];
  }

  let known = measured.get(line);
  if (!known || known.size > MAX_RANGES_PER_LINE) measured.set(line, (known = new Map()));
  const key = `${start} ${end}`;
  if (!known.has(key)) {
    const edge = (index: number): number => measurer.measure(text.slice(0, index), font).width;
    known.set(
      key,
      font.rtl || RIGHT_TO_LEFT.test(text) ? measureInDom(line, start, end) : [[edge(start), edge(end)]],
    );
  }
  return known.get(key)!;
}

/** A canvas does not tell how it ordered a line, but the same line in the DOM does. */
function measureInDom({ text, font, width }: Line, start: number, end: number): Span[] {
  const host = create('div');
  host.style.cssText = 'all:initial!important;position:fixed!important;contain:strict!important';
  const ruler = host.attachShadow({ mode: 'closed' }).appendChild(create('div'));
  ruler.style.cssText = `position:absolute;white-space:pre;text-rendering:geometricPrecision;font:${cssFont(font)}`;
  Object.assign(ruler, { dir: font.rtl ? 'rtl' : 'ltr', lang: font.lang, textContent: text });
  home.document.documentElement.append(host);

  const range = new Range();
  range.setStart(ruler.firstChild ?? ruler, start);
  range.setEnd(ruler.firstChild ?? ruler, end);
  const box = ruler.getBoundingClientRect();
  const rects = [...range.getClientRects()].filter((rect, i) => (start === end ? i === 0 : rect.width > 0));
  host.remove();
  const place = (x: number): number => ((x - box.left) / box.width) * width;
  return rects.length > 0 ? rects.map(({ left, right }) => [place(left), place(right)]) : [[0, 0]];
}
