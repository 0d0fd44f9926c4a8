import { intersection, joined, overlaps, type Rect, translate, union } from '../../base/rect.js';
import type { Four, QuadList } from '../../gl/quads.js';
import type { SceneNode } from '../../scene/node.js';
import type { LayoutNode } from '../plan/layout-node.js';
import type { PixelGrid } from './pixel-grid.js';

/** Where a widget goes on a surface, in measured CSS pixels from the corner of the surface's owner. */
export interface Placement {
  readonly boxOnSurface: Rect;
  /** The pieces that columns have cut it into, from the corner of `boxOnSurface`. */
  readonly pieces: readonly Rect[] | null;
  readonly style: { readonly borders: Four | null };
}

/** One widget on one surface. Its boxes are in that surface's device pixels. */
export class Member {
  /** Where it last painted, or `null` while it is outside the surface's backing. */
  painted: Rect | null = null;
  /** It is in the surface's list of visible members, which drops hidden ones only when it is next sorted. */
  isListed = false;
  #pieces: readonly Rect[] | null = null;

  /** `order` is its place in the document, which is its paint order. With none, it paints above all others. */
  constructor(
    readonly node: SceneNode,
    readonly order: LayoutNode | null,
  ) {}

  get box(): Rect {
    return this.#pieces?.reduce(union) ?? this.node.box;
  }

  /** The pixels that it paints, once its node is drawn. */
  get ink(): Rect {
    return this.#pieces ? this.box : this.node.painted;
  }

  /** Snaps its box to the grid. A widget that columns have cut up is drawn as one box, of which each piece shows its share. */
  place({ boxOnSurface, pieces, style }: Placement, grid: PixelGrid): void {
    const placed = pieces?.map((piece) => translate(piece, boxOnSurface.x, boxOnSurface.y));
    this.#pieces = placed && !grid.sliced ? placed.map((piece) => grid.snap(piece)) : null;
    const box = this.#pieces
      ? joined(this.#pieces)
      : grid.snap(grid.sliced ? grid.unslice(placed ?? [boxOnSurface]) : boxOnSurface);
    const { borders } = style;
    ({ width: this.node.width, height: this.node.height } = grid.ownSize(boxOnSurface, borders));
    this.node.density = grid.density;
    this.node.setBox(grid.insideBorders(box, borders), grid.scale, grid.rotated, pieces !== null);
  }

  /** Appends what it paints in `region`, moved so that the region lands on `target`. */
  collectQuads(region: Rect, target: Rect, quads: QuadList): void {
    if (!overlaps(this.painted!, region)) return;
    const { box, quads: own } = this.node;
    const dx = target.x - region.x;
    const dy = target.y - region.y;
    const pieces = this.#pieces;
    if (!pieces) return quads.append(own, box.x + dx, box.y + dy, target);
    let above = 0;
    for (const piece of pieces) {
      const x = box.x + piece.x - pieces[0].x;
      const y = box.y + piece.y - pieces[0].y - above;
      quads.append(own, x + dx, y + dy, intersection(translate(piece, dx, dy), target));
      above += piece.height;
    }
  }
}
