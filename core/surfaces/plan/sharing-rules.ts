import type { Rect } from '../../base/rect.js';
import type { IndexedArea, LayoutNode } from './layout-node.js';
import { compareOrder, isWithin, outOf } from './traversal.js';
import { sticksOut } from './plan.js';

/** Whether a widget may paint on the surface of a widget above it, and whether that surface must then lie below floats. */
export type Verdict = 'apart' | 'shares' | 'under-float';

/** Whether an overlap with `area` can decide where a widget paints. Its ancestors' boxes and its own content cannot. */
export function canDecideFor(area: IndexedArea, widget: IndexedArea): boolean {
  const { node } = widget;
  if (node !== widget || node.kind !== 'widget') return false;
  return !isWithin(area.node, node) && !(area.node === area && isWithin(node, area.node));
}

/**
 * A widget shares `owner`'s surface if the page would look the same with its pixels there. `standsInFlow` says whether
 * a widget is positioned only because all widgets are. `blame` is told of the overlap that keeps it apart, if one does.
 */
export function judge<TNode extends LayoutNode>(
  widget: TNode,
  owner: TNode,
  standsInFlow: (widget: TNode) => boolean,
  blame?: (other: TNode) => void,
): Verdict {
  if (!widget.paints || blockerOf(widget)) return 'apart';
  let verdict: Verdict = 'shares';
  for (const area of widget.overlaps ?? []) {
    const other = area.node as TNode;
    if (!isWithin(other, owner) || !canDecideFor(area, widget)) continue;
    const { zIndex, floats } = area.style;
    const isUnpositioned = (): boolean =>
      zIndex === null || (area === other && other.kind === 'widget' && standsInFlow(other));
    if (floats !== widget.style.floats && isUnpositioned() && standsInFlow(widget)) {
      verdict = floats ? 'under-float' : 'apart';
    } else if (zIndex === null || zIndex < 0 || (zIndex === 0 && compareOrder(other, widget) < 0)) {
      // The widget belongs above this area, but the owner's surface may lie below it.
      verdict = 'apart';
    }
    if (verdict !== 'apart') continue;
    blame?.(other);
    break;
  }
  return verdict;
}

/** The node whose style keeps a widget off the surface of the widget above it. That may be the widget itself. */
export function blockerOf<TNode extends LayoutNode>(widget: TNode): TNode | null {
  if (widget.style.blocksSharing) return widget;
  for (let above = widget.parent; above; above = above.parent) {
    if (above.style.hasPositionedPseudo) return above;
    if (above.kind === 'widget') return null;
    if (above.style.blocksSharing) return above;
  }
  return widget;
}

/**
 * The owners that `dropdowns` stick out of. An owner is a stacking context only for the sake of its surface, and would
 * trap a dropdown below the next widget.
 */
export function trappingOwners(dropdowns: Iterable<IndexedArea>): Set<LayoutNode> {
  const owners = new Set<LayoutNode>();
  const test = (holder: LayoutNode, rect: Rect): void => {
    if (holder.isolates && sticksOut(rect, holder.rect)) owners.add(holder);
  };
  for (const area of dropdowns) {
    const { node } = area;
    let { rect } = area;
    if (node !== area) {
      if (node.style.scrolls) continue;
      test(node, rect);
    }
    for (let above = node.parent; above; above = above.parent) {
      if (above.kind === 'widget' && above.style.scrolls) break;
      if (above.isBoundary) rect = outOf(above, rect);
      test(above, rect);
    }
  }
  return owners;
}
