import { pixelEdge } from '../../core/draw/pixel-edge.js';
import { type DrawCx, inset } from '../../core/index.js';
import type { Samples } from './samples.js';
import { barShader, lineShader, pointShader, SLICES } from './shaders.js';
import { paintOnCanvas } from './trace-on-canvas.js';
import {
  AREA_OPACITY,
  barRoom,
  baseShare,
  type ChartLayout,
  LINE_WIDTH,
  POINT_RADIUS,
  type Trace,
} from './trace-style.js';

/** Draws one series. It sends the GPU only the samples that are new. */
export function drawTrace(cx: DrawCx, samples: Samples, layout: ChartLayout, trace: Trace): void {
  const { scale } = cx;
  const { area, x, y, margin, pinned } = layout;
  const { kind, color, slot = [0, 1] } = trace;
  const { written, start, length } = samples;
  if (length === 0 || !(area.width > 0 && area.height > 0)) return;

  const box = inset(area, -margin[0], -margin[1]);
  const left = area.x * scale - pixelEdge(box.x * scale);
  const top = area.y * scale - pixelEdge(box.y * scale);
  const bottom = top + area.height * scale;
  const xs = samples.xs.onGpu(written, x.from, x.to, left, left + area.width * scale);
  const ys = samples.ys[trace.series].onGpu(written, y.from, y.to, bottom, top);
  const base = bottom - baseShare(y) * area.height * scale;

  const radius = (LINE_WIDTH * scale) / 2;
  const slice = Math.ceil((radius + 0.25) / (SLICES / 2));
  const dot = Math.max(radius, Math.min(2 * radius, (slice * SLICES) / 2 - 0.5));
  const [shader, shape] =
    kind === 'point'
      ? [pointShader, [POINT_RADIUS * scale, 0, 0, 0]]
      : kind === 'bar'
        ? [barShader, [base, ...slot, barRoom(area) * scale]]
        : [lineShader, [radius, dot, slice, Number(kind === 'step')]];
  const uniforms = {
    xs: xs.data,
    ys: ys.data,
    across: xs.mapping,
    down: ys.mapping,
    ring: [start, length, samples.xs.size, pinned ? 1 : 0],
    hasBreaks: samples.maxGap !== null,
    fill: [base, kind === 'area' ? AREA_OPACITY : 0],
    shape,
    color,
  };
  const inBox = { ...area, x: left / scale, y: top / scale };
  cx.shader(box, shader, uniforms, (context) =>
    paintOnCanvas(context, samples, { ...layout, area: inBox }, trace, scale),
  );
}
