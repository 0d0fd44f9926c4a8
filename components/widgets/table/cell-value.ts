import type { CellControl } from '../../lists/cell-control.js';
import { withLineEnds } from '../text-input/line-ends.js';

/** Moves a cell's value into its control, and back. */
interface CellAccess {
  show(held: unknown): void;
  /** What the row is to hold in place of `held`. */
  read(held: unknown): unknown;
}

const AXES = ['x', 'y', 'z', 'w'];

export function accessOf(cellControl: CellControl): CellAccess {
  const control = cellControl as CellControl & { type?: string; checked: boolean; values?: unknown };
  if (control.matches('ui-checkbox, ui-switch, [type=checkbox]'))
    return { show: (held) => (control.checked = Boolean(held)), read: () => control.checked };
  if (control.type === 'select-multiple' && 'values' in control)
    return { show: (held) => (control.values = [held ?? []].flat()), read: () => control.values };
  return { show: (held) => (control.value = held ?? ''), read: (held) => inShapeOf(held, control.value) };
}

/** An emptied number is `null`. An emptied part of a vector keeps its number, and `{ x, y }` stays an object. */
function inShapeOf(held: unknown, value: unknown): unknown {
  if (typeof value === 'string') return withLineEnds(value, held);
  if (!Array.isArray(value)) return Number.isNaN(value) ? null : value;
  const isVector = typeof held === 'object' && held !== null && 'x' in held;
  const own = (i: number): unknown => Reflect.get(Object(held), isVector ? AXES[i] : i) ?? null;
  const parts = value.map((part, i) => (Number.isNaN(part) ? own(i) : part));
  return isVector ? { ...held, ...Object.fromEntries(parts.map((part, i) => [AXES[i], part])) } : parts;
}
