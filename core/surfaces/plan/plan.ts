import { contains, inset, isEmpty, type Rect } from '../../base/rect.js';
import type { LayoutNode, PaintedArea, SurfaceGroup } from './layout-node.js';

/** Negative if `a` is painted below `b`. */
export type PaintOrder = (a: LayoutNode, b: LayoutNode) => number;

/** What has changed in a plan since it last settled. It is all that presenting knows of the page. */
export interface Revision<TNode> {
  /** Widgets that have left a group. */
  readonly left: [TNode, SurfaceGroup<TNode>][];
  /** Widgets that are new in their group, or have another box on its surface. */
  readonly placed: Set<TNode>;
  /** Groups that have changed or moved. One with no members needs no surface. */
  readonly groups: Set<SurfaceGroup<TNode>>;
  /** Every owner that needs a z-index of 1, because its stacking context would trap a dropdown below the next widget. */
  raised: ReadonlySet<TNode>;
  /** The paint order within a group. Only a plan that puts several widgets in one group gives it. */
  compareOrder?: PaintOrder;
}

/**
 * Decides which surface each widget paints on. It is told where nodes are, and knows nothing of the DOM. There are two:
 * `SeparatePlan` and `SharingPlan`.
 */
export interface Plan<TNode extends LayoutNode> {
  readonly roots: ReadonlySet<TNode>;
  place(node: TNode, rect: Rect): void;
  /** Replaces a node's `areas`. They count from the same corner as its `rect`. */
  setAreas(node: TNode, areas: readonly PaintedArea[]): void;
  /** The surfaces of a node and its descendants have moved against the screen's pixel grid. */
  realign(node: TNode): void;
  /** Makes the decisions that are outstanding. Returns `null` if nothing has changed. */
  settle(): Revision<TNode> | null;
}

/** Whether `rect` reaches beyond `box` by more than rounding explains. */
export function sticksOut(rect: Rect, box: Rect): boolean {
  return !isEmpty(rect) && !contains(inset(box, -1), rect);
}
