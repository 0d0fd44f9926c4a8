/* Ways through the tree of layout nodes. Only sharing needs them, so they are apart from the class. */
import type { Rect } from '../../base/rect.js';
import type { LayoutNode } from './layout-node.js';

export function boundaryAbove<TNode extends LayoutNode>(node: TNode): TNode | null {
  let above = node.parent;
  while (above && !above.isBoundary) above = above.parent;
  return above;
}

/** A box inside `boundary`, in the coordinates that the boundary's own box has. */
export function outOf({ rect, size }: LayoutNode, { x, y, width, height }: Rect): Rect {
  const across = size?.width ? rect.width / size.width : 1;
  const down = size?.height ? rect.height / size.height : 1;
  return { x: rect.x + x * across, y: rect.y + y * down, width: width * across, height: height * down };
}

export function widgetAbove<TNode extends LayoutNode>(node: TNode): TNode | null {
  let above = node.parent;
  while (above && above.kind !== 'widget') above = above.parent;
  return above;
}

/** Visits each descendant of `node` in document order. Returning `false` skips the children of that one. */
export function walk<TNode extends LayoutNode>(node: TNode, visit: (node: TNode) => boolean | void): void {
  for (let child = node.first; child; child = child.next) if (visit(child) !== false) walk(child, visit);
}

/** Whether `node` is `ancestor`, or is inside it. */
export function isWithin(node: LayoutNode | null, ancestor: LayoutNode): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node !== null;
}

function depthOf(node: LayoutNode): number {
  return node.parent ? depthOf(node.parent) + 1 : 0;
}

/** Negative if `a` comes first in document order. Both must be under one root. */
export function compareOrder(a: LayoutNode, b: LayoutNode): number {
  if (a.parent === b.parent) return a.rank - b.rank;
  const deeper = depthOf(a) - depthOf(b);
  for (let steps = deeper; steps > 0; steps--) a = a.parent!;
  for (let steps = deeper; steps < 0; steps++) b = b.parent!;
  if (a === b) return deeper;
  while (a.parent !== b.parent) [a, b] = [a.parent!, b.parent!];
  return a.rank - b.rank;
}
