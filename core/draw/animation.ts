import type { WidgetId } from '../base/widget-id.js';

interface Glide {
  from: number;
  to: number;
  start: number;
  duration: number;
}

/** By widget id, then by name. Themes are shared between widgets, so they cannot keep this themselves. */
const glides = new Map<string, Map<string, Glide>>();

/** The value called `name` at `now`, easing towards `target`. It starts out at its first target. */
export function glide(id: WidgetId, name: string, target: number, duration: number, now: number): number {
  let own = glides.get(id.toString());
  if (!own) glides.set(id.toString(), (own = new Map<string, Glide>()));
  let current = own.get(name);
  if (current?.to !== target) {
    current = { from: current ? valueAt(current, now) : target, to: target, start: now, duration };
    own.set(name, current);
  }
  return valueAt(current, now);
}

export function forgetGlides(id: WidgetId): void {
  glides.delete(id.toString());
}

function valueAt({ from, to, start, duration }: Glide, now: number): number {
  const left = 1 - (now - start) / duration;
  return left > 0 ? to + (from - to) * left ** 3 : to;
}
