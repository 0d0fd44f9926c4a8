import type { Point } from '../../../core/base/rect.js';
import type { DragHandlers } from '../../../core/input/drag.js';
import { decimalPlaces } from '../../../core/values/decimal.js';
import type { RangeModel } from '../../../core/values/model.js';
import { valueAt } from '../../../core/values/scale.js';
import { PrecisionDrag, type PrecisionSettings } from './precision.js';
import type { Track } from './track.js';

/** What a gesture does to its slider. */
export interface GestureTarget {
  readonly model: RangeModel;
  /** Sets the value as the user, and shows `places` decimals if given. */
  input(value: number, places?: number | null): void;
  /** The gesture is over. */
  commit(): void;
  revert(): void;
  precisionChanged(precision: number): void;
}

/** How close to the edge of the fill a press grabs it, in CSS pixels. */
export const MOUSE_REACH = 5;
export const TOUCH_REACH = 12;

function withOutcome(target: GestureTarget, move: (point: Point) => void): DragHandlers {
  const start = target.model.value;
  return {
    move,
    end: target.commit,
    cancel(): void {
      if (target.model.value !== start) target.model.choosePlaces(null);
      target.revert();
    },
  };
}

/** The value follows the pointer. A press on the thumb keeps its grip; a press elsewhere jumps there. */
export function trackGesture(
  target: GestureTarget,
  track: Track,
  press: Point,
  touch: boolean,
): DragHandlers {
  // An adaptive range that changed under the pointer would run away, so the drag keeps its first one.
  const { extent, fraction, range, value: start } = target.model;
  const pressedAt = track.along(press);
  const grabbed =
    target.model.overflow === 0 && track.grabs(pressedAt, fraction, touch ? TOUCH_REACH : MOUSE_REACH);
  const grip = grabbed ? pressedAt - track.centreOf(fraction) : 0;
  const follow = (along: number): void => {
    if (track.travel <= 0) return;
    const unmoved = grabbed && along === pressedAt;
    target.input(unmoved ? start : valueAt(extent, track.fractionAt(along - grip), track.travel, range.log));
  };
  // A press between the thumb's last stop and the end of the track must not pass a soft limit.
  follow(grabbed ? pressedAt : track.centreOf(track.fractionAt(pressedAt)));
  return withOutcome(target, (point) => follow(track.along(point)));
}

export function precisionGesture(
  target: GestureTarget,
  track: Track,
  press: Point,
  settings: PrecisionSettings,
): DragHandlers {
  const { model } = target;
  const drag = new PrecisionDrag(settings, model.range, model.value, track.along(press));
  return withOutcome(target, (point) => {
    const before = drag.precision;
    const value = drag.move(track.along(point), track.beyond(point));
    target.input(value, decimalPlaces(drag.precision));
    if (drag.precision !== before) target.precisionChanged(drag.precision);
  });
}
