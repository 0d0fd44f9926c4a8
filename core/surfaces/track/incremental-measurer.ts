import { isEmpty } from '../../base/rect.js';
import type { Captures } from '../../page/captures.js';
import { TOUCHING } from '../plan/painted-areas.js';
import type { Plan } from '../plan/plan.js';
import type { PageNode } from './page-node.js';
import { Found, BoxMeasurer } from './box-measurer.js';
import { isOutOfFlow } from './layout-style.js';

/** How much of what is inside a layoutNode must be measured. Each includes those before it. */
export const Depth = {
  self: 0,
  /** Its first and last children, and on from those for as long as they have moved. */
  ends: 1,
  /** And the children that are placed against its edges. */
  edges: 2,
  children: 3,
  all: 4,
} as const;

type Way = 'next' | 'previous';

/** What a pass has done with a layoutNode, as bits. */
const Did = { change: 1, next: 2, previous: 4, climb: 8 } as const;
/** A measurer has died out once this many siblings in a row, which make a whole line and more, are where they were. */
const CALM_SIBLINGS = 8;
const CALM_LINE_BREAKS = 2;

/** Whether its place says something of where its siblings are. */
const marksFlow = ({ rect, style }: PageNode): boolean =>
  !isEmpty(rect) && !isOutOfFlow(style) && style.position !== 'sticky';

const liesAbove = ({ rect: a }: PageNode, { rect: b }: PageNode): boolean => a.y + a.height <= b.y + TOUCHING;

/**
 * Measures what a change may have moved. Where children lie in reading order, one that is in its old place shields
 * those beyond it, so measuring spreads out from a change only until it finds calm. Other layouts are measured whole.
 */
export class IncrementalMeasurer {
  readonly #boxes: BoxMeasurer;
  readonly #stirred = new Map<PageNode, number>();
  readonly #pushing = new Set<PageNode>();
  readonly #suspects = new Set<PageNode>();
  #pass = 0;
  #changed = false;

  constructor(plan: Plan<PageNode>, captures: Captures) {
    this.#boxes = new BoxMeasurer(plan, captures);
  }

  /** It has changed. If it `pushes`, its siblings may have moved even if it has not. */
  stir(
    layoutNode: PageNode,
    depth: number = Depth.self,
    pushes: boolean = !isOutOfFlow(layoutNode.style),
  ): void {
    this.#stirred.set(layoutNode, Math.max(depth, this.#stirred.get(layoutNode) ?? 0));
    if (pushes) this.#pushing.add(layoutNode);
  }

  /** It may have changed. If it has not, then nothing has. */
  suspect(layoutNode: PageNode): void {
    this.#suspects.add(layoutNode);
  }

  /** Call before a layoutNode is removed. */
  leave(layoutNode: PageNode): void {
    const { parent } = layoutNode;
    if (!parent) return;
    // Of a run that is removed one by one, only the last leaves a gap.
    const pushes = !isOutOfFlow(layoutNode.style) || this.#pushing.has(layoutNode);
    this.#stirred.delete(layoutNode);
    this.#pushing.delete(layoutNode);
    const neighbour = layoutNode.next ?? layoutNode.previous;
    if (neighbour && pushes) this.stir(neighbour, Depth.self, true);
    else this.stir(parent, Depth.ends);
  }

