import type { Capture } from '../../page/captures.js';
import type { SceneNode } from '../../scene/node.js';
import type { Revision } from '../plan/plan.js';
import type { SurfaceGroups } from '../plan/surface-groups.js';
import type { PageNode } from './page-node.js';
import type { LayoutListener, PageWatcher } from './page-watcher.js';
import type { PendingFrame } from './pending-frame.js';

/** What change tracking needs of the scene. */
export interface TrackedScene {
  readonly nodes: ReadonlyMap<Node, SceneNode>;
  updateParent(widget: SceneNode): void;
  updateTokens(widget: SceneNode): void;
  refreshTokens(widget: SceneNode, onlyColor?: boolean): void;
  refreshTokensWithin(element: Element): void;
}

/** The parts of change tracking that stay when one way of tracking replaces another. */
export interface TrackingContext {
  readonly scene: TrackedScene;
  readonly captures: ReadonlyMap<Element, Capture>;
  readonly groups: SurfaceGroups<PageNode>;
  readonly frame: PendingFrame;
  readonly notifier: { childrenChanged(parent: Node): void; textLayoutChanged(source: Node): void };
  readonly watcher: Pick<
    PageWatcher,
    'watchHolder' | 'watchAttributes' | 'setFarReaching' | 'onAnimationEnd'
  >;
  readonly sizes: { watchSize(element: Element, watched: boolean): void };
}

/** All that a way of tracking is told of, besides widgets that come and go. None of these reads style or layout. */
export interface ChangeListener extends LayoutListener {
  /** A widget's probe has reported a change of its style. With `movesContent`, its text or children may have moved. */
  probed(widget: Element, movesContent: boolean): void;
  /** An element's style has changed in a way that no observer reports, and its surfaces may lie differently. */
  styleChanged(element: Element): void;
  fontsChanged(): void;
  /** Returns whether the size differs from the one that was last measured. */
  resized(element: Element, width: number, height: number): boolean;
}

/** A way of keeping a plan in step with the page. There are two: `SeparateTracking` and `SharedTracking`. */
export interface Tracking {
  readonly listener: ChangeListener;
  /** The layout node of each DOM node that has one. */
  readonly nodes: ReadonlyMap<Node, PageNode>;
  /** Work is left for the next frame. */
  readonly isBusy: boolean;
  add(widget: SceneNode): void;
  remove(widget: SceneNode): void;
  /** Reads what may have changed, and edits the plan. Returns whether any box has changed. */
  update(): boolean;
  settle(): Revision<PageNode> | null;
  /** A widget has come into view on another widget's surface, or has left it. */
  shownShared?(widget: SceneNode, shown: boolean): void;
}

export type TrackingClass = new (context: TrackingContext) => Tracking;

/** How many roots have their box checked in one frame. Half as many have their style checked. */
export const ROOTS_PER_FRAME = 64;
