import { contains, overlaps, type Rect, translate } from '../../../base/rect.js';
import { WINDOW_MARGIN } from '../../../page/measure.js';
import { boundaryAbove } from '../../plan/traversal.js';
import type { SharingNode } from './sharing-node.js';
import type { SharingReader } from './sharing-reader.js';

/** Finds the skimmed nodes that have come near the screen. It asks the grids of boundaries, so it visits no others. */
export class FarNodes {
  readonly #skimmed = new Set<SharingNode>();
  /** The boundaries that may have skimmed nodes in their grids, each with the part that is known to have none. */
  readonly #boundaries = new Map<SharingNode, Rect | null>();

  constructor(private readonly reader: Pick<SharingReader, 'boxOf' | 'contentOriginOf' | 'viewportOf'>) {}

  /** Call when a node has joined the plan or left it, or has another style. */
  review(node: SharingNode, isInPlan: boolean): void {
    this.#skimmed[isInPlan && node.skimmed ? 'add' : 'delete'](node);
    this.#boundaries.delete(node);
    if (this.#skimmed.size === 0) return this.#boundaries.clear();
    if (!isInPlan) return;
    // Skimmed nodes inside it change grids when it becomes a boundary, or ceases to be one.
    if (node.isBoundary && node.first && !node.skimmed) this.#boundaries.set(node, null);
    const above = boundaryAbove(node);
    if (above && !above.skimmed) this.#boundaries.set(above, null);
  }

  /** `boxesChanged` says that nodes may have moved within their boundaries. Reads layout. */
  findNear(boxesChanged: boolean): Set<SharingNode> {
    const near = new Set<SharingNode>();
    for (const [boundary, cleared] of this.#boundaries) {
      const { space, innerGrid } = boundary;
      const element = boundary.source as Element;
      // Nothing says where in the viewport these are shown.
      const showsAll = space.warp === 'rotated' || space.capture;
      if (!innerGrid) continue;
      let wanted = showsAll && innerGrid.extent;
      if (!wanted) {
        const box = this.reader.boxOf(element, space);
        const { x, y } = boundary.style.scrolls ? this.reader.contentOriginOf(element, box, space) : box;
        const view = (margin: number): Rect =>
          translate(this.reader.viewportOf(element, space, margin), -x, -y);
        // As a backing does, this takes a wide margin and then waits until half of it is used up.
        if (!boxesChanged && cleared && contains(cleared, view(WINDOW_MARGIN / 2))) continue;
        wanted = view(WINDOW_MARGIN);
      }
      const area = wanted;
      this.#boundaries.set(boundary, area);
      innerGrid.forEachNear(area, ({ node, rect }) => {
        if (node.skimmed && overlaps(rect, area)) near.add(node as SharingNode);
      });
    }
    return near;
  }
}
