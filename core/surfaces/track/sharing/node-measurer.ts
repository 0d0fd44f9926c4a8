import { isText } from '../../../base/nodes.js';
import { EMPTY_RECT, type Rect, translate, union } from '../../../base/rect.js';
import { borderStrips } from '../../../page/border-strips.js';
import { keepsBoxes } from '../../../page/space.js';
import { boundaryAbove, walk } from '../../plan/traversal.js';
import type { PaintedArea } from '../../plan/layout-node.js';
import type { Plan } from '../../plan/plan.js';
import { type BoxMeasurer, Changed, type Origin } from '../box-measurer.js';
import { PLAIN_STYLE } from '../layout-style.js';
import type { SharingNode } from './sharing-node.js';
import type { SharingReader } from './sharing-reader.js';

const plainArea = (rect: Rect): PaintedArea => ({ rect, style: PLAIN_STYLE });

/** An element that holds widgets paints only its border, which an inline element has on each of its lines. */
function borderAreas({ rect, pieces, style: { borders }, isBoundary }: SharingNode): PaintedArea[] {
  if (!borders || isBoundary) return [];
  const boxes = pieces?.map((piece) => translate(piece, rect.x, rect.y)) ?? [rect];
  return boxes.flatMap((box) => borderStrips(box, borders)).map(plainArea);
}

/** Measures any one node of the tree: it adds text, borders and the corners of boundaries to what `BoxMeasurer` does. */
export class NodeMeasurer {
  /** By boundary. They hold for one pass. */
  readonly #origins = new Map<SharingNode, Origin>();

  constructor(
    private readonly reader: SharingReader,
    private readonly plan: Pick<Plan<SharingNode>, 'place'>,
    private readonly boxes: BoxMeasurer,
  ) {}

  endPass(): void {
    if (this.#origins.size > 0) this.#origins.clear();
    this.boxes.endPass();
  }

  /** A node's areas are measured when its box has changed, or with `forceAreas` in any case. Returns bits of `Changed`. */
  measure(node: SharingNode, forceAreas: boolean): number {
    const { source } = node;
    const origin = this.#originAround(node);
    if (isText(source)) return this.#measureText(node, source, origin, forceAreas);
    const changed = this.boxes.measure(node, origin, forceAreas);
    // No box inside is measured again for a new scale, but the surfaces there must know of it.
    if (changed & Changed.scale && !(changed & Changed.space)) walk(node, this.#rescale);
    const hasBorderAreas = node.holdsWidgets && (node.areas || node.style.borders);
    if (!hasBorderAreas || !(changed || forceAreas)) return changed;
    return changed | this.boxes.setAreas(node, borderAreas(node), forceAreas);
  }

  /** Returns whether a grid's columns differ from when this last asked. */
  measureGridColumns(node: SharingNode): boolean {
    if (!node.style.display.endsWith('grid')) return false;
    const before = node.gridColumns;
    node.gridColumns = this.reader.gridColumnsOf(node.source as Element);
    return node.gridColumns !== before;
  }

  readonly #rescale = (node: SharingNode): boolean => {
    const outer = node.parent!.space;
    const space = node.isBoundary ? this.boxes.spaceInside(node, outer) : outer;
    // Where more than the scale differs, the node's own style has changed, and measuring it must find that out.
    if (!keepsBoxes(node.space, space)) return false;
    node.space = space;
    return true;
  };

  #measureText(node: SharingNode, text: Text, { x, y, space }: Origin, mayBeNew: boolean): number {
    if (mayBeNew) node.hasBox = !this.reader.isBlank(text);
    node.measured = true;
    const lines = node.hasBox ? this.reader.linesOf(text, space).map((line) => translate(line, -x, -y)) : [];
    if (lines.length === 0 && !node.areas) return 0;
    this.plan.place(node, lines.reduce(union, EMPTY_RECT));
    return this.boxes.setAreas(node, lines.map(plainArea), false);
  }

  #originAround(node: SharingNode): Origin {
    const boundary = boundaryAbove(node);
    return boundary ? this.#originInside(boundary) : this.boxes.originAbove(node.source as Element);
  }

  #originInside(boundary: SharingNode): Origin {
    let origin = this.#origins.get(boundary);
    if (origin) return origin;
    const { hasBox, style } = boundary;
    const element = boundary.source as Element;
    const space = this.boxes.spaceInside(boundary, this.#originAround(boundary).space);
    const box = hasBox ? this.reader.boxOf(element, space) : EMPTY_RECT;
    const { x, y } = style.scrolls && hasBox ? this.reader.contentOriginOf(element, box, space) : box;
    this.#origins.set(boundary, (origin = { x, y, space }));
    return origin;
  }
}
