import { EMPTY_RECT, type Rect, translate } from '../../base/rect.js';
import type { Capture } from '../../page/captures.js';
import { keepsBoxes, PLAIN_SPACE, sameLayout, sameScale, type Space, spaceInside } from '../../page/space.js';
import type { PaintedArea } from '../plan/layout-node.js';
import type { Plan } from '../plan/plan.js';
import type { PageNode } from './page-node.js';
import type { PageReader } from './page-reader.js';

/** What measuring a node has found changed, as bits. A new `scale` leaves the boxes inside as they are. */
export const Changed = { position: 1, width: 2, height: 4, space: 8, areas: 16, scale: 32 } as const;

/** The point of the viewport that some boxes count from, and the space that they lie in. */
export interface Origin {
  readonly x: number;
  readonly y: number;
  readonly space: Space;
  /** For the origin of a root: an ancestor has columns. */
  readonly inColumns?: boolean;
}

const SIZE = Changed.width | Changed.height;
const VIEWPORT: Origin = { x: 0, y: 0, space: PLAIN_SPACE };
/** Less than the 64th of a pixel that layout works in. */
const TOLERANCE = 0.01;
/** Boxes come as 32-bit floats, so those far from the viewport are coarser. */
const PRECISION = 2.4e-7;

const differs = (a: number, b: number, slack: number): boolean => Math.abs(a - b) > slack;

function compare(before: Rect, after: Rect): number {
  const slack = TOLERANCE + PRECISION * (Math.abs(after.x) + Math.abs(after.y));
  return (
    (differs(before.x, after.x, slack) || differs(before.y, after.y, slack) ? Changed.position : 0) |
    (differs(before.width, after.width, slack) ? Changed.width : 0) |
    (differs(before.height, after.height, slack) ? Changed.height : 0)
  );
}

function sameRects(a: readonly Rect[] | null, b: readonly Rect[] | null): boolean {
  return a === b || (a?.length === b?.length && a!.every((rect, i) => compare(rect, b![i]) === 0));
}

const rectsOf = (areas: readonly PaintedArea[] | null): Rect[] => (areas ?? []).map(({ rect }) => rect);

/** Measures one element at a time, and tells the plan what has changed. */
export class BoxMeasurer {
  /** By ancestor of a root. They hold for one pass. */
  readonly #origins = new Map<Element, Origin>();

  constructor(
    private readonly reader: PageReader,
    private readonly plan: Pick<Plan<PageNode>, 'place' | 'setAreas' | 'realign'>,
    private readonly captures: ReadonlyMap<Element, Capture>,
  ) {}

