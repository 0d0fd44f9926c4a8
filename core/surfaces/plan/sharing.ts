import { contains, inset, isEmpty, type Rect, translate } from '../../base/rect.js';
import type { PaintedArea } from './painted-areas.js';
import { compareOrder, type LayoutNode } from './layout-node.js';

/** Whether a widget may paint on a surface above it, and whether that surface must then lie below floats. */
export type Verdict = 'apart' | 'shares' | 'under-float';

export const nodeOf = (cover: PaintedArea): LayoutNode => cover.layoutNode as LayoutNode;

/** Whether `cover` can decide where the other's paint goes. What holds a widget, or is inside it, cannot. */
export function bearsOn(cover: PaintedArea, other: PaintedArea): boolean {
  const [own, widget] = [nodeOf(cover), nodeOf(other)];
  if (widget !== other || widget.kind !== 'widget') return false;
  return !widget.holds(own) && !(own === cover && own.holds(widget));
}

/**
 * A widget shares if the browser would paint it the same on `owner`'s surface. `standsInFlow` says whether a widget is
 * positioned only because all widgets are. `blame` is told what overlaps it, if that is why it does not.
 */
export function judge(
  widget: LayoutNode,
  owner: LayoutNode,
  standsInFlow: (widget: LayoutNode) => boolean,
  blame?: (other: LayoutNode) => void,
): Verdict {
  if (!widget.paints || blockerOf(widget)) return 'apart';
  let verdict: Verdict = 'shares';
  for (const cover of widget.overlaps ?? []) {
    const other = nodeOf(cover);
    if (!owner.holds(other) || !bearsOn(cover, widget)) continue;
    const { level, floats } = cover.style;
    const unpositioned = (): boolean =>
      level === null || (other === cover && other.kind === 'widget' && standsInFlow(other));
    if (floats !== widget.style.floats && unpositioned() && standsInFlow(widget)) {
      verdict = floats ? 'under-float' : 'apart';
    } else if (level === null || level < 0 || (level === 0 && compareOrder(other, widget) < 0)) {
      // On the owner's surface, the widget would end up underneath it.
      verdict = 'apart';
    }
    if (verdict !== 'apart') continue;
    blame?.(other);
    break;
  }
  return verdict;
}

/** The layoutNode whose style keeps a widget off the surface of the widget above it: perhaps itself. */
export function blockerOf(widget: LayoutNode): LayoutNode | null {
  if (widget.style.barrier) return widget;
  for (let above = widget.parent; above; above = above.parent) {
    if (above.style.backdrop) return above;
    if (above.kind === 'widget') return null;
    if (above.style.barrier) return above;
  }
  return widget;
}

/** The stacking contexts of the kit's own making that would trap one of `lifted` below the next widget. */
export function trappingOwners(lifted: Iterable<PaintedArea>): Set<LayoutNode> {
  const owners = new Set<LayoutNode>();
  for (const cover of lifted) {
    let { rect } = cover;
    const layoutNode = nodeOf(cover);
    const test = (holder: LayoutNode, box: Rect): void => {
      if (holder.isolates && !contains(inset(box, -1), rect)) owners.add(holder);
    };
    if (isEmpty(rect) || (layoutNode !== cover && layoutNode.style.scrolls)) continue;
    if (layoutNode !== cover) test(layoutNode, layoutNode.rect);
    for (let above = layoutNode.parent; above; above = above.parent) {
      if (above.kind === 'widget' && above.style.scrolls) break;
      if (above.isBoundary) rect = translate(rect, above.rect.x, above.rect.y);
      test(above, above.rect);
    }
  }
  return owners;
}
