import { type DrawCx, fade, type Rect } from '../../../core/index.js';
import { type ChartLayout, POINT_RADIUS, shareOf } from '../../series/trace-style.js';
import type { Model } from './model.js';
import { type Tick, ticksOf } from './ticks.js';

/** In ems of the ticks' text. */
const TEXT = 0.85;
const ROW = 1.6;
const Y_SPACING = 2.6;
const X_SPACING = { linear: 6.5, log: 4, time: 8 };
/** Plots that lie above each other line up, unless their labels are long. */
const MIN_GUTTER = 3;
/** A chart that is fewer rows of text high than this needs them all for its series. */
const ROWS_FOR_X_LABELS = 6;

/** Draws the grid and its labels, and returns what is left for the series. */
export function drawAxes(cx: DrawCx, model: Model, lang: string): ChartLayout {
  const { rect } = cx;
  const { xScale } = model.settings;
  const size = Math.round(cx.sizes.fontSize * TEXT);
  const color = cx.disabled ? cx.textColor : cx.colors.mutedText;
  const style = { size, color, tabular: true, align: 'end' } as const;
  const row = Math.round(size * ROW);
  const gap = Math.round(size / 2);

  const top = Math.ceil(row / 2);
  const labelsX = rect.height >= ROWS_FOR_X_LABELS * row;
  const height = rect.height - top - (labelsX ? row + 2 : top);
  const yCount = Math.max(2, Math.floor(height / (size * Y_SPACING)));
  const x = model.xSpan;
  // Rounding to the ticks themselves could waste half of the height.
  const y = model.ySpan(x, 2 * yCount);
  const yTicks = ticksOf(y, yCount, lang);
  const widest = Math.max(0, ...yTicks.map(({ label }) => cx.measureText(label, style)));
  const left = Math.max(MIN_GUTTER, Math.ceil(widest / size)) * size + gap;
  const area = { x: left, y: top, width: rect.width - left - gap, height };
  const layout = { area, x, y, margin: [POINT_RADIUS + 1, POINT_RADIUS + 1] } as const;
  if (area.width <= 0 || height <= 0) return layout;

  const hair = Math.max(1, Math.floor(cx.scale)) / cx.scale;
  const rule = (box: Rect, { label, value }: Tick): void =>
    cx.roundedBox(box, 0, fade(cx.colors.border, !label ? 0.3 : value === 0 ? 1 : 0.6));
  let ceiling = Infinity;
  for (const tick of yTicks) {
    const at = top + height * (1 - shareOf(y, tick.value));
    rule({ ...area, y: at - hair / 2, height: hair }, tick);
    if (!tick.label || at + size / 2 > ceiling) continue;
    cx.text({ x: 0, y: at - row / 2, width: left - gap, height: row }, tick.label, style);
    ceiling = at - size / 2;
  }
  if (model.group.whole === null) return layout;

  const xCount = Math.max(3, Math.floor(area.width / (size * X_SPACING[xScale])));
  const xTicks = ticksOf(x, xCount, lang, xScale === 'time');
  const widths = xTicks.map(({ label }) => Math.ceil(cx.measureText(label, style)));
  const places = xTicks.map(({ value }) => left + area.width * shareOf(x, value));
  const labelled = crowdedOut(xTicks, places, Math.max(0, ...widths) + gap, x.log);
  xTicks.forEach((tick, i) => {
    rule({ ...area, x: places[i] - hair / 2, width: hair }, tick);
    const start = places[i] - widths[i] / 2;
    if (!labelsX || !labelled(i) || start < 0) return;
    // One that would stick out a little is moved in.
    const over = Math.max(0, start + widths[i] - rect.width);
    if (over <= gap)
      cx.text({ x: start - over, y: top + height + 2, width: widths[i], height: row }, tick.label, style);
  });
  return layout;
}

/** Says which ticks keep their label. It goes by their values, so that labels do not take turns as they scroll. */
function crowdedOut(
  ticks: readonly Tick[],
  places: readonly number[],
  room: number,
  log?: boolean,
): (index: number) => boolean {
  if (log || ticks.length < 2) {
    let taken = -Infinity;
    return (i) => ticks[i].label !== '' && places[i] >= taken && (taken = places[i] + room) > 0;
  }
  const every = Math.ceil(room / (places[1] - places[0]));
  const first = Math.round(ticks[0].value / (ticks[1].value - ticks[0].value));
  return (i) => (first + i) % every === 0;
}
