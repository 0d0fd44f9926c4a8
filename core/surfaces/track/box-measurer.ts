import { flatParent } from '../../base/flat-tree.js';
import { isText } from '../../base/nodes.js';
import { EMPTY_RECT, type Rect, translate, union } from '../../base/rect.js';
import { windowOf } from '../../base/windows.js';
import type { Captures } from '../../page/captures.js';
import { borderStrips, contentOrigin, measure, measurePieces, measureText } from '../../page/measure.js';
import {
  isInTopLayer,
  PLAIN_SPACE,
  readDistortion,
  sameSpace,
  type Space,
  spaceInside,
} from '../../page/space.js';
import type { Plan } from '../plan/plan.js';
import type { ExtraArea } from '../plan/layout-node.js';
import { motionOf } from './animations.js';
import type { PageNode } from './page-node.js';
import { hasColumns, NEUTRAL_TRAITS } from './layout-style.js';

/** What measuring a layoutNode has found, as bits. */
export const Found = { moved: 1, width: 2, height: 4, space: 8, marks: 16 } as const;

/** Where a layer's coordinates start in the viewport, and the space inside it. */
interface Frame {
  readonly x: number;
  readonly y: number;
  readonly space: Space;
  /** For what lies above a root: it, or something above it, has columns. */
  readonly columns: boolean;
}

const VIEWPORT: Frame = { x: 0, y: 0, space: PLAIN_SPACE, columns: false };
/** Under the 64th of a pixel that layout works in. */
const TOLERANCE = 0.01;
/** Boxes come as 32-bit floats, so far ones are coarser. */
const PRECISION = 2.4e-7;

const differs = (a: number, b: number, slack: number): boolean => Math.abs(a - b) > slack;

function compare(before: Rect, after: Rect): number {
  const slack = TOLERANCE + PRECISION * (Math.abs(after.x) + Math.abs(after.y));
  return (
    (differs(before.x, after.x, slack) || differs(before.y, after.y, slack) ? Found.moved : 0) |
    (differs(before.width, after.width, slack) ? Found.width : 0) |
    (differs(before.height, after.height, slack) ? Found.height : 0)
  );
}

function sameRects(a: readonly Rect[] | null, b: readonly Rect[] | null): boolean {
  return a === b || (a?.length === b?.length && a!.every((rect, i) => compare(rect, b![i]) === 0));
}

/** How far a position is past a whole device pixel, in CSS pixels. */
function subPixel(position: number, near: Node): number {
  const { devicePixelRatio } = windowOf(near);
  const pixels = position * devicePixelRatio;
  return (pixels - Math.floor(pixels + TOLERANCE)) / devicePixelRatio;
}

/** Measures one layoutNode at a time, and tells the plan what has changed. */
export class BoxMeasurer {
  /** By layer, or by an element above a root. They hold for one pass. */
  readonly #frames = new Map<PageNode | Element, Frame>();

  constructor(
    private readonly plan: Plan<PageNode>,
    private readonly captures: Captures,
  ) {}

  /** Call after each pass. */
  forget(): void {
    if (this.#frames.size > 0) this.#frames.clear();
  }

  /** With `closely`, its marks are measured even if its box is as it was. Returns bits of `Found`. */
  measure(layoutNode: PageNode, closely: boolean): number {
    const { source, parent } = layoutNode;
    const frame = this.#frameAround(layoutNode);
    if (isText(source)) return this.#measureText(layoutNode, source, frame);

    const space = layoutNode.isBoundary ? this.#spaceOf(layoutNode, frame) : frame.space;
    const inColumns = parent ? parent.inColumns || parent.style.hasColumns : frame.columns;
    let found: number =
      (space === layoutNode.space || sameSpace(space, layoutNode.space)) && inColumns === layoutNode.inColumns
        ? 0
        : Found.space;
    layoutNode.space = space;
    layoutNode.inColumns = inColumns;

    const raw = layoutNode.boxed ? measure(source, frame.space) : EMPTY_RECT;
    const rect = this.#localize(raw, frame, parent ? null : source);
    found |= compare(layoutNode.rect, rect);
    if (layoutNode.isBoundary && layoutNode.boxed)
      found |= this.#measureLayer(layoutNode, source, rect, frame, found);
    if (layoutNode.kind === 'widget' && (inColumns || layoutNode.pieces)) {
      const pieces = inColumns ? measurePieces(source, raw, space) : null;
      if (!sameRects(pieces, layoutNode.pieces)) found |= Found.height;
      layoutNode.pieces = pieces;
    }
    if (found || layoutNode.pass === 0) this.plan.place(layoutNode, rect);
    if (found || closely || !layoutNode.boxed) {
      const corner = raw.width + raw.height > 0 ? { ...frame, x: raw.x - rect.x, y: raw.y - rect.y } : frame;
      if (layoutNode.parts || layoutNode.marks || layoutNode.style.borders)
        found |= this.#mark(layoutNode, this.#marksOf(layoutNode, corner), closely);
    }
    return found;
  }

  /** Of a root, only the sub-pixel place counts. */
  #localize(raw: Rect, frame: Frame, root: Element | null): Rect {
    const { x, y, width, height } = raw;
    if (x === 0 && y === 0 && width === 0 && height === 0) return EMPTY_RECT;
    return root
      ? { x: subPixel(x, root), y: subPixel(y, root), width, height }
      : { x: x - frame.x, y: y - frame.y, width, height };
  }

