import { EMPTY_RECT, isEmpty, type Rect } from '../../base/rect.js';
import { AreaGrid, trulyOverlap } from './area-grid.js';
import { boundaryAbove, outOf } from './traversal.js';
import type { IndexedArea, LayoutNode, PaintedArea, Stacking } from './layout-node.js';
import { sticksOut } from './plan.js';
import { canDecideFor } from './sharing-rules.js';

export interface OverlapListener {
  /** An area has begun or ceased to overlap another. */
  overlapsChanged(area: IndexedArea): void;
  /** One of `dropdowns` has come, moved or gone. */
  dropdownsChanged(): void;
}

function newArea(node: LayoutNode, style: Stacking): IndexedArea {
  return { rect: EMPTY_RECT, style, node, grid: null, overlaps: null };
}

/** The boundary in whose grid a node's areas go. What is in the top layer needs none, since it lies above every surface. */
function gridOwnerOf(node: LayoutNode): LayoutNode | null {
  return node.style.topLayer ? null : boundaryAbove(node);
}

/**
 * Keeps the `overlaps` of every painted area up to date. Each boundary has its own grid. In the grid around it, it is
 * its box and the box of whatever overflows it.
 */
export class Overlaps {
  /** The areas that have a positive z-index. */
  readonly dropdowns = new Set<IndexedArea>();
  /** Boundaries whose `overflow` is out of date. */
  readonly #staleOverflow = new Set<LayoutNode>();

  constructor(private readonly listener: OverlapListener) {}

  place(node: LayoutNode, rect: Rect): void {
    const paintsBox = node.kind !== 'wrapper' || node.style.blocksSharing || node.skimmed;
    this.#move(node, rect, paintsBox ? gridOwnerOf(node) : null);
    this.#invalidateOverflow(node);
  }

  setAreas(node: LayoutNode, areas: readonly PaintedArea[]): void {
    this.#removeAreas(node);
    const boundary = node.style.clips ? null : gridOwnerOf(node);
    node.areas = areas.map(({ rect, style }) => {
      const area = newArea(node, style);
      this.#move(area, rect, boundary);
      return area;
    });
  }

  /** Forgets where a node paints, until it is placed again. */
  remove(node: LayoutNode): void {
    this.#move(node, EMPTY_RECT, null);
    this.#removeAreas(node);
    this.removeOverflow(node);
  }

  /** Takes a node out of the grids, but leaves it its `rect` and `areas`, with which it can come back. */
  withdraw(node: LayoutNode): void {
    this.#move(node, node.rect, null, false);
    for (const area of node.areas ?? []) this.#move(area as IndexedArea, area.rect, null, false);
    this.removeOverflow(node);
  }

  /** The overflow comes back, with the node's style as it is then, once the node is placed again. */
  removeOverflow(node: LayoutNode): void {
    if (node.overflow) this.#move(node.overflow, EMPTY_RECT, null);
    node.overflow = null;
  }

  /** Call before reading `overlaps`. */
  settle(): void {
    // Moving one overflow can add the boundary around it to the set, and the loop then reaches that too.
    for (const boundary of this.#staleOverflow) {
      this.#staleOverflow.delete(boundary);
      if (boundary.inPlan) this.#placeOverflow(boundary);
    }
  }

  #placeOverflow(boundary: LayoutNode): void {
    const { rect, style, innerGrid } = boundary;
    const content = outOf(boundary, innerGrid!.extent);
    if (!sticksOut(content, rect)) return this.removeOverflow(boundary);
    boundary.overflow ??= newArea(boundary, { ...style, hasPositiveZIndex: false });
    this.#move(boundary.overflow, content, gridOwnerOf(boundary));
  }

  #invalidateOverflow(node: LayoutNode | null): void {
    if (node?.innerGrid && node.parent && !node.style.clips) this.#staleOverflow.add(node);
  }

  #removeAreas(node: LayoutNode): void {
    for (const area of node.areas ?? []) this.#move(area as IndexedArea, EMPTY_RECT, null);
    node.areas = null;
  }

  /** With no `boundary`, the area overlaps nothing. */
  #move(area: IndexedArea, rect: Rect, boundary: LayoutNode | null, isShown: boolean = true): void {
    const indexed = boundary !== null && !isEmpty(rect);
    if (area.overlaps) {
      for (const other of area.overlaps)
        if (!indexed || !trulyOverlap(rect, other.rect)) this.#separate(area, other);
    }
    if (indexed) {
      (boundary.innerGrid ??= new AreaGrid()).move(area, rect, this.#join);
      this.#invalidateOverflow(boundary);
    } else {
      if (area.grid) this.#invalidateOverflow(boundaryAbove(area.node));
      area.grid?.delete(area);
      area.rect = rect;
    }
    const isDropdown = isShown && area.style.hasPositiveZIndex && !isEmpty(rect);
    if (isDropdown) this.dropdowns.add(area);
    if (isDropdown || this.dropdowns.delete(area)) this.listener.dropdownsChanged();
  }

  readonly #join = (a: IndexedArea, b: IndexedArea): void => {
    if (a.overlaps?.has(b) || !(canDecideFor(a, b) || canDecideFor(b, a))) return;
    (a.overlaps ??= new Set()).add(b);
    (b.overlaps ??= new Set()).add(a);
    this.listener.overlapsChanged(a);
    this.listener.overlapsChanged(b);
  };

  #separate(a: IndexedArea, b: IndexedArea): void {
    a.overlaps!.delete(b);
    b.overlaps!.delete(a);
    this.listener.overlapsChanged(a);
    this.listener.overlapsChanged(b);
  }
}
