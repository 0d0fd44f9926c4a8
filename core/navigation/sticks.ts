import type { Point } from '../base/rect.js';

/** An axis of unknown meaning that has not changed for this many milliseconds is at rest. */
const REST_AFTER = 3000;

interface Axis {
  /** It was off centre when the pad was first seen, as a pedal or a trigger is. */
  readonly isLever: boolean;
  value: number;
  since: number;
}

/** Reads the sticks of gamepads, and tells a stick from a pedal or an axis that is stuck. */
export class Sticks {
  /** The first two axes of each pad that lacks the standard mapping. */
  readonly #oddPads = new Map<string, Axis[]>();

  /** Where each pad's first stick points. Without the standard mapping, its first two axes may be anything. */
  read(pads: readonly Gamepad[], deadZone: number, now: number): Point[] {
    const keys = pads.map(({ index, id }) => `${index} ${id}`);
    for (const key of this.#oddPads.keys()) if (!keys.includes(key)) this.#oddPads.delete(key);
    return pads.map(({ mapping, axes: [x = 0, y = 0] }, i) => {
      if (mapping === 'standard') return { x, y };
      const axes =
        this.#oddPads.get(keys[i]) ??
        [x, y].map((value) => ({ isLever: Math.abs(value) > deadZone, value, since: now }));
      this.#oddPads.set(keys[i], axes);
      return { x: leanOf(axes[0], x, now), y: leanOf(axes[1], y, now) };
    });
  }
}

function leanOf(axis: Axis, value: number, now: number): number {
  if (value !== axis.value) Object.assign(axis, { value, since: now });
  return axis.isLever || now - axis.since > REST_AFTER ? 0 : value;
}
