import { isEmpty } from '../../../base/rect.js';
import { TOUCHING } from '../../plan/area-grid.js';
import { Changed } from '../box-measurer.js';
import { isOutOfFlow } from '../layout-style.js';
import type { SharingNode } from './sharing-node.js';
import { Depth } from './depth.js';
import type { NodeMeasurer } from './node-measurer.js';

type Direction = 'next' | 'previous';

/** Bits of a node's `flags`: it has changed, a scan has gone on from it in that direction, or its ancestors are done. */
const Flag = { changed: 1, next: 2, previous: 4, climbed: 8 } as const;
/** A scan stops once this many siblings in a row are where they were, and they take in a whole line. */
const UNMOVED_SIBLINGS = 8;
const UNMOVED_LINE_BREAKS = 2;

/** Whether a node's position says something about where its siblings are. */
const isInFlow = ({ rect, style }: SharingNode): boolean =>
  !isEmpty(rect) && !isOutOfFlow(style) && style.position !== 'sticky';

const liesAbove = ({ rect: a }: SharingNode, { rect: b }: SharingNode): boolean =>
  a.y + a.height <= b.y + TOUCHING;

/** How much of a node's inside a change to its own box can have moved. */
function depthAfter(node: SharingNode, changed: number): number {
  if (changed & Changed.space) return Depth.all;
  if (changed & Changed.width || (changed & Changed.position && !node.isBoundary)) return Depth.children;
  return changed & Changed.height ? Depth.edges : Depth.self;
}

/**
 * Measures what a change may have moved, and little else. Where children lie in reading order, a whole line of them in
 * their old places means that those beyond it have not moved either. So it scans the siblings on both sides of a change
 * until it finds such a line, and does the same around each ancestor. Children in any other order are all measured.
 */
export class IncrementalMeasurer {
  /** Each maps to a `Depth`. */
  readonly #invalid = new Map<SharingNode, number>();
  /** Those of `#invalid` whose siblings may have moved. */
  readonly #pushing = new Set<SharingNode>();
  readonly #unverified = new Set<SharingNode>();
  #pass = 0;
  #anyChanged = false;

  constructor(private readonly nodes: NodeMeasurer) {}

  /** The node has changed. With `pushes`, its siblings may have moved even if its own box is the same. */
  invalidate(
    node: SharingNode,
    depth: number = Depth.self,
    pushes: boolean = !isOutOfFlow(node.style),
  ): void {
    this.#invalid.set(node, Math.max(depth, this.#invalid.get(node) ?? Depth.self));
    if (pushes) this.#pushing.add(node);
  }

  /** Measures this node alone. Its neighbours are measured only if its box has changed. */
  verify(node: SharingNode): void {
    this.#unverified.add(node);
  }

  /** Call before a node leaves the plan. */
  willRemove(node: SharingNode): void {
    const { parent } = node;
    if (!parent) return;
    // When neighbours are removed one by one, each hands the gap on to the next, even through one that is out of flow.
    const leavesGap = !isOutOfFlow(node.style) || this.#pushing.has(node);
    this.#invalid.delete(node);
    this.#pushing.delete(node);
    const neighbour = node.next ?? node.previous;
    if (neighbour && leavesGap) this.invalidate(neighbour, Depth.self, true);
    else this.invalidate(parent, Depth.ends);
  }

