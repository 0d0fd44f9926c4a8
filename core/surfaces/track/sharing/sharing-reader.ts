import type { Point, Rect } from '../../../base/rect.js';
import type { Space } from '../../../page/space.js';
import type { LayoutStyle } from '../layout-style.js';
import type { PageNode } from '../page-node.js';
import type { PageReader, Role } from '../page-reader.js';
import type { StyleRoot } from '../page-watcher.js';
import type { RootSelectors } from './selectors.js';

/** The further reads that it takes to share surfaces. */
export interface SharingReader extends PageReader {
  /** The elements and text in an element in the rendered tree, without the engine's own parts. */
  childrenOf(element: Element): Iterable<Element | Text>;
  isFar(element: Element): boolean;
  /** The viewport of an element's window with `margin` around it, in the coordinates of the boxes in `space`. */
  viewportOf(element: Element, space: Space, margin: number): Rect;
  /**
   * What the layout needs of the style of a widget or holder that is far from the screen. It is `null` if that could
   * come into view without being measured again, as a fixed or animated element can.
   */
  skim(element: Element, role: Role): LayoutStyle | null;
  /** Whether a text is all spaces. */
  isBlank(text: Text): boolean;
  linesOf(text: Text, space: Space): Rect[];
  /** The corner that a scroller's content is laid out from, given the scroller's box. */
  contentOriginOf(element: Element, box: Rect, space: Space): Point;
  /** The widths of a grid's columns, in a form that can be compared. */
  gridColumnsOf(element: Element): string;
  selectorsOf(root: StyleRoot): RootSelectors;
  /** Whether a widget is positioned only because all widgets are. */
  standsInFlow(widget: PageNode): boolean;
}
