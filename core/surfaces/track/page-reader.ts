import type { Rect } from '../../base/rect.js';
import type { Distortion, Space } from '../../page/space.js';
import type { Stacking } from '../plan/layout-node.js';
import type { LayoutStyle } from './layout-style.js';

/** A `holder` has widgets inside it, and may be one. `content` is text, or an element that is neither. */
export type Role = 'widget' | 'holder' | 'content';

/** What an ancestor of a root does to the boxes inside it. */
export interface AncestorStyle {
  readonly distortion: Distortion;
  readonly topLayer: boolean;
  readonly hasColumns: boolean;
}

/** A descendant that has no layout node of its own, and is measured with the node around it. */
export interface InnerElement {
  readonly element: Element;
  readonly style: Stacking;
  /** It is a widget, or is inside one that the node holds. */
  readonly inWidget: boolean;
}

/**
 * Change tracking reads style, layout and the rendered tree only through this interface, so tests can give it a fake
 * page and count the reads. Boxes are in the viewport's coordinates, without the scale of their space.
 */
export interface PageReader {
  /** The parent in the rendered tree: through slots and out of shadow roots. */
  parentOf(element: Element): Element | null;
  styleOf(source: Element | Text, role: Role): LayoutStyle;
  ancestorStyleOf(element: Element): AncestorStyle;
  /** The descendants of an element whose own stacking is `outer`, or `null` if it has none. */
  innerElementsOf(element: Element, outer: Stacking): InnerElement[] | null;
  boxOf(element: Element, space: Space): Rect;
  /** The pieces that columns or lines have cut `box` into, from its corner, or `null` if it is in one piece. */
  piecesOf(element: Element, box: Rect, space: Space): Rect[] | null;
  pixelRatioOf(element: Element): number;
}
