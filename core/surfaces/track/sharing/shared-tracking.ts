import { isText } from '../../../base/nodes.js';
import type { SceneNode } from '../../../scene/node.js';
import { widgetAbove } from '../../plan/traversal.js';
import type { Revision } from '../../plan/plan.js';
import { SharingPlan } from '../../plan/sharing-plan.js';
import type { SurfaceGroups } from '../../plan/surface-groups.js';
import { BoxMeasurer } from '../box-measurer.js';
import type { SharingNode } from './sharing-node.js';
import type { Tracking, TrackingContext } from '../tracking.js';
import { Depth } from './depth.js';
import { DomSharingReader } from './dom-sharing-reader.js';
import { IncrementalMeasurer } from './incremental-measurer.js';
import { Invalidator } from './invalidator.js';
import { LayoutUpdater } from './layout-updater.js';
import { MoveSensors } from './move-sensors.js';
import { NodeMeasurer } from './node-measurer.js';
import type { SharingReader } from './sharing-reader.js';
import { watchWebAnimations } from './silent-changes.js';
import { UnprobedElements } from './unprobed-elements.js';

/** How many of the nodes that show again are checked in one frame. */
const CHECKS_PER_FRAME = 128;

/**
 * Lets a widget paint on the surface of a widget around it. Its pixels then no longer move, fade or clip along with its
 * element, so everything between the two is tracked too.
 *
 * This class only joins the parts. An event goes to the `Invalidator`, which marks nodes as stale. In the next frame the
 * `LayoutUpdater` reads their styles, the `IncrementalMeasurer` their boxes, and both edit the `SharingPlan`.
 */
export class SharedTracking implements Tracking {
  readonly nodes: ReadonlyMap<Node, SharingNode>;
  private readonly frame: TrackingContext['frame'];
  private readonly watcher: TrackingContext['watcher'];
  private readonly sizes: TrackingContext['sizes'];
  readonly #plan: SharingPlan<SharingNode>;
  readonly listener: Invalidator;
  readonly #layout: LayoutUpdater;
  readonly #unprobed: UnprobedElements;
  readonly #sensors = new MoveSensors(
    (widget, hasOne) => this.#needsSensor(widget, hasOne),
    (widgets) => this.#verifyNow(widgets),
  );
  /** The widgets that are in view on another widget's surface. */
  readonly #shownShared = new WeakSet<SceneNode>();
  /** Nodes that show again as they were kept, and have yet to be compared with the page. */
  readonly #unchecked = new Set<SharingNode>();
  #watchesAnimations = false;

  constructor(
    context: TrackingContext,
    reader: SharingReader = new DomSharingReader(context.scene.nodes, context.watcher.onAnimationEnd),
  ) {
    const { scene, captures, groups, frame, notifier, watcher, sizes } = context;
    this.frame = frame;
    this.watcher = watcher;
    this.sizes = sizes;
    const plan = (this.#plan = new SharingPlan(groups as SurfaceGroups<SharingNode>, (widget) =>
      reader.standsInFlow(widget),
    ));
    const boxes = new BoxMeasurer(reader, plan, captures);
    const parts = { reader, plan, measurer: new IncrementalMeasurer(new NodeMeasurer(reader, plan, boxes)) };
    this.#layout = new LayoutUpdater(scene, parts, {
      foundHolder: (holder) => watcher.watchHolder(holder),
      watchSize: (element, watched) => sizes.watchSize(element, watched),
      watchNode: (node, watched) => this.#watchNode(node, watched),
      checkLater: (node) => this.#unchecked.add(node),
      readsAll: () => frame.printing,
    });
    this.nodes = this.#layout.nodes;
    this.#unprobed = new UnprobedElements(scene.nodes, reader, {
      check: (node) => this.#layout.invalidateStyle(node, Depth.ifChanged),
      pageStyledChanged: ({ sceneNode }) =>
        sceneNode!.children?.forEach((child) => this.#sensors.review(child)),
      setFarReaching: (root, farReaching) => watcher.setFarReaching(root, farReaching),
      requestFrame: () => frame.request(),
    });
    this.listener = new Invalidator(scene.nodes, this.#layout, plan, this.#unprobed, notifier, frame);
  }

  get isBusy(): boolean {
    return (
      this.listener.isBusy ||
      this.#unprobed.isBusy ||
      this.#layout.isAnimating ||
      this.#sensors.hasPending ||
      this.#unchecked.size > 0
    );
  }

  add(widget: SceneNode): void {
    this.#layout.addWidget(widget);
  }

  remove(widget: SceneNode): void {
    this.#layout.removeWidget(widget);
  }

  update(): boolean {
    // Page breaks move widgets apart with no event, so in print each has its own surface.
    this.#plan.suspendSharing(this.frame.printing);
    this.#unprobed.advance();
    this.listener.advance();
    this.#checkShownNodes();
    const moved = this.#layout.update();
    this.#unprobed.readChangedRoots();
    if (!this.frame.inResizeObserver) this.#sensors.applyPending();
    return moved;
  }

  settle(): Revision<SharingNode> | null {
    return this.#plan.settle();
  }

  shownShared(widget: SceneNode, shown: boolean): void {
    if (shown && !this.#watchesAnimations) {
      this.#watchesAnimations = true;
      watchWebAnimations((target) => this.listener.animated(target));
    }
    this.#shownShared[shown ? 'add' : 'delete'](widget);
    this.#sensors.review(widget);
    if (this.#sensors.hasPending) this.frame.request();
  }

  #checkShownNodes(): void {
    let left = CHECKS_PER_FRAME;
    for (const node of this.#unchecked) {
      this.#unchecked.delete(node);
      // One that has been hidden again is still checked when it next shows.
      this.#layout.invalidateStyle(node, node.sceneNode ? Depth.self : Depth.ifChanged);
      if (node.inPlan && --left === 0) return;
    }
  }

  #watchNode(node: SharingNode, watched: boolean): void {
    const { source } = node;
    if (isText(source)) return;
    this.sizes.watchSize(source, watched);
    this.#unprobed[watched ? 'add' : 'delete'](node);
    if (watched && node.pageStyled) this.watcher.watchAttributes(source);
  }

  /** Among widgets alone, their probes report all that can move one. The page's own elements have no probe. */
  #needsSensor(widget: SceneNode, hasOne: boolean): boolean {
    const node = this.#shownShared.has(widget) && this.nodes.get(widget.host.element);
    if (!node) return false;
    // A sensor stays while its widget shows. It costs a layout to add, and a folder would need it again each time it opens.
    return hasOne || (node.inPlan && (widgetAbove(node)?.pageStyledCount ?? 0) > 0);
  }

  /** Measures the widgets whose sensors have reported, before the browser paints them in the wrong place. */
  #verifyNow(widgets: Element[]): void {
    const nodes = widgets.flatMap((widget) => this.nodes.get(widget) ?? []);
    if (nodes.length === 0) return;
    for (const node of nodes) this.#layout.invalidateBox(node, Depth.ifChanged);
    this.frame.request();
    this.frame.runNow(true);
  }
}
