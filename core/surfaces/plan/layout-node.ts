import { EMPTY_RECT, type Rect, translate } from '../../base/rect.js';
import type { AreaGrid, GridItem } from './area-grid.js';

/** Where CSS puts something in the painting order. */
export interface Stacking {
  /** `null` unless it is positioned. `auto` counts as 0. */
  readonly zIndex: number | null;
  readonly floats: boolean;
  /** Its own z-index is above 0, as a dropdown's is. `zIndex` may be that of an ancestor. */
  readonly hasPositiveZIndex: boolean;
}

/** What an element's CSS does to the painting of the widgets in and around it. */
export interface PaintStyle extends Stacking {
  /** It clips, moves, fades or covers its content, and would not do that to pixels on a surface outside it. */
  readonly blocksSharing: boolean;
  readonly scrolls: boolean;
  /** Nothing inside it is painted outside its box. */
  readonly clips: boolean;
  readonly topLayer: boolean;
  /** It has a positioned `::before` or `::after`, which cannot be measured and may lie behind any child. */
  readonly hasPositionedPseudo: boolean;
}

/**
 * A `widget` has a box. `content` is an element of the page with no widget inside, and is taken to paint all of its
 * box. A `wrapper` paints none of its box: it is a plain element around widgets, a widget with no box, or text.
 */
export type NodeKind = 'widget' | 'content' | 'wrapper';

/** A rectangle in which something paints. */
export interface PaintedArea {
  readonly rect: Rect;
  readonly style: Stacking;
}

/** An area whose overlaps the plan follows. */
export interface IndexedArea extends GridItem {
  readonly style: Stacking;
  /** The node that it belongs to. A node is itself the area of its own box. */
  readonly node: LayoutNode;
  /** The areas that it overlaps, where that can decide whether a widget shares. */
  overlaps: Set<IndexedArea> | null;
}

/** The widgets that one surface shows. */
export interface SurfaceGroup<TNode> {
  /** The widget whose shadow root has the surface. */
  readonly owner: TNode;
  /** The surface shows a scroll container's own paint, and so must not scroll with the content. */
  readonly pinned: boolean;
  readonly members: Set<TNode>;
  membersUnderFloats: number;
  /** Its owner is hidden. The browser hides the surface along with it, so that can stay as it is. */
  isHidden?: boolean;
}

/**
 * A widget, or an element or text among widgets, in a tree that mirrors the rendered one.
 *
 * A root is a *boundary*, and so is a node whose style blocks sharing. No surface is shared across a boundary, and the
 * boxes inside it count from its corner, so they stay valid when it moves or scrolls.
 *
 * Change tracking sets `style`, `paints`, `skimmed` and `size`. Only the plan sets the other fields.
 */
export class LayoutNode implements IndexedArea {
  parent: this | null = null;
  previous: this | null = null;
  next: this | null = null;
  first: this | null = null;
  last: this | null = null;
  /** Grows from one sibling to the next, so that two siblings can be put in order without a walk. */
  rank = 0;
  inPlan = false;

  /** Its border box, from the corner of the nearest boundary above it. */
  rect: Rect = EMPTY_RECT;
  /** Its size before its own transform, where that differs from the size of `rect`. */
  size: Rect | null = null;
  /** It is a widget that draws something. */
  paints = false;
  /** It is far from the screen, so only what bears on the layout has been read of its style. */
  skimmed = false;
  /** Where it paints apart from its box: lines of text, borders, and descendants that have no node. */
  areas: readonly PaintedArea[] | null = null;

  grid: IndexedArea['grid'] = null;
  overlaps: Set<IndexedArea> | null = null;
  /** For a boundary, the areas inside it. */
  innerGrid: AreaGrid<IndexedArea> | null = null;
  /** For a boundary whose content sticks out of it, the box around that content. */
  overflow: IndexedArea | null = null;

  /** Where its own paint goes. */
  group: SurfaceGroup<this> | null = null;
  /** The group that the widgets inside it may join. */
  childGroup: SurfaceGroup<this> | null = null;
  /** A float covers it, so its surface must lie below floats. */
  underFloat = false;

  constructor(
    readonly kind: NodeKind,
    public style: PaintStyle,
  ) {}

  get node(): this {
    return this;
  }

  get isBoundary(): boolean {
    return this.style.blocksSharing || this.parent === null;
  }

  /** Whether it must be a stacking context, so that its surfaces can lie below all of its content. */
  get isolates(): boolean {
    const { group, childGroup } = this;
    return (
      (group?.owner === this && this.paints) ||
      (childGroup?.owner === this && childGroup.membersUnderFloats > 0)
    );
  }

  /** Its box from the corner of its group's owner. */
  get boxOnSurface(): Rect {
    const { owner } = this.group!;
    if (owner === this) return { ...(this.size ?? this.rect), x: 0, y: 0 };
    return owner.isBoundary ? this.rect : translate(this.rect, -owner.rect.x, -owner.rect.y);
  }
}