  endPass(): void {
    if (this.#origins.size > 0) this.#origins.clear();
  }

  /** Inner elements are measured when the box has changed, or with `forceAreas` in any case. Returns bits of `Changed`. */
  measure(node: PageNode, origin: Origin, forceAreas: boolean): number {
    const { parent, isBoundary } = node;
    const element = node.source as Element;
    const space = isBoundary ? this.spaceInside(node, origin.space) : origin.space;
    const inColumns = parent ? parent.inColumns || parent.style.hasColumns : origin.inColumns === true;
    let changed: number = keepsBoxes(node.space, space) && inColumns === node.inColumns ? 0 : Changed.space;
    if (isBoundary && !sameScale(node.space, space)) changed |= Changed.scale;
    const keepsText = !node.hasInexactText && inColumns === node.inColumns && sameLayout(node.space, space);
    if (changed & Changed.space && !keepsText) {
      node.hasInexactText = false;
      node.sceneNode?.host.textLayoutChanged?.();
    }
    node.space = space;
    node.inColumns = inColumns;

    const box = node.hasBox ? this.reader.boxOf(element, origin.space) : EMPTY_RECT;
    const rect = this.#localize(node, box, origin);
    changed |= compare(node.rect, rect);
    if (isBoundary && node.hasBox) changed = this.#measureBoundary(node, rect, origin, changed);
    changed |= this.#measurePieces(node, box);
    if (changed || !node.measured) this.plan.place(node, rect);
    node.measured = true;

    const hasInnerAreas = node.innerElements || (node.areas && !node.holdsWidgets);
    if (!hasInnerAreas || !(changed || forceAreas || !node.hasBox)) return changed;
    const { x, y } = box.width + box.height > 0 ? translate(box, -rect.x, -rect.y) : origin;
    const areas = (node.innerElements ?? []).map(({ element, style }) => ({
      rect: translate(this.reader.boxOf(element, origin.space), -x, -y),
      style,
    }));
    return changed | this.setAreas(node, areas, forceAreas);
  }

  /** With `force`, the plan is told even of areas that have not moved. Returns bits of `Changed`. */
  setAreas(node: PageNode, areas: readonly PaintedArea[], force: boolean): number {
    const same = sameRects(rectsOf(areas), rectsOf(node.areas));
    if (!same || (force && areas.length > 0)) this.plan.setAreas(node, areas);
    return same ? 0 : Changed.areas;
  }

  spaceInside({ source, style }: PageNode, outer: Space): Space {
    return spaceInside(style, style.topLayer ? PLAIN_SPACE : outer, this.captures.get(source as Element));
  }

  /** The origin of a root. Its ancestors have no nodes, so their style is read in each pass. */
  originAbove(element: Element): Origin {
    const parent = this.reader.parentOf(element);
    if (!parent) return VIEWPORT;
    let origin = this.#origins.get(parent);
    if (origin) return origin;
    const { distortion, topLayer, hasColumns } = this.reader.ancestorStyleOf(parent);
    const outer = topLayer ? VIEWPORT : this.originAbove(parent);
    const space = spaceInside(distortion, outer.space, this.captures.get(parent));
    this.#origins.set(parent, (origin = { x: 0, y: 0, space, inColumns: outer.inColumns || hasColumns }));
    return origin;
  }

  /** A root's surfaces move with it, so all that matters of its position is where it lies within a device pixel. */
  #localize(node: PageNode, { x, y, width, height }: Rect, origin: Origin): Rect {
    if (x === 0 && y === 0 && width === 0 && height === 0) return EMPTY_RECT;
    return node.parent
      ? { x: x - origin.x, y: y - origin.y, width, height }
      : { x: this.#subPixel(x, node), y: this.#subPixel(y, node), width, height };
  }

  /**
   * Realigns the surfaces inside a boundary that has scaled or moved by part of a pixel, and finds its size before its own
   * transform. Returns `changed`, with the width and height judged by that size.
   */
  #measureBoundary(node: PageNode, rect: Rect, origin: Origin, changed: number): number {
    const { space, size: before, rect: old } = node;
    const isMisaligned =
      changed & Changed.position &&
      Math.abs(this.#subPixel(rect.x - old.x, node)) + Math.abs(this.#subPixel(rect.y - old.y, node)) >
        TOLERANCE;
    if (node.measured && (changed & (Changed.space | Changed.scale) || isMisaligned)) this.plan.realign(node);
    const isWarped = space.warp !== origin.space.warp || !sameScale(space, origin.space);
    node.size = isWarped ? { ...this.reader.boxOf(node.source as Element, space), x: 0, y: 0 } : null;
    if (!before && !node.size) return changed;
    const resized = compare(before ?? old, node.size ?? rect) & SIZE;
    return (changed & ~SIZE) | (changed & SIZE && Changed.position) | resized;
  }

  /** The pieces of a box can change, and move what is in them, while the box around them all stays the same. */
  #measurePieces(node: PageNode, box: Rect): number {
    const mayBeCut =
      (node.kind === 'widget' && node.inColumns) || (node.holdsWidgets && node.style.display === 'inline');
    const before = node.pieces;
    node.pieces = mayBeCut ? this.reader.piecesOf(node.source as Element, box, node.space) : null;
    return sameRects(node.pieces, before) ? 0 : Changed.width;
  }

  /** How far a position is past a whole device pixel, in CSS pixels. */
  #subPixel(position: number, { source }: PageNode): number {
    const ratio = this.reader.pixelRatioOf(source as Element);
    const pixels = position * ratio;
    return (pixels - Math.floor(pixels + TOLERANCE)) / ratio;
  }
}