  #measureLayer(layoutNode: PageNode, element: Element, rect: Rect, frame: Frame, found: number): number {
    const { space, size: before } = layoutNode;
    const shift =
      Math.abs(subPixel(rect.x - layoutNode.rect.x, element)) +
      Math.abs(subPixel(rect.y - layoutNode.rect.y, element));
    if (layoutNode.pass > 0 && (found & Found.space || (found & Found.moved && shift > TOLERANCE)))
      this.plan.shift(layoutNode);
    const measuredAlike = (space.warp === 'turned') === (frame.space.warp === 'turned');
    layoutNode.size = measuredAlike ? null : { ...measure(element, space), x: 0, y: 0 };
    return before && layoutNode.size ? compare(before, layoutNode.size) : 0;
  }

  #measureText(layoutNode: PageNode, text: Text, frame: Frame): number {
    const lines = layoutNode.boxed
      ? measureText(text, frame.space).map((line) => translate(line, -frame.x, -frame.y))
      : [];
    if (lines.length === 0 && !layoutNode.marks) return 0;
    this.plan.place(layoutNode, lines.reduce(union, EMPTY_RECT));
    return this.#mark(
      layoutNode,
      lines.map((rect) => ({ rect, style: NEUTRAL_TRAITS })),
      false,
    );
  }

  #marksOf(layoutNode: PageNode, { x, y, space }: Frame): ExtraArea[] {
    const { parts, style, rect } = layoutNode;
    if (parts)
      return parts.map(({ element, style }) => ({
        rect: translate(measure(element, space), -x, -y),
        style,
      }));
    // What holds a widget does not cover it, but for its border.
    const strips =
      layoutNode.holdsWidgets && style.borders && !layoutNode.isBoundary
        ? borderStrips(rect, style.borders)
        : [];
    return strips.map((strip) => ({ rect: strip, style: NEUTRAL_TRAITS }));
  }

  #mark(layoutNode: PageNode, marks: readonly ExtraArea[], anyway: boolean): number {
    const rectsOf = (all: readonly ExtraArea[] | null): Rect[] => (all ?? []).map(({ rect }) => rect);
    const same = sameRects(rectsOf(marks), rectsOf(layoutNode.marks));
    if (!same || (anyway && marks.length > 0)) this.plan.mark(layoutNode, marks);
    return same ? 0 : Found.marks;
  }

  #spaceOf({ source, style }: PageNode, around: Frame): Space {
    return spaceInside(
      style,
      style.topLayer ? PLAIN_SPACE : around.space,
      this.captures.get(source as Element),
    );
  }

  #frameAround(layoutNode: PageNode): Frame {
    const layer = layoutNode.boundaryAbove;
    return layer ? this.#frameInside(layer) : this.#frameAbove(flatParent(layoutNode.source as Element));
  }

  #frameInside(layer: PageNode): Frame {
    let frame = this.#frames.get(layer);
    if (frame) return frame;
    const element = layer.source as Element;
    const space = this.#spaceOf(layer, this.#frameAround(layer));
    const box = layer.boxed ? measure(element, space) : EMPTY_RECT;
    const { x, y } = layer.style.scrolls && layer.boxed ? contentOrigin(element, box, space) : box;
    this.#frames.set(layer, (frame = { x, y, space, columns: false }));
    return frame;
  }

  #frameAbove(element: Element | null): Frame {
    if (!element) return VIEWPORT;
    let frame = this.#frames.get(element);
    if (frame) return frame;
    const computed = getComputedStyle(element);
    const outer = isInTopLayer(element) ? VIEWPORT : this.#frameAbove(flatParent(element));
    // It may be scaling now, and the end of that must be heard.
    motionOf(element);
    const space = spaceInside(readDistortion(computed), outer.space, this.captures.get(element));
    this.#frames.set(
      element,
      (frame = { x: 0, y: 0, space, columns: outer.columns || hasColumns(computed) }),
    );
    return frame;
  }
}