  /** Measures, and returns whether any box has changed. */
  run(): boolean {
    if (this.#invalid.size + this.#unverified.size === 0) return false;
    this.#pass++;
    this.#anyChanged = false;
    for (const [node, depth] of this.#invalid) if (node.inPlan) this.#measure(node, depth);
    for (const node of this.#unverified)
      if (node.inPlan && this.#measure(node, Depth.self)) this.invalidate(node);
    for (const node of this.#invalid.keys()) if (node.inPlan) this.#climb(node, this.#pushing.has(node));
    this.#invalid.clear();
    this.#pushing.clear();
    this.#unverified.clear();
    this.nodes.endPass();
    return this.#anyChanged;
  }

  /** Margins, baselines and floats reach through a parent without resizing it, so every ancestor is looked at. */
  #climb(start: SharingNode, pushes: boolean): void {
    for (let node = start, { parent } = node; parent; node = parent, { parent } = node) {
      if (node.flags & Flag.climbed) return;
      if (pushes) node.flags |= Flag.climbed;
      // A node that is out of flow pushes nothing, but can still give its parent a scroll bar.
      this.#measure(parent, pushes ? Depth.self : Depth.ends, false);
      if (pushes && parent.depth < Depth.children) this.#measureSiblings(node, parent);
      pushes = !isOutOfFlow(parent.style);
    }
  }

  #measureSiblings(node: SharingNode, parent: SharingNode): void {
    // Rows that span a grid stay in place when its columns change, and would end a scan too soon.
    if (this.nodes.measureGridColumns(parent)) return void this.#measure(parent, Depth.all);
    if (!parent.unordered) {
      this.#scan(node, 'next', true);
      this.#scan(node, 'previous', true);
    }
    // A scan may only now have found the children out of order.
    if (parent.unordered) this.#measure(parent, Depth.children);
  }

  /**
   * Measures a node, once in a pass, and its inside to at least `depth`. Returns whether it has changed in this pass.
   * A node with no box has changed if its children have, and `looksInside` says whether to find that out.
   */
  #measure(node: SharingNode, depth: number, looksInside: boolean = true): boolean {
    if (node.pass !== this.#pass) {
      const isNew = !node.measured;
      const changed = this.nodes.measure(
        node,
        isNew || this.#invalid.has(node) || this.#unverified.has(node),
      );
      node.pass = this.#pass;
      node.depth = Depth.self;
      node.flags = changed ? Flag.changed : 0;
      this.#anyChanged ||= changed !== 0;
      depth = Math.max(depth, isNew ? Depth.children : depthAfter(node, changed));
    }
    if (!node.hasBox && looksInside) depth = Math.max(depth, Depth.ends);
    if (depth > node.depth && node.first) {
      node.depth = depth;
      if (this.#measureInside(node, depth) && !node.hasBox) node.flags |= Flag.changed;
    }
    return (node.flags & Flag.changed) !== 0;
  }

  #measureInside(node: SharingNode, depth: number): boolean {
    if (depth >= Depth.children || node.unordered)
      return this.#measureChildren(node, Math.max(depth, Depth.children));
    let changed = this.#scan(node.first!, 'next', false);
    changed = this.#scan(node.last!, 'previous', false) || changed;
    if (depth === Depth.edges) changed = this.#measureOutOfFlow(node) || changed;
    return (node.unordered && this.#measureChildren(node, Depth.children)) || changed;
  }

  /** Measures the children that are positioned against a node's edges, also through children that have no box. */
  #measureOutOfFlow(node: SharingNode): boolean {
    let changed = false;
    for (let child = node.first; child; child = child.next) {
      if (!child.hasBox) changed = this.#measureOutOfFlow(child) || changed;
      else if (isOutOfFlow(child.style)) changed = this.#measure(child, Depth.self) || changed;
    }
    return changed;
  }

  /** Measures every child, and so also learns whether they lie in reading order. */
  #measureChildren(node: SharingNode, depth: number): boolean {
    let changed = false;
    let last: SharingNode | null = null;
    node.depth = depth;
    node.unordered = false;
    this.nodes.measureGridColumns(node);
    for (let child = node.first; child; child = child.next) {
      changed = this.#measure(child, depth === Depth.all || !child.hasBox ? depth : Depth.self) || changed;
      if (child.style.floats) node.unordered = true;
      if (!isInFlow(child)) continue;
      if (last && liesAbove(child, last)) node.unordered = true;
      last = child;
    }
    return changed;
  }

  /**
   * Measures siblings from `start` on, until a whole line has not moved. `pushed` says that the flow has changed at
   * `start`. Returns whether any sibling has changed.
   */
  #scan(start: SharingNode, direction: Direction, pushed: boolean): boolean {
    const parent = start.parent!;
    let unmoved = 0;
    let lineBreaks = 0;
    let anyChanged = false;
    let last: SharingNode | null = null;
    for (let node: SharingNode | null = start; node; node = node[direction]) {
      const outOfFlow = isOutOfFlow(node.style);
      // An absolute box with no insets follows its neighbour in the flow, so it is measured only after one that moved.
      if (outOfFlow && !(pushed && unmoved === 0)) continue;
      const changed = this.#measure(node, Depth.self, !pushed || node !== start);
      anyChanged ||= changed;
      if (changed && !outOfFlow) {
        if (node.flags & Flag[direction]) return true;
        node.flags |= Flag[direction];
        unmoved = lineBreaks = 0;
        pushed = true;
      }
      if (node.style.floats) parent.unordered = true;
      if (!isInFlow(node)) continue;
      if (last) {
        const earlier = direction === 'next' ? last : node;
        const later = direction === 'next' ? node : last;
        if (liesAbove(later, earlier)) parent.unordered = true;
        if (!changed && liesAbove(earlier, later)) lineBreaks++;
      }
      last = node;
      if (!changed && ++unmoved >= UNMOVED_SIBLINGS && lineBreaks >= UNMOVED_LINE_BREAKS) break;
    }
    return anyChanged;
  }
}
