import type { Color, Rect } from '../../core/index.js';

export const SERIES_KINDS = ['line', 'step', 'area', 'bar', 'point'] as const;
export type SeriesKind = (typeof SERIES_KINDS)[number];

/** In CSS pixels. */
export const LINE_WIDTH = 1.5;
export const POINT_RADIUS = 2.25;
export const AREA_OPACITY = 0.2;

/** The values at the two ends of an axis. `from` is the lower. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly log?: boolean;
  /** It measures levels that rise towards zero, as decibels do. */
  readonly ofLevels?: boolean;
}

/** Where a chart draws, and the values at its edges. All of its series share it. */
export interface ChartLayout {
  readonly area: Rect;
  readonly x: Span;
  readonly y: Span;
  /** How far paint may reach beside the area, and above and below it. */
  readonly margin: readonly [number, number];
  /** A value outside `y` is drawn at its edge. */
  readonly pinned?: boolean;
}

export interface Trace {
  readonly series: number;
  readonly kind: SeriesKind;
  readonly color: Color;
  /** For bars: its place among those of a sample, and their number. */
  readonly slot?: readonly [number, number];
}

/** Where a value is along a span, from 0 to 1. Halving keeps the largest numbers from overflowing. */
export function shareOf({ from, to, log }: Span, value: number): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value / 2 - from / 2) / (to / 2 - from / 2);
}

export function valueAt({ from, to, log }: Span, share: number): number {
  return log ? from * (to / from) ** share : from + (to / 2 - from / 2) * share * 2;
}

/** Bars and areas grow from zero, or from the edge that is nearest to it. */
export function baseShare(y: Span): number {
  return y.log || y.ofLevels ? 0 : Math.min(Math.max(shareOf(y, 0), 0), 1);
}

/** The most room that the bars of one sample get. */
export const barRoom = ({ width }: Rect): number => width / 3;
