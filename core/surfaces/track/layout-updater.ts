import { flatParent } from '../../base/flat-tree.js';
import { isShadowRoot } from '../../base/nodes.js';
import type { Captures } from '../../page/captures.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import type { Plan } from '../plan/plan.js';
import { needsRepair, repair, undoRepairs } from './host-repairs.js';
import type { PageNode } from './page-node.js';
import { Depth, IncrementalMeasurer } from './incremental-measurer.js';
import { LayoutTree, type TreeListener } from './layout-tree.js';
import { isOutOfFlow, sameTraits, type LayoutStyle } from './layout-style.js';

export interface UpdaterListener extends Pick<TreeListener, 'built' | 'dropped' | 'tracks'> {
  /** It is above a widget in the rendered tree. */
  holder(holder: Element | ShadowRoot): void;
}

/** For a style that has most likely not changed: nothing is measured around it unless it has. */
export const UNLIKELY = -1;
/** Repairs and strays each take one more round. */
const MAX_ROUNDS = 4;

/** Whether the two need different layoutNodes, inside too. */
function differInKind(a: LayoutStyle, b: LayoutStyle): boolean {
  const shape = ({ display }: LayoutStyle): string =>
    display === 'none' || display === 'contents' ? display : 'box';
  return shape(a) !== shape(b) || a.hidesContent !== b.hidesContent || a.hasShadowRoot !== b.hasShadowRoot;
}

/** No walk down from the widget above it can reach it. */
function isRoot({ host: { element }, parent }: SceneNode): boolean {
  if (!parent) return true;
  if (element.parentNode === parent.host.element) return false;
  const outer = parent.host.element.getRootNode();
  for (let root = element.getRootNode(); root !== outer && isShadowRoot(root); root = root.host.getRootNode())
    if (root.mode === 'closed') return true;
  return false;
}

/** Takes note of what may have changed, and then brings the plan up to date by reading only that. */
export class LayoutUpdater {
  readonly measurer: IncrementalMeasurer;
  readonly tree: LayoutTree;
  /** Spots whose animations change the layout. */
  readonly inMotion = new Set<PageNode>();
  readonly #holders = new WeakSet<Element>();
  readonly #arrived = new Set<Element>();
  readonly #restyled = new Map<PageNode, number>();
  readonly #rearranged = new Set<PageNode>();
  readonly #broken: PageNode[] = [];
  #relinksAll = false;

  constructor(
    private readonly scene: Scene,
    private readonly plan: Plan<PageNode>,
    captures: Captures,
    private readonly listener: UpdaterListener,
  ) {
    this.measurer = new IncrementalMeasurer(plan, captures);
    this.tree = new LayoutTree(scene, plan, this.measurer, {
      holdsWidgets: (element) => this.#holders.has(element),
      built: (layoutNode) => this.#built(layoutNode),
      dropped: (layoutNode) => this.#dropped(layoutNode),
      tracks: listener.tracks,
      strayed: (widget) => this.find(widget),
    });
  }

  holdsWidgets(element: Element): boolean {
    return this.#holders.has(element);
  }

