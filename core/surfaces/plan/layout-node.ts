import { EMPTY_RECT, type Rect, translate } from '../../base/rect.js';
import type { PaintedArea, AreaGrid, Stacking } from './painted-areas.js';

/** What an element's CSS does to the painting of the widgets in and around it. */
export interface PaintStyle extends Stacking {
  /** It would hide, clip, move or fade paint that stays behind on a surface outside it. */
  readonly barrier: boolean;
  readonly scrolls: boolean;
  /** Something that cannot be measured may lie behind any of its children. */
  readonly backdrop: boolean;
}

/** A widget with a box, page content that is taken to fill its box, or what only lies around other things. */
export type Kind = 'widget' | 'content' | 'wrapper';

/** The widgets that one surface shows. */
export interface SurfaceGroup<Member> {
  readonly owner: Member;
  /** It holds a scroll container's own paint, which must not scroll with its content. */
  readonly pinned: boolean;
  readonly members: Set<Member>;
  /** How many of the members belong underneath a float. */
  floated: number;
}

/** Something that a layoutNode paints besides its box: a line of text, a border or a descendant that is no layoutNode. */
export interface ExtraArea {
  readonly rect: Rect;
  readonly style: Stacking;
}

/**
 * A widget, or something among widgets, in a tree that follows the rendered one. Only `Plan` changes the fields that
 * are declared here, but for `style`, `paints` and `size`.
 */
export class LayoutNode implements PaintedArea {
  parent: this | null = null;
  previous: this | null = null;
  next: this | null = null;
  first: this | null = null;
  last: this | null = null;
  /** Grows from one sibling to the next. */
  rank = 0;
  inPlan = false;

  /** From the corner of the nearest layer above it. So it holds when that layer moves or scrolls. */
  rect: Rect = EMPTY_RECT;
  /** Its size as it sees itself, where a rotation makes that differ from `rect`. */
  size: Rect | null = null;
  paints = false;
  marks: readonly PaintedArea[] | null = null;

  index: AreaGrid | null = null;
  overlaps: Set<PaintedArea> | null = null;
  /** For a layer, the covers inside it. */
  inside: AreaGrid | null = null;

  /** Where its own paint goes, and where that of its children may. */
  group: SurfaceGroup<this> | null = null;
  childGroup: SurfaceGroup<this> | null = null;
  underFloat = false;

  constructor(
    readonly kind: Kind,
    public style: PaintStyle,
  ) {}

  get layoutNode(): this {
    return this;
  }

  /** Seen from outside, a layer is one opaque box. Inside it, coordinates and clips are its own. */
  get isBoundary(): boolean {
    return this.style.barrier || this.parent === null;
  }

  get boundaryAbove(): this | null {
    let above = this.parent;
    while (above && !above.isBoundary) above = above.parent;
    return above;
  }

  get widgetAbove(): this | null {
    let above = this.parent;
    while (above && above.kind !== 'widget') above = above.parent;
    return above;
  }

  /** Its surfaces must lie below all that is inside it, which takes a stacking context. */
  get isolates(): boolean {
    const { group, childGroup } = this;
    return (group?.owner === this && this.paints) || (childGroup?.owner === this && childGroup.floated > 0);
  }

  /** Its box on its group, from the corner of the group's owner. */
  get boxOnSurface(): Rect {
    const { owner } = this.group!;
    if (owner === this) return { ...(this.size ?? this.rect), x: 0, y: 0 };
    return owner.isBoundary ? this.rect : translate(this.rect, -owner.rect.x, -owner.rect.y);
  }

  /** True of itself too. */
  holds(other: LayoutNode | null): boolean {
    while (other && other !== this) other = other.parent;
    return other !== null;
  }

  /** Calls `visit` for each descendant in order, and goes into those for which it does not return false. */
  walk(visit: (layoutNode: this) => boolean | void): void {
    for (let child = this.first; child; child = child.next) if (visit(child) !== false) child.walk(visit);
  }
}

function depthOf(layoutNode: LayoutNode): number {
  return layoutNode.parent ? depthOf(layoutNode.parent) + 1 : 0;
}

/** Negative if `a` comes first in document order. Both are in one tree. */
export function compareOrder(a: LayoutNode, b: LayoutNode): number {
  if (a.parent === b.parent) return a.rank - b.rank;
  const deeper = depthOf(a) - depthOf(b);
  for (let steps = deeper; steps > 0; steps--) a = a.parent!;
  for (let steps = deeper; steps < 0; steps++) b = b.parent!;
  if (a === b) return deeper;
  while (a.parent !== b.parent) [a, b] = [a.parent!, b.parent!];
  return a.rank - b.rank;
}
