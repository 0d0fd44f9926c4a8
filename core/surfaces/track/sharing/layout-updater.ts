import { isShadowRoot } from '../../../base/nodes.js';
import type { SceneNode } from '../../../scene/node.js';
import { needsRepair, repair, undoRepairs } from '../host-repairs.js';
import { hasBox, isOutOfFlow, type LayoutStyle, sameStyle } from '../layout-style.js';
import { type LayoutParts, LayoutTree } from './layout-tree.js';
import { Depth } from './depth.js';
import type { SharingNode } from './sharing-node.js';
import type { TrackedScene } from '../tracking.js';

export interface UpdaterListener {
  /** It is an ancestor of a widget in the rendered tree. */
  foundHolder(holder: Element | ShadowRoot): void;
  /** An inner element is measured from now on, or no longer. */
  watchSize(element: Element, watched: boolean): void;
  /** A node that is no widget has joined the tree, or has left it. */
  watchNode(node: SharingNode, watched: boolean): void;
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

/** An outermost widget is a root. So is one in a closed shadow root, which no walk from outside can enter. */
function isRoot({ host: { element }, parent }: SceneNode): boolean {
  if (!parent) return true;
  if (element.parentNode === parent.host.element) return false;
  const outer = parent.host.element.getRootNode();
  for (let root = element.getRootNode(); root !== outer && isShadowRoot(root); root = root.host.getRootNode())
    if (root.mode === 'closed') return true;
  return false;
}

/**
 * Keeps the layout tree in step with the page. Between frames it collects what may have changed. `update` then reads
 * only that: first the structure and the styles, and last the boxes.
 */
export class LayoutUpdater {
  /** The node of each DOM node that has one. An inner element maps to the node that it is measured with. */
  readonly nodes: ReadonlyMap<Node, SharingNode>;
  readonly #tree: LayoutTree;
  /** Elements whose place in the rendered tree must be looked up. */
  readonly #unlocated = new Set<Element>();
  /** Each maps to a `Depth`. */
  readonly #staleStyles = new Map<SharingNode, number>();
  readonly #staleContent = new Set<SharingNode>();
  /** Nodes whose animations change the layout, and which are therefore measured in every frame. */
  readonly #animating = new Set<SharingNode>();
  readonly #unrepaired: SharingNode[] = [];
  #parentsAreStale = false;

  private readonly reader: LayoutParts['reader'];
  private readonly plan: LayoutParts['plan'];
  private readonly measurer: LayoutParts['measurer'];