  added(widget: Element): void {
    const layoutNode = this.tree.layoutNodes.get(widget);
    // It has been upgraded in place, and is the parent of the widgets in it now.
    if (layoutNode?.holdsWidgets || (this.#holders.has(widget) && !this.scene.nodes.get(widget)!.children))
      this.#relinksAll = true;
    if (layoutNode) this.discard(layoutNode);
    this.find(widget);
  }

  removed(node: SceneNode): void {
    const { element } = node.host;
    const layoutNode = this.tree.layoutNodes.get(element);
    if (layoutNode?.source === element) this.tree.drop(layoutNode);
    this.#arrived.delete(element);
    undoRepairs(element);
  }

  /** A widget, or what holds one, may be somewhere else in the rendered tree. */
  find(element: Element): void {
    this.#arrived.add(element);
  }

  /** Drops a layoutNode, and makes it anew if it is still there. */
  discard(layoutNode: PageNode): void {
    if (layoutNode.parent) this.#rearranged.add(layoutNode.parent);
    else this.find(layoutNode.source as Element);
    this.tree.drop(layoutNode);
  }

  /** `depth` is how much of its inside the change may have moved, or `UNLIKELY`. */
  restyle(layoutNode: PageNode, depth: number): void {
    this.#restyled.set(layoutNode, Math.max(depth, this.#restyled.get(layoutNode) ?? UNLIKELY));
  }

  rearrange(layoutNode: PageNode): void {
    this.#rearranged.add(layoutNode);
  }

  /** Returns whether anything has moved. Reads style and layout. */
  update(): boolean {
    for (const layoutNode of this.inMotion) this.measurer.stir(layoutNode, Depth.children);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (this.#arrived.size + this.#restyled.size + this.#rearranged.size === 0) break;
      const roots = this.#traceArrivals();
      for (const [layoutNode, depth] of this.#restyled)
        if (layoutNode.inPlan) this.#reread(layoutNode, depth);
      this.#restyled.clear();
      for (const layoutNode of this.#rearranged) if (layoutNode.inPlan) this.tree.relist(layoutNode);
      this.#rearranged.clear();
      for (const root of roots)
        if (!this.tree.layoutNodes.has(root)) this.measurer.stir(this.tree.build(root, null, null));
      // After all the reads: mixing them would restyle the page once for each widget.
      for (const layoutNode of this.#broken.splice(0))
        if (layoutNode.inPlan && repair(layoutNode)) this.restyle(layoutNode, Depth.children);
    }
    return this.measurer.run();
  }

  /** Returns the roots among them. */
  #traceArrivals(): Element[] {
    if (this.#relinksAll) for (const node of this.scene.nodes.values()) this.scene.relink(node);
    this.#relinksAll = false;
    const [roots, visited] = [[] as Element[], new Set<Element>()];
    for (const element of this.#arrived) {
      this.#arrived.delete(element);
      if (!element.isConnected) continue;
      const node = this.scene.nodes.get(element);
      if (node) this.scene.relink(node);
      this.#markHolders(element, visited);
      if (!node || !isRoot(node)) continue;
      const layoutNode = this.tree.layoutNodes.get(element);
      if (layoutNode?.parent) this.tree.drop(layoutNode);
      roots.push(element);
    }
    return roots;
  }

  #markHolders(element: Element, visited: Set<Element>): void {
    let anchored = false;
    for (let below = element, above; (above = flatParent(below)); below = above) {
      if (isShadowRoot(below.parentNode)) this.listener.holder(below.parentNode);
      let layoutNode = this.tree.layoutNodes.get(above);
      this.#holders.add(above);
      if (layoutNode && !layoutNode.holdsWidgets) layoutNode = void this.discard(layoutNode);
      if (layoutNode && !anchored) {
        anchored = true;
        if (layoutNode.isOpen) this.rearrange(layoutNode);
        else this.restyle(layoutNode, UNLIKELY);
      }
      if (visited.has(above)) return;
      visited.add(above);
      this.listener.holder(above);
    }
  }

  #reread(layoutNode: PageNode, depth: number): void {
    const { source, parent, next, sceneNode: node, style: before } = layoutNode;
    const style = this.tree.traitsOf(source as Element, layoutNode.holdsWidgets);
    if (differInKind(before, style)) {
      this.tree.drop(layoutNode);
      return this.measurer.stir(this.tree.build(source, parent, next));
    }
    const paints = node?.host.paints ?? false;
    if (!sameTraits(before, style) || paints !== layoutNode.paints) {
      Object.assign(layoutNode, { style, paints });
      const relayers = (parent && style.barrier !== before.barrier) || style.backdrop !== before.backdrop;
      const deep = relayers || style.hasColumns !== before.hasColumns || style.scrolls !== before.scrolls;
      if (deep) this.plan.relayer(layoutNode);
      else this.plan.restack(layoutNode);
      this.measurer.stir(
        layoutNode,
        deep ? Depth.all : Depth.ends,
        !isOutOfFlow(before) || !isOutOfFlow(style),
      );
      this.#noteTraits(layoutNode);
    }
    if (depth === UNLIKELY) this.measurer.suspect(layoutNode);
    else this.measurer.stir(layoutNode, depth);
    if (layoutNode.parts) this.tree.relist(layoutNode);
    if (!node?.tokens) return;
    this.scene.retoken(node);
    if (depth !== UNLIKELY) node.host.restyled?.();
  }

  #built(layoutNode: PageNode): void {
    const { sceneNode: node } = layoutNode;
    this.#noteTraits(layoutNode);
    this.listener.built(layoutNode);
    if (!node) return;
    this.scene.relink(node);
    if (layoutNode.style.display === 'none') return;
    this.scene.retoken(node);
    node.host.restyled?.();
    if (!layoutNode.boxed || !layoutNode.paints) node.host.dropContent?.();
  }

  #noteTraits(layoutNode: PageNode): void {
    if (needsRepair(layoutNode)) this.#broken.push(layoutNode);
    if (layoutNode.style.motion === 'layout') this.inMotion.add(layoutNode);
    else this.inMotion.delete(layoutNode);
  }

  #dropped(layoutNode: PageNode): void {
    const { sceneNode: node, source } = layoutNode;
    this.inMotion.delete(layoutNode);
    this.listener.dropped(layoutNode);
    node?.setTokens(null);
    if (node && this.scene.nodes.has(source as Element) && source.isConnected) this.scene.relink(node);
  }
}
