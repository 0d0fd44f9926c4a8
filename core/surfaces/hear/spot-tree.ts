import { flatChildren } from '../../base/flat-tree.js';
import { isElement, isText } from '../../base/nodes.js';
import { isEnginePart } from '../../page/engine-parts.js';
import type { Scene } from '../../scene/scene.js';
import type { Plan } from '../plan/plan.js';
import { isInked, PageSpot } from './page-spot.js';
import { listParts } from './parts.js';
import type { Ripple } from './ripple.js';
import { hasBox, NEUTRAL_TRAITS, readContentTraits, readTraits, type Traits } from './traits.js';

export interface TreeListener {
  /** Whether there are widgets inside it, or have been. */
  holdsWidgets(element: Element): boolean;
  built(spot: PageSpot): void;
  dropped(spot: PageSpot): void;
  /** An element inside content is measured from now on, or no longer. */
  tracks(part: Element, tracked: boolean): void;
  /** A widget has turned up inside what was taken to hold none. */
  strayed(widget: Element): void;
}

/** Mirrors the rendered tree, from the outermost widgets down, into the plan. It reads style, but measures nothing. */
export class SpotTree {
  /** The parts of content map to its spot. */
  readonly spots = new Map<Node, PageSpot>();

  constructor(
    private readonly scene: Scene,
    private readonly plan: Plan<PageSpot>,
    private readonly ripple: Ripple,
    private readonly listener: TreeListener,
  ) {}

  traitsOf(element: Element, holdsWidgets: boolean): Traits {
    return holdsWidgets || this.scene.nodes.has(element)
      ? readTraits(element, holdsWidgets)
      : readContentTraits(element);
  }

  /** Makes the spots of a node and of all that is inside it. */
  build(source: Element | Text, parent: PageSpot | null, next: PageSpot | null): PageSpot {
    const old = this.spots.get(source);
    if (old?.source === source) this.drop(old);
    const spot = isText(source)
      ? new PageSpot(source, 'wrapper', NEUTRAL_TRAITS, null, false)
      : this.#read(source);
    this.spots.set(source, spot);
    this.plan.insert(spot, parent, next);
    this.listener.built(spot);
    this.relist(spot);
    return spot;
  }

  drop(spot: PageSpot): void {
    this.ripple.leave(spot);
    const forget = (each: PageSpot): void => {
      this.spots.delete(each.source);
      this.#setParts(each, null);
      this.listener.dropped(each);
    };
    forget(spot);
    spot.walk(forget);
    this.plan.remove(spot);
  }

  /** Catches up with the children that it has now. */
  relist(spot: PageSpot): void {
    const { source } = spot;
    if (isText(source) || !spot.isOpen) return;
    if (!spot.holdsWidgets) {
      const had = spot.parts !== null;
      this.#setParts(spot, listParts(source, spot.traits, this.#isStray));
      if (spot.pass > 0 && (had || spot.parts || !spot.node)) this.ripple.stir(spot);
      return;
    }
    let cursor = spot.first;
    const dropUpTo = (end: PageSpot | null): void => {
      for (let gone; (gone = cursor) && gone !== end; this.drop(gone)) cursor = gone.next;
    };
    for (const child of flatChildren(source)) {
      if (cursor && cursor.source !== child) {
        const known = this.spots.get(child);
        if (known?.source === child && known.parent === spot && known.rank > cursor.rank) dropUpTo(known);
      }
      if (cursor?.source === child) cursor = cursor.next;
      else if (isText(child) || (isElement(child) && !isEnginePart(child))) {
        const built = this.build(child, spot, cursor);
        if (spot.pass > 0) this.ripple.stir(built);
      }
    }
    dropUpTo(null);
  }

  retext(spot: PageSpot): void {
    spot.boxed = isInked(spot.source as Text);
    this.ripple.stir(spot);
  }

  #read(element: Element): PageSpot {
    const node = this.scene.nodes.get(element) ?? null;
    const holdsWidgets = this.listener.holdsWidgets(element);
    const traits = this.traitsOf(element, holdsWidgets);
    const kind = node && hasBox(traits) ? 'widget' : node || holdsWidgets ? 'wrapper' : 'content';
    const spot = new PageSpot(element, kind, traits, node, holdsWidgets);
    spot.paints = node?.host.paints ?? false;
    return spot;
  }

  readonly #isStray = (element: Element): boolean => {
    if (this.scene.nodes.has(element)) this.listener.strayed(element);
    return this.scene.nodes.has(element);
  };

  #setParts(spot: PageSpot, parts: PageSpot['parts']): void {
    if (!spot.parts && !parts) return;
    const kept = new Set(parts?.map(({ element }) => element));
    for (const { element } of spot.parts ?? []) {
      if (kept.has(element) || this.spots.get(element) !== spot) continue;
      this.spots.delete(element);
      this.listener.tracks(element, false);
    }
    for (const element of kept) {
      const old = this.spots.get(element);
      if (old === spot) continue;
      if (old?.source === element) this.drop(old);
      this.spots.set(element, spot);
      this.listener.tracks(element, true);
    }
    spot.parts = parts;
  }
}
