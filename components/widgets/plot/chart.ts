import { type Color, type DrawCx, fade } from '../../../core/index.js';
import { drawTrace } from '../../series/trace.js';
import { drawAxes } from './axes.js';
import type { Navigator } from './navigator.js';
import { drawCursor } from './readout.js';

/** Draws all of a plot below its header. `colors` has one for each series. */
export function drawChart(cx: DrawCx, navigator: Navigator, colors: readonly Color[], lang: string): void {
  const { model, band } = navigator;
  const layout = drawAxes(cx, model, lang);
  const area = (navigator.area = layout.area);
  const { shown, described } = model;
  const kindOf = (series: number): (typeof described)[number]['kind'] => described[series]?.kind;
  const bars = shown.filter((series) => kindOf(series) === 'bar');
  // Bars come first, because they would hide the rest.
  for (const series of [...bars, ...shown.filter((each) => !bars.includes(each))]) {
    const slot = [bars.indexOf(series), bars.length] as const;
    drawTrace(cx, model.samples, layout, {
      series,
      kind: kindOf(series) ?? 'line',
      color: colors[series],
      slot,
    });
  }
  const whyEmpty = model.whyEmpty(layout.x);
  if (whyEmpty) cx.text(area, whyEmpty, { align: 'center', color: cx.colors.mutedText });
  if (band) {
    const marked = { ...area, x: area.x + band[0] * area.width, width: (band[1] - band[0]) * area.width };
    cx.roundedBox(marked, 0, fade(cx.colors.accent, 0.18));
  } else if (!cx.disabled) drawCursor(cx, model, layout, colors, lang);
}

/** Four corners, for showing all. */
export function drawResetButton(cx: DrawCx): void {
  const { width, height } = cx.rect;
  const [reach, arm] = [Math.round(height / 4) + 0.5, Math.round(height / 7)];
  cx.frame(cx.rect, 'button');
  for (const [across, down] of [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ]) {
    const [x, y] = [Math.round(width / 2) + across * reach, Math.round(height / 2) + down * reach];
    cx.polyline(
      [
        { x: x - across * arm, y },
        { x, y },
        { x, y: y - down * arm },
      ],
      1.25,
      cx.textColor,
    );
  }
}
