/** One of a widget's eased values. Themes are shared between widgets, so they cannot keep these themselves. */
export interface Tween {
  readonly name: string;
  from: number;
  to: number;
  start: number;
  duration: number;
  readonly next: Tween | null;
}

/** The value called `name` at `now`, easing towards `target`. It starts out at its first target. */
export function tween(
  owner: { tweens: Tween | null },
  name: string,
  target: number,
  duration: number,
  now: number,
): number {
  let own = owner.tweens;
  while (own && own.name !== name) own = own.next;
  own ??= owner.tweens = { name, from: target, to: target, start: 0, duration: 0, next: owner.tweens };
  if (own.to !== target) Object.assign(own, { from: valueAt(own, now), to: target, start: now, duration });
  return valueAt(own, now);
}

function valueAt({ from, to, start, duration }: Tween, now: number): number {
  const left = duration > 0 ? 1 - (now - start) / duration : 0;
  return left > 0 ? to + (from - to) * left ** 3 : to;
}
