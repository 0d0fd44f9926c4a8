import type { Rect } from '../../base/rect.js';
import { PLAIN_SPACE, type Space } from '../../page/space.js';
import type { SceneNode } from '../../scene/node.js';
import { LayoutNode, type NodeKind } from '../plan/layout-node.js';
import { hasBox, type LayoutStyle } from './layout-style.js';
import type { InnerElement } from './page-reader.js';

const SIZE_TOLERANCE = 0.05;

export function hasSize(rect: Rect, width: number, height: number): boolean {
  return Math.abs(rect.width - width) + Math.abs(rect.height - height) <= SIZE_TOLERANCE;
}

/** The inner elements that a node answers for. A widget among them answers for itself and for what is inside it. */
export function ownElements(inner: readonly InnerElement[] | null): Set<Element> {
  return new Set(inner?.flatMap(({ element, inWidget }) => (inWidget ? [] : element)));
}

/** A layout node, with the DOM node that it stands for and what was last read of that. */
export class PageNode extends LayoutNode {
  declare style: LayoutStyle;
  /** The transforms and zoom that apply inside it. */
  space: Space = PLAIN_SPACE;
  /** The pieces that columns or lines have cut it into, from the corner of its box. */
  pieces: readonly Rect[] | null = null;
  /** Its descendants, unless it `holdsWidgets`. Each is measured into the entry of `areas` with the same index. */
  innerElements: readonly InnerElement[] | null = null;
  /** It has a box of its own. Text that is all spaces has none. */
  hasBox: boolean;
  /** An ancestor lays its content out in columns. */
  inColumns = false;
  /** Its widget's text was measured under a scale or between pixels, and so may be a little off. */
  hasInexactText = false;
  /** It has been measured at least once. */
  measured = false;

  /** With `holdsWidgets`, its children have nodes of their own. */
  constructor(
    readonly source: Element | Text,
    kind: NodeKind,
    style: LayoutStyle,
    readonly sceneNode: SceneNode | null,
    readonly holdsWidgets: boolean,
  ) {
    super(kind, style);
    this.hasBox = hasBox(style);
    this.paints = sceneNode?.host.paints ?? false;
  }

  get rendersContent(): boolean {
    return this.style.display !== 'none' && !this.style.hidesContent;
  }
}
