import type { SceneNode } from '../../../scene/node.js';
import { walk, widgetAbove } from '../../plan/traversal.js';
import { needsRepair, repair, undoRepairs } from '../host-repairs.js';
import { hasBox, isOutOfFlow, type LayoutStyle, sameStyle } from '../layout-style.js';
import { type LayoutParts, LayoutTree } from './layout-tree.js';
import { Depth } from './depth.js';
import { FarNodes } from './far-nodes.js';
import type { Kept } from './hidden-content.js';
import type { SharingNode } from './sharing-node.js';
import type { TrackedScene } from '../tracking.js';
import { WidgetLocator } from './widget-locator.js';

export interface UpdaterListener {
  /** It is an ancestor of a widget in the rendered tree. */
  foundHolder(holder: Element | ShadowRoot): void;
  /** An inner element is measured from now on, or no longer. */
  watchSize(element: Element, watched: boolean): void;
  /** A node that is no widget has joined the tree, or has left it. */
  watchNode(node: SharingNode, watched: boolean): void;
  /** A node shows again, and nothing could have reported a change of its style while it was hidden. */
  checkLater(node: SharingNode): void;
  /** Everything must be read, however far it is from the screen. */
  readsAll(): boolean;
}

/** Fixing a host's style, or finding a widget that has moved to another parent, needs another pass. */
const MAX_PASSES = 4;

/** Whether the change alters the node's kind, or which of its descendants are rendered. */
function needsRebuild(a: LayoutStyle, b: LayoutStyle): boolean {
  return (
    (a.display !== b.display && !(hasBox(a) && hasBox(b))) ||
    a.hidesContent !== b.hidesContent ||
    a.hasShadowRoot !== b.hasShadowRoot
  );
}

/**
 * Keeps the layout tree in step with the page. Between frames it collects what may have changed. `update` then reads
 * only that: first the structure and the styles, and last the boxes.
 */
export class LayoutUpdater {
  /** The node of each DOM node that has one. An inner element maps to the node that it is measured with. */
  readonly nodes: ReadonlyMap<Node, SharingNode>;
  readonly #tree: LayoutTree;
  readonly #locator: WidgetLocator;
  /** Each maps to a `Depth`. */
  readonly #staleStyles = new Map<SharingNode, number>();
  readonly #staleContent = new Set<SharingNode>();
  /** Nodes whose animations change the layout, and which are therefore measured in every frame. */
  readonly #animating = new Set<SharingNode>();
  readonly #unrepaired: SharingNode[] = [];
  /** Widgets whose tokens are read once the tree is built. Resolving new ones writes style, which would force layouts. */
  readonly #unreadTokens = new Set<SharingNode>();
  readonly #far: FarNodes;

  private readonly plan: LayoutParts['plan'];
  private readonly measurer: LayoutParts['measurer'];