  /** Returns whether anything has moved. Reads layout. */
  run(): boolean {
    if (this.#stirred.size + this.#suspects.size === 0) return false;
    this.#pass++;
    this.#changed = false;
    for (const [layoutNode, depth] of this.#stirred) if (layoutNode.inPlan) this.#check(layoutNode, depth);
    for (const layoutNode of this.#suspects)
      if (layoutNode.inPlan && this.#check(layoutNode, Depth.self)) this.stir(layoutNode);
    for (const layoutNode of this.#stirred.keys())
      if (layoutNode.inPlan) this.#climb(layoutNode, this.#pushing.has(layoutNode));
    for (const done of [this.#stirred, this.#pushing, this.#suspects]) done.clear();
    this.#boxes.forget();
    return this.#changed;
  }

  /** Margins, baselines and floats reach through a parent without resizing it, so every level is looked at. */
  #climb(start: PageNode, pushes: boolean): void {
    for (
      let layoutNode = start, { parent } = layoutNode;
      parent;
      layoutNode = parent, { parent } = layoutNode
    ) {
      if (layoutNode.flags & Did.climb) return;
      if (pushes) layoutNode.flags |= Did.climb;
      // It can still bring a scroll bar.
      this.#check(parent, pushes ? Depth.self : Depth.ends, false);
      if (pushes && parent.depth < Depth.children) this.#spreadAround(layoutNode, parent);
      pushes = !isOutOfFlow(parent.style);
    }
  }

  #spreadAround(layoutNode: PageNode, parent: PageNode): void {
    if (this.#columnsChanged(parent)) return void this.#check(parent, Depth.all);
    if (!parent.jumbled) for (const way of ['next', 'previous'] as const) this.#spread(layoutNode, way, true);
    if (parent.jumbled) this.#check(parent, Depth.children);
  }

  /** Returns whether it has changed in this pass. One with no box has if anything inside it has. */
  #check(layoutNode: PageNode, depth: number, looksInside: boolean = true): boolean {
    if (layoutNode.pass !== this.#pass) {
      const isNew = layoutNode.pass === 0;
      const found = this.#boxes.measure(
        layoutNode,
        isNew || this.#stirred.has(layoutNode) || this.#suspects.has(layoutNode),
      );
      layoutNode.pass = this.#pass;
      layoutNode.depth = Depth.self;
      layoutNode.flags = found ? Did.change : 0;
      this.#changed ||= found !== 0;
      depth = Math.max(depth, isNew ? Depth.children : depthFor(layoutNode, found));
    }
    if (!layoutNode.boxed && looksInside) depth = Math.max(depth, Depth.ends);
    if (depth > layoutNode.depth && layoutNode.first) {
      layoutNode.depth = depth;
      if (this.#checkInside(layoutNode, depth) && !layoutNode.boxed) layoutNode.flags |= Did.change;
    }
    return (layoutNode.flags & Did.change) !== 0;
  }

  #checkInside(layoutNode: PageNode, depth: number): boolean {
    if (depth >= Depth.children || layoutNode.jumbled)
      return this.#checkChildren(layoutNode, Math.max(depth, Depth.children));
    let changed = this.#spread(layoutNode.first!, 'next', false);
    changed = this.#spread(layoutNode.last!, 'previous', false) || changed;
    for (let child = depth === Depth.edges ? layoutNode.first : null; child; child = child.next) {
      if (!child.boxed && child.first) changed = this.#check(child, depth) || changed;
      else if (isOutOfFlow(child.style)) changed = this.#check(child, Depth.self) || changed;
    }
    return (layoutNode.jumbled && this.#checkChildren(layoutNode, Depth.children)) || changed;
  }

  #checkChildren(layoutNode: PageNode, depth: number): boolean {
    let [changed, last] = [false, null as PageNode | null];
    layoutNode.depth = depth;
    layoutNode.jumbled = false;
    this.#columnsChanged(layoutNode);
    for (let child = layoutNode.first; child; child = child.next) {
      changed = this.#check(child, depth === Depth.all || !child.boxed ? depth : Depth.self) || changed;
      if (child.style.floats) layoutNode.jumbled = true;
      if (!marksFlow(child)) continue;
      if (last && liesAbove(child, last)) layoutNode.jumbled = true;
      last = child;
    }
    return changed;
  }

  /** Measures siblings from `start` on, until they are calm. Returns whether any has changed. */
  #spread(start: PageNode, way: Way, pushed: boolean): boolean {
    let [calm, lineBreaks, any, last] = [0, 0, false, null as PageNode | null];
    for (let layoutNode: PageNode | null = start; layoutNode; layoutNode = layoutNode[way]) {
      const outOfFlow = isOutOfFlow(layoutNode.style);
      // With no insets, it follows its neighbour in the flow.
      if (outOfFlow && !(pushed && calm === 0)) continue;
      const changed = this.#check(layoutNode, Depth.self, !pushed || layoutNode !== start);
      any ||= changed;
      if (changed && !outOfFlow) {
        if (layoutNode.flags & Did[way]) return true;
        layoutNode.flags |= Did[way];
        [calm, lineBreaks, pushed] = [0, 0, true];
      }
      if (layoutNode.style.floats) layoutNode.parent!.jumbled = true;
      if (!marksFlow(layoutNode)) continue;
      if (last) {
        const [earlier, later] = way === 'next' ? [last, layoutNode] : [layoutNode, last];
        if (liesAbove(later, earlier)) layoutNode.parent!.jumbled = true;
        if (!changed && liesAbove(earlier, later)) lineBreaks++;
      }
      last = layoutNode;
      if (!changed && ++calm >= CALM_SIBLINGS && lineBreaks >= CALM_LINE_BREAKS) break;
    }
    return any;
  }

  /** Rows that span a grid stay put when its columns change, and would pass for calm. */
  #columnsChanged(layoutNode: PageNode): boolean {
    if (!layoutNode.style.display.endsWith('grid')) return false;
    const before = layoutNode.columnTracks;
    layoutNode.columnTracks = getComputedStyle(layoutNode.source as Element).gridTemplateColumns;
    return layoutNode.columnTracks !== before;
  }
}

function depthFor(layoutNode: PageNode, found: number): number {
  if (found & Found.space) return Depth.all;
  if (found & Found.width || (found & Found.moved && !layoutNode.isBoundary)) return Depth.children;
  return found & Found.height ? Depth.edges : Depth.self;
}
