import { flatParent } from '../../base/flat-tree.js';
import { isShadowRoot } from '../../base/nodes.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import type { Plan } from '../plan/plan.js';
import { needsRepair, repair, undoRepairs } from './host-repairs.js';
import type { PageSpot } from './page-spot.js';
import { Depth, Ripple } from './ripple.js';
import { SpotTree, type TreeListener } from './spot-tree.js';
import { isOutOfFlow, sameTraits, type Traits } from './traits.js';

export interface SurveyListener extends Pick<TreeListener, 'built' | 'dropped' | 'tracks'> {
  /** It is above a widget in the rendered tree. */
  holder(holder: Element | ShadowRoot): void;
}

/** For a style that has most likely not changed: nothing is measured around it unless it has. */
export const UNLIKELY = -1;
/** Repairs and strays each take one more round. */
const MAX_ROUNDS = 4;

/** Whether the two need different spots, inside too. */
function differInKind(a: Traits, b: Traits): boolean {
  const shape = ({ display }: Traits): string =>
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
export class Survey {
  readonly ripple: Ripple;
  readonly tree: SpotTree;
  /** Spots whose animations change the layout. */
  readonly inMotion = new Set<PageSpot>();
  readonly #holders = new WeakSet<Element>();
  readonly #arrived = new Set<Element>();
  readonly #restyled = new Map<PageSpot, number>();
  readonly #rearranged = new Set<PageSpot>();
  readonly #broken: PageSpot[] = [];
  #relinksAll = false;

  constructor(
    private readonly scene: Scene,
    private readonly plan: Plan<PageSpot>,
    private readonly listener: SurveyListener,
  ) {
    this.ripple = new Ripple(plan);
    this.tree = new SpotTree(scene, plan, this.ripple, {
      holdsWidgets: (element) => this.#holders.has(element),
      built: (spot) => this.#built(spot),
      dropped: (spot) => this.#dropped(spot),
      tracks: listener.tracks,
      strayed: (widget) => this.find(widget),
    });
  }

  holdsWidgets(element: Element): boolean {
    return this.#holders.has(element);
  }

  added(widget: Element): void {
    const spot = this.tree.spots.get(widget);
    // It has been upgraded in place, and is the parent of the widgets in it now.
    if (spot?.holdsWidgets || (this.#holders.has(widget) && !this.scene.nodes.get(widget)!.children))
      this.#relinksAll = true;
    if (spot) this.discard(spot);
    this.find(widget);
  }

  removed(node: SceneNode): void {
    const { element } = node.host;
    const spot = this.tree.spots.get(element);
    if (spot?.source === element) this.tree.drop(spot);
    this.#arrived.delete(element);
    undoRepairs(element);
  }

  /** A widget, or what holds one, may be somewhere else in the rendered tree. */
  find(element: Element): void {
    this.#arrived.add(element);
  }

  /** Drops a spot, and makes it anew if it is still there. */
  discard(spot: PageSpot): void {
    if (spot.parent) this.#rearranged.add(spot.parent);
    else this.find(spot.source as Element);
    this.tree.drop(spot);
  }

  /** `depth` is how much of its inside the change may have moved, or `UNLIKELY`. */
  restyle(spot: PageSpot, depth: number): void {
    this.#restyled.set(spot, Math.max(depth, this.#restyled.get(spot) ?? UNLIKELY));
  }

  rearrange(spot: PageSpot): void {
    this.#rearranged.add(spot);
  }

  /** Returns whether anything has moved. Reads style and layout. */
  update(): boolean {
    for (const spot of this.inMotion) this.ripple.stir(spot, Depth.children);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (this.#arrived.size + this.#restyled.size + this.#rearranged.size === 0) break;
      const roots = this.#traceArrivals();
      for (const [spot, depth] of this.#restyled) if (spot.inPlan) this.#reread(spot, depth);
      this.#restyled.clear();
      for (const spot of this.#rearranged) if (spot.inPlan) this.tree.relist(spot);
      this.#rearranged.clear();
      for (const root of roots)
        if (!this.tree.spots.has(root)) this.ripple.stir(this.tree.build(root, null, null));
      // After all the reads: mixing them would restyle the page once for each widget.
      for (const spot of this.#broken.splice(0))
        if (spot.inPlan && repair(spot)) this.restyle(spot, Depth.children);
    }
    return this.ripple.run();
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
      const spot = this.tree.spots.get(element);
      if (spot?.parent) this.tree.drop(spot);
      roots.push(element);
    }
    return roots;
  }

  #markHolders(element: Element, visited: Set<Element>): void {
    let anchored = false;
    for (let below = element, above; (above = flatParent(below)); below = above) {
      if (isShadowRoot(below.parentNode)) this.listener.holder(below.parentNode);
      let spot = this.tree.spots.get(above);
      this.#holders.add(above);
      if (spot && !spot.holdsWidgets) spot = void this.discard(spot);
      if (spot && !anchored) {
        anchored = true;
        if (spot.isOpen) this.rearrange(spot);
        else this.restyle(spot, UNLIKELY);
      }
      if (visited.has(above)) return;
      visited.add(above);
      this.listener.holder(above);
    }
  }

  #reread(spot: PageSpot, depth: number): void {
    const { source, parent, next, node, traits: before } = spot;
    const traits = this.tree.traitsOf(source as Element, spot.holdsWidgets);
    if (differInKind(before, traits)) {
      this.tree.drop(spot);
      return this.ripple.stir(this.tree.build(source, parent, next));
    }
    const paints = node?.host.paints ?? false;
    if (!sameTraits(before, traits) || paints !== spot.paints) {
      Object.assign(spot, { traits, paints });
      const relayers = (parent && traits.barrier !== before.barrier) || traits.backdrop !== before.backdrop;
      const deep = relayers || traits.hasColumns !== before.hasColumns || traits.scrolls !== before.scrolls;
      if (deep) this.plan.relayer(spot);
      else this.plan.restack(spot);
      this.ripple.stir(spot, deep ? Depth.all : Depth.ends, !isOutOfFlow(before) || !isOutOfFlow(traits));
      this.#noteTraits(spot);
    }
    if (depth === UNLIKELY) this.ripple.suspect(spot);
    else this.ripple.stir(spot, depth);
    if (spot.parts) this.tree.relist(spot);
    if (!node?.tokens) return;
    this.scene.retoken(node);
    if (depth !== UNLIKELY) node.host.restyled?.();
  }

  #built(spot: PageSpot): void {
    const { node } = spot;
    this.#noteTraits(spot);
    this.listener.built(spot);
    if (!node) return;
    this.scene.relink(node);
    if (spot.traits.display === 'none') return;
    this.scene.retoken(node);
    node.host.restyled?.();
    if (!spot.boxed || !spot.paints) node.host.dropContent?.();
  }

  #noteTraits(spot: PageSpot): void {
    if (needsRepair(spot)) this.#broken.push(spot);
    if (spot.traits.motion === 'layout') this.inMotion.add(spot);
    else this.inMotion.delete(spot);
  }

  #dropped(spot: PageSpot): void {
    const { node, source } = spot;
    this.inMotion.delete(spot);
    this.listener.dropped(spot);
    node?.setTokens(null);
    if (node && this.scene.nodes.has(source as Element) && source.isConnected) this.scene.relink(node);
  }
}
