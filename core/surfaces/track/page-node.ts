import { isText } from '../../base/nodes.js';
import type { Rect } from '../../base/rect.js';
import { PLAIN_SPACE, type Space } from '../../page/space.js';
import type { SceneNode } from '../../scene/node.js';
import type { Stacking } from '../plan/painted-areas.js';
import { type Kind, LayoutNode } from '../plan/layout-node.js';
import { hasBox, type LayoutStyle } from './layout-style.js';

/** An element inside content that holds no widget. */
export interface Part {
  readonly element: Element;
  readonly style: Stacking;
}

/** A layoutNode of the plan, with the DOM node that it stands for and what is known of that. */
export class PageNode extends LayoutNode {
  declare style: LayoutStyle;
  /** The space inside it. */
  space: Space = PLAIN_SPACE;
  pieces: readonly Rect[] | null = null;
  /** Its descendants, unless it `holdsWidgets`. Each has the mark of the same index. */
  parts: readonly Part[] | null = null;
  /** It has a box of its own. Text that is all spaces has none. */
  boxed: boolean;
  /** Something above it lays its content out in columns. */
  inColumns = false;

  /** The page's CSS styles it, and no probe hears that. */
  foreign = false;
  /** For a widget, how many foreign layoutNodes it is the nearest widget above. */
  foreigners = 0;

  /** The last pass that measured it, how deep that went and what it found. */
  pass = 0;
  depth = 0;
  flags = 0;
  /** Its children do not lie in reading order, so a change to one may move any other. */
  jumbled = false;
  /** Of a grid. */
  columnTracks = '';

  constructor(
    readonly source: Element | Text,
    kind: Kind,
    style: LayoutStyle,
    readonly sceneNode: SceneNode | null,
    readonly holdsWidgets: boolean,
  ) {
    super(kind, style);
    this.boxed = isText(source) ? isInked(source) : hasBox(style);
  }

  /** What is inside it is rendered. */
  get isOpen(): boolean {
    return this.style.display !== 'none' && !this.style.hidesContent;
  }
}

export function isInked(text: Text): boolean {
  return /\S/.test(text.data);
}
