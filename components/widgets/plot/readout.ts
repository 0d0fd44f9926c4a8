import { clamp } from '../../../core/base/math.js';
import { type Color, type DrawCx, fade, inset } from '../../../core/index.js';
import { type ChartLayout, shareOf } from '../../series/trace-style.js';
import type { Model } from './model.js';

const MARK_RADIUS = 3.5;
/** A mark's radius with its rim. The readout stays this far away. */
const CLEARANCE = MARK_RADIUS + 1.5;
const NO_VALUE = '–';

/** A top for a readout of this height that is above or below all the marks, if the plot has room for that. */
function topClearOf(
  marks: readonly number[],
  height: number,
  usual: number,
  plotHeight: number,
): number | undefined {
  const tops = [
    usual,
    Math.floor(Math.min(...marks) - CLEARANCE - height),
    Math.ceil(Math.max(...marks) + CLEARANCE),
  ];
  return tops.find(
    (top) =>
      top >= 0 &&
      top + height <= plotHeight &&
      marks.every((y) => y + CLEARANCE <= top || y - CLEARANCE >= top + height),
  );
}

/** Marks the sample nearest to the cursor, and lists its values beside it. */
export function drawCursor(
  cx: DrawCx,
  model: Model,
  { area, x, y }: ChartLayout,
  colors: readonly Color[],
  lang: string,
): void {
  const { samples, shown } = model;
  const { cursor } = model.group;
  const index = cursor === null ? -1 : samples.nearest(cursor);
  const across = index < 0 ? NaN : shareOf(x, samples.x(index));
  if (!(across >= -1e-9 && across <= 1 + 1e-9)) return;
  const at = area.x + area.width * across;
  cx.line({ x: at, y: area.y }, { x: at, y: area.y + area.height }, 1, fade(cx.colors.text, 0.5));
  const marks: number[] = [];
  for (const series of shown) {
    const up = shareOf(y, samples.y(series, index));
    if (!(up >= 0 && up <= 1)) continue;
    const centre = { x: at, y: area.y + area.height * (1 - up) };
    marks.push(centre.y);
    cx.circle(centre, CLEARANCE, cx.colors.surface);
    cx.circle(centre, MARK_RADIUS, colors[series]);
  }

  const size = Math.round(cx.sizes.fontSize * 0.9);
  const [row, pad] = [Math.round(size * 1.35), Math.round(size / 2)];
  const figure = { size, tabular: true, align: 'end' } as const;
  const { series: all } = model;
  const heading = model.readX(index, lang);
  const lines = shown
    .slice(0, Math.max(1, Math.floor((cx.rect.height - 2 * pad) / row) - 1))
    .map((series) => ({
      series,
      label: all[series].label,
      value: model.readY(series, index, lang) || NO_VALUE,
    }));
  const widths = lines.map(
    ({ label, value }) => 2 * size + cx.measureText(label, { size }) + cx.measureText(value, figure),
  );
  // In whole ems, so that it does not shiver as the digits change.
  const inEms = (all: number[]): number => Math.ceil(Math.max(0, ...all) / size) * size + 2 * pad;
  const whole = inEms([cx.measureText(heading, figure), ...widths]);
  const values = lines.map(({ value }) => size + cx.measureText(value, figure));
  const heightWith = (headings: number): number => (lines.length + headings) * row + pad;
  const usualTop = (height: number): number => clamp(area.y + 2, 0, cx.rect.height - height);

  // Where there is too little room beside the cursor, it goes above or below the marks. Failing that it cuts its labels
  // short, and then gives only its values.
  const roomBeside = Math.floor(Math.max(at, cx.rect.width - at) - CLEARANCE);
  const clearTop =
    whole > roomBeside
      ? topClearOf(marks, heightWith(1), usualTop(heightWith(1)), cx.rect.height)
      : undefined;
  const most = clearTop === undefined ? roomBeside : cx.rect.width;
  const isCramped =
    clearTop === undefined && Math.max(cx.measureText(heading, figure), ...values) + 2 * pad > most;
  // On a wall of small plots, one says when and what, and the others give only their values.
  const isBrief = isCramped || (whole > area.width / 3 && !model.group.ownsCursor(model));
  const width = isBrief ? Math.min(inEms(values), cx.rect.width) : Math.min(whole, most);
  const headings = isBrief ? 0 : 1;
  const height = heightWith(headings);
  const isAfter = at + size + width <= cx.rect.width || at < cx.rect.width / 2;
  const box = {
    x: Math.round(clamp(isAfter ? at + size : at - size - width, 0, cx.rect.width - width)),
    y:
      (width > roomBeside ? topClearOf(marks, height, usualTop(height), cx.rect.height) : undefined) ??
      usualTop(height),
    width,
    height,
  };
  cx.frame(box, 'popup');
  const first = { ...inset(box, pad, Math.floor(pad / 2)), height: row };
  if (!isBrief) cx.text(first, heading, { ...figure, align: 'start', color: cx.colors.mutedText });
  lines.forEach(({ series, label, value }, i) => {
    const line = { ...first, y: first.y + (i + headings) * row };
    cx.circle({ x: line.x + MARK_RADIUS, y: line.y + row / 2 }, MARK_RADIUS, colors[series]);
    const room = line.width - 1.5 * size - cx.measureText(value, figure);
    if (!isBrief && room > 0)
      cx.text({ ...line, x: line.x + size, width: room }, label, { size, color: cx.colors.mutedText });
    cx.text(line, value, figure);
  });
}
