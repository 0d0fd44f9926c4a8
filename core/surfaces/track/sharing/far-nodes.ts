import { contains, overlaps, type Rect, translate } from '../../../base/rect.js';
import { WINDOW_MARGIN } from '../../../page/measure.js';
import { boundaryAbove } from '../../plan/traversal.js';
import type { SharingNode } from './sharing-node.js';
import type { SharingReader } from './sharing-reader.js';

/**
 * Decides which nodes are only skimmed, and finds those of them that have come near the screen. It asks the grids of
 * boundaries, so it visits no others.
 */
export class FarNodes {
  /** The skimmed nodes that are to be read in full, each after its ancestors. */
  readonly due = new Set<SharingNode>();
  /** Elements that are never skimmed again. */
  readonly #cameNear = new WeakSet<Node>();
  readonly #skimmed = new Set<SharingNode>();
  /** The boundaries that may have skimmed nodes in their grids, each with the part that is known to have none. */
  readonly #boundaries = new Map<SharingNode, Rect | null>();

  constructor(
    private readonly reader: Pick<SharingReader, 'isFar' | 'boxOf' | 'contentOriginOf' | 'viewportOf'>,
  ) {}

  /** Whether a new node for this element need only be skimmed. Reads layout. */
  isFar(element: Element, parent: SharingNode): boolean {
    return !this.#cameNear.has(element) && (parent.skimmed || this.reader.isFar(element));
  }

  /** Makes a node `due` if it is skimmed, and likewise its ancestors. */
  bringNear(node: SharingNode): void {
    if (node.parent?.skimmed && !this.due.has(node.parent)) this.bringNear(node.parent);
    if (node.skimmed) this.due.add(node);
  }

  /** Call when a skimmed node has been read in full. */
  noteRead(node: SharingNode): void {
    node.skimmed = false;
    this.#cameNear.add(node.source);
  }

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

  /** Makes the nodes near the screen `due`. `boxesChanged` says that nodes may have moved within their boundaries. Reads layout. */
  findNear(boxesChanged: boolean): void {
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
        if (node.skimmed && overlaps(rect, area)) this.bringNear(node as SharingNode);
      });
    }
  }
}
