import { toCss } from '../../core/base/color.js';
import { clamp } from '../../core/base/math.js';
import { pixelEdge } from '../../core/draw/pixel-edge.js';
import type { Point } from '../../core/index.js';
import type { Samples } from './samples.js';
import { BAR_SHARE, MAX_POINTS, THIN_BAR } from './shaders.js';
import {
  AREA_OPACITY,
  barRoom,
  baseShare,
  type ChartLayout,
  LINE_WIDTH,
  POINT_RADIUS,
  shareOf,
  type Trace,
  valueAt,
} from './trace-style.js';

type Context = CanvasRenderingContext2D;
/** `isFirst` is set after a break in the line. */
type Vertex = Point & { isFirst: boolean };
/** A canvas drops paths that reach much further. */
const FAR = 1e7;

/** Draws what the shaders do, where they cannot run. */
export function paintOnCanvas(
  context: Context,
  samples: Samples,
  layout: ChartLayout,
  trace: Trace,
  scale: number,
): void {
  const { area, x, y, pinned } = layout;
  const { series, kind } = trace;
  const track = samples.ys.at(series);
  if (!track) return;
  const points = thinned(samples, layout, trace, Math.ceil(area.width * scale)).map((index) => {
    const value = samples.y(series, index);
    const up = track.isGap(value) ? NaN : shareOf(y, value);
    return {
      isFirst: !samples.joinsPrevious(index),
      x:
        area.x +
        clamp(area.width * shareOf(x, x.log ? Math.max(samples.x(index), 0) : samples.x(index)), -FAR, FAR),
      y: area.y + clamp(area.height * (1 - (pinned ? clamp(up, 0, 1) : up)), -FAR, FAR),
    };
  });
  const base = area.y + area.height * (1 - baseShare(y));
  context.fillStyle = context.strokeStyle = toCss(trace.color);
  if (kind === 'point') for (const point of points) dot(context, point, POINT_RADIUS);
  else if (kind === 'bar') paintBars(context, points, base, barRoom(area), trace, scale);
  else
    for (const run of runsOf(points, kind === 'step')) paintRun(context, run, kind === 'area' ? base : null);
}

/** The samples in view and one on each side. Of those in one column it keeps the first, last, lowest and highest. */
function thinned(samples: Samples, { x }: ChartLayout, { series, kind }: Trace, columns: number): number[] {
  let first = samples.firstFrom(x.from);
  const kept = first > 0 ? [first - 1] : [];
  const most = kind === 'point' ? MAX_POINTS / 6 : 4;
  for (let column = 1; column <= columns + 1; column++) {
    const next = samples.firstFrom(valueAt(x, column / columns));
    const { low, high } = next - first > most ? samples.peaks(series, first, next) : { low: -1, high: -1 };
    const stride =
      kind === 'point' || next - first <= most ? Math.ceil((next - first) / most) : next - first - 1;
    const own = low < 0 ? [] : [low, high];
    for (let i = first; i < next; i += stride)
      if (low < 0 || !samples.ys[series].isGap(samples.y(series, i))) own.push(i);
    kept.push(...own.sort((a, b) => a - b));
    first = next;
  }
  return first < samples.length ? [...kept, first] : kept;
}

/** The stretches between gaps. */
function runsOf(points: readonly Vertex[], steps: boolean): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (point.isFirst) runs.push([]);
    const run = runs.at(-1)!;
    if (steps && run.length > 0) run.push({ x: point.x, y: run.at(-1)!.y });
    if (Number.isNaN(point.y)) runs.push([]);
    else run.push(point);
  }
  return runs.filter(({ length }) => length > 0);
}

function paintRun(context: Context, run: readonly Point[], base: number | null): void {
  if (run.length === 1) return dot(context, run[0], LINE_WIDTH);
  context.beginPath();
  for (const { x, y } of run) context.lineTo(x, y);
  Object.assign(context, { lineWidth: LINE_WIDTH, lineCap: 'round', lineJoin: 'round' }).stroke();
  if (base === null) return;
  context.lineTo(run.at(-1)!.x, base);
  context.lineTo(run[0].x, base);
  context.globalAlpha = AREA_OPACITY;
  context.fill();
  context.globalAlpha = 1;
}

function paintBars(
  context: Context,
  points: readonly Point[],
  base: number,
  most: number,
  trace: Trace,
  scale: number,
): void {
  const [place, count] = trace.slot ?? [0, 1];
  const snap = (length: number): number => pixelEdge(length * scale) / scale;
  points.forEach(({ x, y }, i) => {
    const room = Math.min(most, x - (points[i - 1]?.x ?? -Infinity), (points[i + 1]?.x ?? Infinity) - x);
    const width = (room * BAR_SHARE) / count;
    const thin = width * scale < THIN_BAR;
    const left = thin ? Math.floor(x * scale) / scale : x + width * (place - count / 2);
    const bottom = snap(Math.max(y, base));
    const height = Math.max(1 / scale, bottom - snap(Math.min(y, base)));
    context.fillRect(snap(left), bottom - height, thin ? 1 / scale : snap(left + width) - snap(left), height);
  });
}

function dot(context: Context, { x, y }: Point, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}
