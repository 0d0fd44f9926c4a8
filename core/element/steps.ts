/* How a bound row, a table or a tree hands its steps to the undo histories around it, without importing them. */
import { parentOrHost } from '../base/flat-tree.js';
import type { Direction, Step } from '../edits/undo-stack.js';

/** A step that the user made in a widget. */
export interface WidgetStep extends Step {
  /** Two steps with the same subject changed the same thing, so a held key can make them one. */
  readonly subject?: unknown;
  /** What the widget showed before and after. */
  readonly from?: unknown;
  readonly to?: unknown;
  /** Undoes or redoes it and fires nothing. A step has this if its neighbours' `undo` would not cover all that it wrote. */
  travelSilently?(direction: Direction): void;
}

type Collector = (step: WidgetStep) => void;

const collectors = new WeakMap<Node, Set<Collector>>();

/** Calls `collect` with each step that is offered in `root`, until `signal` aborts. */
export function collectSteps(root: Node, collect: Collector, signal: AbortSignal): void {
  const all = collectors.get(root) ?? new Set();
  collectors.set(root, all.add(collect));
  signal.addEventListener('abort', () => all.delete(collect));
}

export function offerStep(widget: Node, step: WidgetStep): void {
  for (let above: Node | null = widget; above; above = parentOrHost(above))
    for (const collect of collectors.get(above) ?? []) collect(step);
}
