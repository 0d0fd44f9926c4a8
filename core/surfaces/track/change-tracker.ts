import type { Capture } from '../../page/captures.js';
import { effectOf } from '../../page/probed-properties.js';
import type { SceneNode } from '../../scene/node.js';
import type { Revision } from '../plan/plan.js';
import { SurfaceGroups } from '../plan/surface-groups.js';
import { BoxObservers } from './box-observers.js';
import { FarRoots } from './far-roots.js';
import type { PageNode } from './page-node.js';
import { PageWatcher } from './page-watcher.js';
import { type FrameScheduler, PendingFrame } from './pending-frame.js';
import { SeparateTracking } from './separate-tracking.js';
import type { TrackedScene, Tracking, TrackingClass, TrackingContext } from './tracking.js';
import { WidgetNotifier } from './widget-notifier.js';

/** What one layout stage has found. */
export interface FrameChanges {
  /** `null` if the plan is as it was. */
  readonly revision: Revision<PageNode> | null;
  /** Any surface may have moved on the screen. */
  readonly scrolled: boolean;
  /** Something in the page may have moved, and it is safe to answer that by resizing things. */
  readonly moved: boolean;
  readonly printing: boolean;
}

/**
 * Notices what changes in the page, and turns that into a revision of the plan once a frame. It owns the observers, and
 * passes their reports on to the current way of tracking. At rest it does no work.
 */
export class ChangeTracker {
  readonly #frame: PendingFrame;
  readonly #notifier: WidgetNotifier;
  readonly #watcher: PageWatcher;
  readonly #boxes: BoxObservers;
  readonly #farRoots: FarRoots;
  readonly #context: TrackingContext;
  #wanted: TrackingClass = SeparateTracking;
  #tracking!: Tracking;

  constructor(
    private readonly scene: TrackedScene,
    loop: FrameScheduler,
    captures: ReadonlyMap<Element, Capture>,
  ) {
    const frame = (this.#frame = new PendingFrame(loop));
    const notifier = (this.#notifier = new WidgetNotifier(scene, frame));
    const watcher = (this.#watcher = new PageWatcher(
      () => this.#tracking.listener,
      notifier,
      (printing) => this.#print(printing),
    ));
    const sizes = (this.#boxes = new BoxObservers(frame, (element, width, height) =>
      this.#tracking.listener.resized(element, width, height),
    ));
    this.#farRoots = new FarRoots(scene, sizes, (widget) => this.#track(widget));
    this.#context = { scene, captures, groups: new SurfaceGroups(), frame, notifier, watcher, sizes };
    this.#startTracking();
  }

  /** The layout node of each DOM node that has one, for debugging. */
  get nodes(): ReadonlyMap<Node, PageNode> {
    return this.#tracking.nodes;
  }

  /** Switches to another way of tracking. Widgets that are mounted keep their pixels until the next frame replaces them. */
  use(kind: TrackingClass): void {
    if (kind === this.#wanted) return;
    this.#wanted = kind;
    if (this.#frame.enabled) this.#frame.noteScroll();
    else this.#startTracking();
  }

  add(widget: SceneNode): void {
    this.#frame.enabled = true;
    this.#watcher.start();
    this.#farRoots.add(widget);
    this.#frame.noteMove();
  }

  remove(widget: SceneNode): void {
    this.#farRoots.delete(widget);
    this.#tracking.remove(widget);
    this.#boxes.watchSize(widget.host.element, false);
    this.#frame.noteMove();
  }

  propertyChanged(widget: Element, property: string): void {
    const effect = effectOf(property);
    if (effect === 'tokens') this.#notifier.tokenChanged(widget, property);
    else this.#tracking.listener.probed(widget, effect === 'layout');
  }

  styleChanged(element: Element): void {
    this.#tracking.listener.styleChanged(element);
  }

  fontsChanged(): void {
    this.#tracking.listener.fontsChanged();
  }

  scrolled(): void {
    this.#frame.noteScroll();
  }

  watchNearness(owner: Element, watched: boolean): void {
    // A widget that has moved far away loses its surface, and must still be watched.
    this.#boxes.watchNearness(owner, watched || this.#farRoots.waiting.has(this.scene.nodes.get(owner)!));
  }

  /** Whether an element whose nearness is watched was near the screen in the last frame. */
  readonly isNear = (owner: Element): boolean => this.#boxes.near.has(owner);

  /** A widget that is `shown` on another's surface would leave its pixels behind if it moved unnoticed. */
  shownShared(widget: SceneNode, shown: boolean): void {
    this.#tracking.shownShared?.(widget, shown);
  }

  watchAllAttributes(signal: AbortSignal): void {
    this.#watcher.watchAllAttributes(signal);
  }

  /** The frame's layout stage. Returns `null` if nothing has happened. Reads style and layout. */
  update(): FrameChanges | null {
    const frame = this.#frame;
    if (!frame.requested) return null;
    frame.requested = false;
    if (!(this.#tracking instanceof this.#wanted)) this.#trackAfresh();
    this.#farRoots.update();
    this.#notifier.readStaleTokens();
    const moved = this.#tracking.update() || frame.moved;
    const { scrolled, printing, inResizeObserver } = frame;
    if (!inResizeObserver) this.#boxes.observePending();

    // Those who follow the layout may resize things, so inside a resize observer they wait for the next frame.
    frame.moved = moved && inResizeObserver;
    frame.scrolled = false;
    if (frame.moved || this.#tracking.isBusy || this.#boxes.hasPending) frame.request();
    if (this.scene.nodes.size === 0) this.#watcher.stop();
    return { revision: this.#tracking.settle(), scrolled, moved: moved && !inResizeObserver, printing };
  }

  /** Print styles can change anything, and no frame comes before the printing. */
  #print(printing: boolean): void {
    this.#frame.printing = printing;
    this.#trackAfresh();
    this.#frame.noteScroll();
    this.#frame.runNow(false);
  }

  /** Forgets all that was read. Every plan records into the same groups, so one revision swaps the old surfaces for new. */
  #trackAfresh(): void {
    for (const widget of this.scene.nodes.values()) this.#tracking.remove(widget);
    if (!(this.#tracking instanceof this.#wanted)) this.#startTracking();
    for (const widget of this.scene.nodes.values()) {
      this.#farRoots.delete(widget);
      if (this.#frame.printing) this.#track(widget);
      else this.#farRoots.add(widget);
    }
  }

  #track(widget: SceneNode): void {
    this.#tracking.add(widget);
    this.#boxes.watchSize(widget.host.element, true);
  }

  #startTracking(): void {
    this.#tracking = new this.#wanted(this.#context);
  }
}