  constructor(
    private readonly scene: TrackedScene,
    parts: LayoutParts,
    private readonly listener: UpdaterListener,
  ) {
    ({ plan: this.plan, measurer: this.measurer } = parts);
    const far = (this.#far = new FarNodes(parts.reader));
    this.#tree = new LayoutTree(scene.nodes, parts, {
      joined: (node, wasKept) => this.#joined(node, wasKept),
      leaving: (node) => this.#leaving(node),
      isFar: (element, parent) => !listener.readsAll() && far.isFar(element, parent),
      readInFull: (node) => far.bringNear(node),
      watchSize: listener.watchSize,
      foundWidget: (widget) => this.locate(widget),
    });
    this.nodes = this.#tree.nodes;
    this.#locator = new WidgetLocator(scene, parts.reader, this.#tree, {
      foundHolder: listener.foundHolder,
      becameHolder: (node) => this.rebuild(node),
      gainedWidget: (node) =>
        node.rendersContent ? this.invalidateContent(node) : this.invalidateStyle(node, Depth.ifChanged),
    });
  }

  get isAnimating(): boolean {
    return this.#animating.size > 0;
  }

  /** Whether an element has widgets inside it, or once had. */
  holdsWidgets(element: Element): boolean {
    return this.#tree.holdsWidgets(element);
  }

  addWidget(widget: SceneNode): void {
    const { element } = widget.host;
    const node = this.nodes.get(element);
    // An element that is upgraded in place becomes the parent of the widgets that are already inside it.
    if (node?.holdsWidgets || (this.holdsWidgets(element) && !widget.children))
      this.#locator.parentsAreStale = true;
    if (node) this.rebuild(node);
    this.locate(element);
  }

  removeWidget({ host: { element } }: SceneNode): void {
    const node = this.nodes.get(element);
    if (node?.source === element) this.#tree.drop(node);
    this.#locator.pending.delete(element);
    undoRepairs(element);
  }

  /** A widget, or an element that holds one, may be somewhere else in the rendered tree. */
  locate(element: Element): void {
    this.#locator.pending.add(element);
  }

  /** Drops a node now. The next update builds it afresh if it is still in the page. */
  rebuild(node: SharingNode): void {
    if (node.parent) this.invalidateContent(node.parent);
    else this.locate(node.source as Element);
    this.#tree.drop(node);
  }

  /** `depth` says how much of the node's inside the change may have moved. */
  invalidateStyle(node: SharingNode, depth: number): void {
    this.#staleStyles.set(node, Math.max(depth, this.#staleStyles.get(node) ?? depth));
  }

  /** The node may have gained or lost children. */
  invalidateContent(node: SharingNode): void {
    this.#staleContent.add(node);
  }

  /** The node's style is the same, but its box may not be. */
  invalidateBox(node: SharingNode, depth: number = Depth.self): void {
    if (!node.inPlan) node.changedWhileHidden ||= depth !== Depth.ifChanged;
    else if (depth === Depth.ifChanged) this.measurer.verify(node);
    else this.measurer.invalidate(node, depth);
  }

  /** Returns whether any box has changed. Reads style and layout. */
  update(): boolean {
    for (const node of this.#animating) this.invalidateBox(node, Depth.children);
    let changed = false;
    // Each round can bring a scroller near, whose own content is only then looked at.
    do {
      this.#readStructure();
      const moved = this.measurer.run();
      changed ||= moved;
      this.#far.findNear(moved);
    } while (this.#far.due.size > 0);
    return changed;
  }

  #readStructure(): void {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (
        this.#locator.pending.size + this.#staleStyles.size + this.#staleContent.size + this.#far.due.size ===
        0
      )
        break;
      const roots = this.#locator.locateAll();
      for (const node of this.#far.due) if (node.inPlan) this.#readInFull(node);
      this.#far.due.clear();
      for (const [node, depth] of this.#staleStyles) {
        this.#staleStyles.delete(node);
        if (node.inPlan) this.#readStyle(node, depth);
        else node.changedWhileHidden = true;
      }
      for (const node of this.#staleContent) {
        if (node.inPlan) this.#tree.syncContent(node);
        else node.changedWhileHidden = true;
      }
      this.#staleContent.clear();
      for (const root of roots)
        if (!this.nodes.has(root)) this.invalidateBox(this.#tree.build(root, null, null));
      // Repairs write style. Between the reads, they would have the browser restyle the page once for each widget.
      for (const node of this.#unrepaired.splice(0))
        if (node.inPlan && repair(node)) this.invalidateStyle(node, Depth.children);
    }
    for (const node of this.#unreadTokens) if (node.inPlan) this.#readTokens(node);
    this.#unreadTokens.clear();
  }

  #readInFull(node: SharingNode): void {
    const style = this.#tree.readStyle(node.source, node.holdsWidgets);
    this.#far.noteRead(node);
    if (needsRebuild(node.style, style)) return this.#replace(node, style);
    this.#applyStyle(node, style, node.paints, false);
    if (!node.holdsWidgets) this.#tree.syncContent(node);
    this.#unreadTokens.add(node);
  }

  #readStyle(node: SharingNode, depth: number): void {
    const { source, holdsWidgets, skimmed, sceneNode: widget } = node;
    const style = skimmed
      ? this.#tree.skim(source, holdsWidgets)
      : this.#tree.readStyle(source, holdsWidgets);
    if (!style) {
      this.#far.bringNear(node);
      return this.invalidateBox(node, Depth.children);
    }
    if (needsRebuild(node.style, style)) return this.#replace(node, style);
    const paints = widget?.host.paints ?? false;
    if (!sameStyle(node.style, style) || paints !== node.paints) this.#applyStyle(node, style, paints);
    // A skim does not show a transform, which can move all that is inside.
    this.invalidateBox(node, skimmed && depth !== Depth.ifChanged ? Depth.children : depth);
    if (node.innerElements) this.#tree.syncContent(node);
    if (!widget?.tokens) return void this.#unreadTokens.add(node);
    this.scene.updateTokens(widget);
    if (depth !== Depth.ifChanged) widget.host.textLayoutChanged?.();
  }

  /** Gives an element whose style `needsRebuild` another node: a new one, or the one that it had before it was hidden. */
  #replace(node: SharingNode, style: LayoutStyle): void {
    const kept = this.#tree.keptBy(node);
    if (style.display === 'none' || style.hidesContent) this.invalidateBox(this.#tree.hide(node));
    else if (kept && !needsRebuild(kept.node.style, style)) this.#show(node, kept);
    else this.invalidateBox(this.#tree.build(node.source, node.parent, node.next));
  }

  #show(hidden: SharingNode, { node, above, lostStyles }: Kept): void {
    this.#tree.show(hidden);
    if (!node.skimmed) this.#far.bringNear(node);
    this.invalidateStyle(node, lostStyles ? Depth.all : Depth.ends);
    this.invalidateContent(node);
    // While hidden it took other room, which its own box does not show.
    this.measurer.invalidate(node, Depth.ends, true);
    const mayInheritOthers = (widgetAbove(node)?.sceneNode!.tokens ?? null) !== above;
    walk(node, (inner) => {
      const widget = inner.sceneNode;
      const nested = lostStyles && this.#tree.keptBy(inner);
      if (nested) nested.lostStyles = true;
      if (!inner.skimmed && (lostStyles || !widget)) this.listener.checkLater(inner);
      else if (lostStyles) this.invalidateStyle(inner, Depth.ifChanged);
      if (mayInheritOthers && widget?.tokens && !node.sceneNode && widgetAbove(inner) === widgetAbove(node))
        this.#unreadTokens.add(inner);
    });
  }

  #applyStyle(node: SharingNode, style: LayoutStyle, paints: boolean, mayPush: boolean = true): void {
    const before = node.style;
    node.style = style;
    node.paints = paints;
    const resetsBoxes =
      (node.parent !== null && style.blocksSharing !== before.blocksSharing) ||
      style.hasPositionedPseudo !== before.hasPositionedPseudo ||
      style.hasColumns !== before.hasColumns ||
      style.scrolls !== before.scrolls;
    this.plan.restyle(node, resetsBoxes);
    const pushes = mayPush && (!isOutOfFlow(before) || !isOutOfFlow(style));
    this.measurer.invalidate(node, resetsBoxes ? Depth.all : Depth.ends, pushes);
    this.#noteStyle(node);
  }

  #noteStyle(node: SharingNode): void {
    this.#far.review(node, true);
    if (needsRepair(node)) this.#unrepaired.push(node);
    if (node.style.motion === 'layout') this.#animating.add(node);
    else this.#animating.delete(node);
  }

  #joined(node: SharingNode, wasKept: boolean): void {
    const widget = node.sceneNode;
    this.#noteStyle(node);
    if (!widget) this.listener.watchNode(node, true);
    else if (!wasKept) this.scene.updateParent(widget);
    if (!wasKept) return void this.#unreadTokens.add(node);
    const isHidden = node.style.display === 'none';
    if (widget && !node.skimmed && !isHidden) widget.setTokens(widget.lastTokens);
    if (widget && !widget.tokens) this.#unreadTokens.add(node);
    // A node may be hidden only because an ancestor was, and was read first.
    if (node.changedWhileHidden || isHidden) {
      this.invalidateStyle(node, Depth.children);
      this.invalidateContent(node);
    }
    node.changedWhileHidden = false;
  }

  #readTokens({ sceneNode: widget, style, skimmed, hasBox, paints }: SharingNode): void {
    if (!widget || skimmed || style.display === 'none') return;
    const isNew = !widget.tokens;
    this.scene.updateTokens(widget);
    if (isNew) widget.host.textLayoutChanged?.();
    if (!hasBox || !paints) widget.host.dropContent?.();
  }

  #leaving(node: SharingNode): void {
    const { sceneNode: widget, source } = node;
    this.#animating.delete(node);
    this.#far.review(node, false);
    if (this.#unreadTokens.delete(node)) node.changedWhileHidden = true;
    if (!widget) return this.listener.watchNode(node, false);
    widget.setTokens(null);
    if (this.scene.nodes.has(source) && source.isConnected) this.scene.updateParent(widget);
  }
}
