import { clamp } from '../../../core/base/math.js';
import type { Point } from '../../../core/base/rect.js';
import type { DragHandlers } from '../../../core/input/drag.js';
import { DRAG_THRESHOLD } from '../../../core/input/thresholds.js';
import { add } from '../../../core/values/decimal.js';
import type { Range } from '../../../core/values/range.js';
import { fractionOf, valueAt } from '../../../core/values/scale.js';
import { MOUSE_REACH, TOUCH_REACH } from '../slider/gesture.js';
import type { Track } from '../slider/track.js';

export type Span = readonly [low: number, high: number];

export interface SpanTarget {
  readonly range: Range;
  readonly span: Span;
  /** `thumb` is the one that moves, unless both do. */
  input(span: Span, thumb?: number): void;
  /** The thumb that the gesture has settled on. */
  pick(index: number): void;
  commit(): void;
  revert(): void;
}

/** A thumb stops at the other. */
export function withThumb([low, high]: Span, index: number, value: number): Span {
  return index === 0 ? [Math.min(value, high), high] : [low, Math.max(value, low)];
}

/** Moves a span so that it starts at `wanted`, or as near as it fits. It keeps its length on the track. */
export function shifted([low, high]: Span, wanted: number, range: Range): Span {
  const [first, last] = [range.sanitize(range.min), range.sanitize(range.max)];
  const upper = (from: number): number =>
    range.log ? Number(((high / low) * from).toPrecision(4)) : add(from, add(high, -low));
  const latest = range.log ? Number((last / (high / low)).toPrecision(4)) : add(last, add(low, -high));
  const start = range.sanitize(clamp(wanted, first, latest));
  return start === low ? [low, high] : [start, wanted >= latest ? last : range.sanitize(upper(start))];
}

/** A press on a thumb or outside the span drags the nearer thumb. One inside drags the span, or is a click for that thumb. */
export function spanGesture(target: SpanTarget, track: Track, press: Point, touch: boolean): DragHandlers {
  const { range, span } = target;
  const pressedAt = track.along(press);
  const places = span.map((value) => track.centreOf(fractionOf(range, value, range.log)));
  const valueAlong = (along: number): number =>
    valueAt(range, clamp(track.fractionAt(along), 0, 1), track.travel, range.log);
  let index = Number(pressedAt > (places[0] + places[1]) / 2);
  const grabbed = Math.abs(pressedAt - places[index]) <= (touch ? TOUCH_REACH : MOUSE_REACH);
  const inside = !grabbed && pressedAt > places[0] && pressedAt < places[1];
  const moveThumb = (along: number): void => {
    const grip = grabbed ? pressedAt - places[index] : 0;
    target.input(
      grabbed && along === pressedAt
        ? span
        : withThumb(span, index, range.sanitize(valueAlong(along - grip))),
      index,
    );
  };

  let moved = false;
  target.pick(index);
  if (!inside) moveThumb(pressedAt);
  return {
    move(point): void {
      const along = track.along(point);
      if (!moved && (inside ? Math.abs(along - pressedAt) < DRAG_THRESHOLD : along === pressedAt)) return;
      // Of two thumbs in one place, the first move says which is meant.
      if (!moved && grabbed && places[1] - places[0] < 1) target.pick((index = Number(along > pressedAt)));
      moved = true;
      if (inside) target.input(shifted(span, valueAlong(places[0] + along - pressedAt), range));
      else moveThumb(along);
    },
    end(): void {
      if (!moved) moveThumb(pressedAt);
      target.commit();
    },
    cancel: target.revert,
  };
}
