import type { LayoutNode } from './layout-node.js';

/** Siblings are numbered afresh when the ranks of two come closer than this. */
const MIN_RANK_GAP = 1e-6;

/** Makes `node` a child of `parent`, ahead of `next` or else last. */
export function link(node: LayoutNode, parent: LayoutNode, next: LayoutNode | null): void {
  const previous = next ? next.previous : parent.last;
  node.parent = parent;
  node.previous = previous;
  node.next = next;
  if (previous) previous.next = node;
  else parent.first = node;
  if (next) next.previous = node;
  else parent.last = node;

  if (!next) node.rank = (previous?.rank ?? 0) + 1;
  else if (!previous) node.rank = next.rank - 1;
  else node.rank = (previous.rank + next.rank) / 2;
  if (!next || next.rank - node.rank >= MIN_RANK_GAP) return;
  for (let child = parent.first, rank = 0; child; child = child.next) child.rank = rank++;
}

/** Closes the gap that a child leaves. The child keeps its own links. */
export function unlink({ parent, previous, next }: LayoutNode): void {
  if (previous) previous.next = next;
  else parent!.first = next;
  if (next) next.previous = previous;
  else parent!.last = previous;
}