  constructor(
    private readonly scene: TrackedScene,
    parts: LayoutParts,
    private readonly listener: UpdaterListener,
  ) {
    ({ reader: this.reader, plan: this.plan, measurer: this.measurer } = parts);
    this.#tree = new LayoutTree(scene.nodes, parts, {
      built: (node) => this.#built(node),
      dropped: (node) => this.#dropped(node),
      watchSize: listener.watchSize,
      foundWidget: (widget) => this.locate(widget),
    });
    this.nodes = this.#tree.nodes;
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
    if (node?.holdsWidgets || (this.holdsWidgets(element) && !widget.children)) this.#parentsAreStale = true;
    if (node) this.rebuild(node);
    this.locate(element);
  }

  removeWidget({ host: { element } }: SceneNode): void {
    const node = this.nodes.get(element);
    if (node?.source === element) this.#tree.drop(node);
    this.#unlocated.delete(element);
    undoRepairs(element);
  }

  /** A widget, or an element that holds one, may be somewhere else in the rendered tree. */
  locate(element: Element): void {
    this.#unlocated.add(element);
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
    if (depth === Depth.ifChanged) this.measurer.verify(node);
    else this.measurer.invalidate(node, depth);
  }

  /** Returns whether any box has changed. Reads style and layout. */
  update(): boolean {
    for (const node of this.#animating) this.invalidateBox(node, Depth.children);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (this.#unlocated.size + this.#staleStyles.size + this.#staleContent.size === 0) break;
      const roots = this.#locateAll();
      for (const [node, depth] of this.#staleStyles) if (node.inPlan) this.#readStyle(node, depth);
      this.#staleStyles.clear();
      for (const node of this.#staleContent) if (node.inPlan) this.#tree.syncContent(node);
      this.#staleContent.clear();
      for (const root of roots)
        if (!this.nodes.has(root)) this.invalidateBox(this.#tree.build(root, null, null));
      // Repairs write style. Between the reads, they would have the browser restyle the page once for each widget.
      for (const node of this.#unrepaired.splice(0))
        if (node.inPlan && repair(node)) this.invalidateStyle(node, Depth.children);
    }
    return this.measurer.run();
  }

  /** Returns the widgets that turn out to be roots. Each of the others is reached from a node above it. */
  #locateAll(): Element[] {
    const { scene } = this;
    if (this.#parentsAreStale) for (const widget of scene.nodes.values()) scene.updateParent(widget);
    this.#parentsAreStale = false;
    const roots: Element[] = [];
    const visited = new Set<Element>();
    for (const element of this.#unlocated) {
      this.#unlocated.delete(element);
      if (!element.isConnected) continue;
      const widget = scene.nodes.get(element);
      if (widget) scene.updateParent(widget);
      this.#markAncestors(element, visited);
      if (!widget || !isRoot(widget)) continue;
      const node = this.nodes.get(element);
      if (node?.parent) this.#tree.drop(node);
      roots.push(element);
    }
    return roots;
  }

  /** Marks an element's ancestors as holders, and has the nearest one with a node look at its content again. */
  #markAncestors(element: Element, visited: Set<Element>): void {
    let foundNearest = false;
    for (let below = element, above; (above = this.reader.parentOf(below)); below = above) {
      if (isShadowRoot(below.parentNode)) this.listener.foundHolder(below.parentNode);
      this.#tree.addHolder(above);
      const node = this.nodes.get(above);
      if (node && !node.holdsWidgets) {
        this.rebuild(node);
      } else if (node && !foundNearest) {
        foundNearest = true;
        if (node.rendersContent) this.invalidateContent(node);
        else this.invalidateStyle(node, Depth.ifChanged);
      }
      if (visited.has(above)) return;
      visited.add(above);
      this.listener.foundHolder(above);
    }
  }

  #readStyle(node: SharingNode, depth: number): void {
    const { source, parent, next, sceneNode: widget } = node;
    const style = this.#tree.readStyle(source, node.holdsWidgets);
    if (needsRebuild(node.style, style)) {
      this.#tree.drop(node);
      return this.invalidateBox(this.#tree.build(source, parent, next));
    }
    const paints = widget?.host.paints ?? false;
    if (!sameStyle(node.style, style) || paints !== node.paints) this.#applyStyle(node, style, paints);
    this.invalidateBox(node, depth);
    if (node.innerElements) this.#tree.syncContent(node);
    if (!widget?.tokens) return;
    this.scene.updateTokens(widget);
    if (depth !== Depth.ifChanged) widget.host.textLayoutChanged?.();
  }

  #applyStyle(node: SharingNode, style: LayoutStyle, paints: boolean): void {
    const before = node.style;
    node.style = style;
    node.paints = paints;
    const resetsBoxes =
      (node.parent !== null && style.blocksSharing !== before.blocksSharing) ||
      style.hasPositionedPseudo !== before.hasPositionedPseudo ||
      style.hasColumns !== before.hasColumns ||
      style.scrolls !== before.scrolls;
    this.plan.restyle(node, resetsBoxes);
    const pushes = !isOutOfFlow(before) || !isOutOfFlow(style);
    this.measurer.invalidate(node, resetsBoxes ? Depth.all : Depth.ends, pushes);
    this.#noteStyle(node);
  }

  #noteStyle(node: SharingNode): void {
    if (needsRepair(node)) this.#unrepaired.push(node);
    if (node.style.motion === 'layout') this.#animating.add(node);
    else this.#animating.delete(node);
  }

  #built(node: SharingNode): void {
    const widget = node.sceneNode;
    this.#noteStyle(node);
    if (!widget) return this.listener.watchNode(node, true);
    this.scene.updateParent(widget);
    if (node.style.display === 'none') return;
    this.scene.updateTokens(widget);
    widget.host.textLayoutChanged?.();
    if (!node.hasBox || !node.paints) widget.host.dropContent?.();
  }

  #dropped(node: SharingNode): void {
    const { sceneNode: widget, source } = node;
    this.#animating.delete(node);
    if (!widget) return this.listener.watchNode(node, false);
    widget.setTokens(null);
    if (this.scene.nodes.has(source) && source.isConnected) this.scene.updateParent(widget);
  }
}
