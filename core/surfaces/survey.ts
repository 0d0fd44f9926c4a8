import { flatChildren, flatParent } from '../base/flat-tree.js';
import { contains, inset, isEmpty, type Rect } from '../base/rect.js';
import type { SceneNode } from '../scene/node.js';
import { scene } from '../scene/scene.js';
import { PROBE_CLASS } from '../tokens/probe-styles.js';
import { findAnimations } from './animations.js';
import { type Cover, CoverIndex } from './covers.js';
import { borderStrips, measure, measureText } from './measure.js';
import type { Space, StyleCache } from './style-cache.js';
import { SURFACE_CLASS } from './surface-styles.js';
import { stackLevel, type Traits } from './traits.js';

/** A rendered widget, as the survey found it. */
export interface Sighting extends Cover {
  readonly node: SceneNode;
  readonly parent: Sighting | null;
  readonly space: Space;
  readonly traits: Traits;
  /** It, or something between it and its parent, is a barrier. */
  readonly blocked: boolean;
  /** What it could overlap. */
  readonly neighbours: CoverIndex;
  /** Its style was read anew, so its tokens should be too. */
  readonly restyled: boolean;
  last: number;
  /** It holds something with a positive z-index that sticks out of its box, such as a dropdown. */
  hasDropdown: boolean;
}

interface Context {
  readonly parent: Sighting | null;
  readonly blocked: boolean;
  readonly space: Space;
  readonly covers: CoverIndex;
  readonly restyled: boolean;
}

/** How many elements of a widget-free subtree are measured. The rest are taken to lie inside those. */
const CONTENT_LIMIT = 48;

/** One walk over the page's widgets and everything among them. It reads the DOM and changes nothing. */
export class Survey {
  /** In document order within each outermost widget. */
  readonly sightings: Sighting[] = [];
  /** The elements whose change can move a widget on its surface, with their boxes. */
  readonly influences = new Map<Element, Rect>();
  /** The shadow roots that lie above a widget. */
  readonly shadowRoots = new Set<ShadowRoot>();
  /** An animation is changing the layout among the widgets. */
  readonly moving: boolean;
  readonly #aboveWidgets = new Set<Element>();
  readonly #animated: ReadonlySet<Element>;
  #order = 0;

  /** `restyled` holds the elements whose subtrees' cached styles cannot be trusted. */
  constructor(
    private readonly styles: StyleCache,
    private readonly restyled: ReadonlySet<Element>,
    onAnimationEnd: () => void,
  ) {
    for (const node of scene.nodes.values()) this.#markAncestors(node.host.element);
    const matters = (target: Element): boolean => {
      const parent = flatParent(target);
      return !isEnginePart(target) && (!parent || this.#aboveWidgets.has(parent));
    };
    const animations = findAnimations([document, ...this.shadowRoots], matters, onAnimationEnd);
    this.#animated = animations.targets;
    for (const node of scene.nodes.values()) {
      if (node.parent) continue;
      const { element } = node.host;
      const space = styles.space(flatParent(element));
      this.#visit(element, { parent: null, blocked: true, space, covers: new CoverIndex(), restyled: false });
    }
    this.moving = animations.moving.some((target) => this.influences.has(target));
  }

  #markAncestors(element: Element): void {
    for (
      let above = flatParent(element);
      above && !this.#aboveWidgets.has(above);
      above = flatParent(above)
    ) {
      this.#aboveWidgets.add(above);
      if (above.shadowRoot) this.shadowRoots.add(above.shadowRoot);
    }
  }

  #visit(element: Element, outer: Context): void {
    const node = scene.nodes.get(element);
    const holdsWidgets = this.#aboveWidgets.has(element);
    if (!node && !holdsWidgets) return this.#visitPageContent(element, outer);

    const restyled = outer.restyled || this.restyled.has(element);
    if (restyled) this.styles.forget(element);
    const fresh = !this.styles.has(element);
    const traits = this.styles.traits(element);
    const space = this.styles.space(element, outer.space);
    const rect = measure(element, space);
    this.influences.set(element, rect);
    const hasBox = traits.display !== 'contents';
    if (hasBox && isEmpty(rect) && !element.checkVisibility()) return;

    const order = this.#order++;
    const stackedBy = [element];
    const barrier = traits.barrier || this.#animated.has(element);
    const blocked = outer.blocked || barrier;
    // Seen from outside, a barrier is one opaque box. Inside it, coordinates and clips are its own.
    const covers = barrier ? new CoverIndex() : outer.covers;
    const outerRect = space === outer.space ? rect : measure(element, outer.space);
    this.#noteDropdown(element, outerRect, outer);

    let sighting: Sighting | null = null;
    if (node && hasBox) {
      const { parent, covers: neighbours } = outer;
      sighting = {
        node,
        parent,
        rect,
        order,
        last: order,
        stackedBy,
        space,
        traits,
        blocked,
        neighbours,
        restyled: fresh,
        hasDropdown: false,
      };
      this.sightings.push(sighting);
    }

    const inner = {
      parent: sighting ?? outer.parent,
      blocked: !sighting && blocked,
      space,
      covers,
      restyled,
    };
    if (holdsWidgets) this.#visitContainer(element, rect, inner, traits);
    else if (element.firstElementChild) this.#coverSubtree(element.children, inner, [], CONTENT_LIMIT);

    if (sighting) sighting.last = this.#order - 1;
    if (outer.parent && (sighting || barrier)) {
      outer.covers.add({ rect: outerRect, order, last: this.#order - 1, stackedBy });
    }
  }

  #visitContainer(element: Element, rect: Rect, context: Context, traits: Traits): void {
    const inner = { ...context, blocked: context.blocked || this.styles.floatingPseudo(element) };
    for (const strip of borderStrips(rect, traits.borders)) this.#cover(strip, inner, []);
    for (const child of flatChildren(element)) {
      if (child instanceof Text)
        for (const line of measureText(child, inner.space)) this.#cover(line, inner, []);
      else if (child instanceof Element && !isEnginePart(child)) this.#visit(child, inner);
    }
  }

  #visitPageContent(element: Element, context: Context): void {
    this.influences.set(element, measure(element, context.space));
    this.#coverSubtree([element], context, [], CONTENT_LIMIT);
  }

  /** Returns how many more elements may be measured. */
  #coverSubtree(
    elements: Iterable<Element>,
    context: Context,
    above: readonly Element[],
    limit: number,
  ): number {
    for (const element of elements) {
      if (limit-- <= 0) return 0;
      const rect = this.influences.get(element) ?? measure(element, context.space);
      const stackedBy = [...above, element];
      this.#cover(rect, context, stackedBy);
      this.#noteDropdown(element, rect, context);
      if (element instanceof HTMLElement)
        limit = this.#coverSubtree(element.children, context, stackedBy, limit);
    }
    return limit;
  }

  #cover(rect: Rect, { covers }: Context, stackedBy: readonly Element[]): void {
    const order = this.#order++;
    covers.add({ rect, order, last: order, stackedBy });
  }

  #noteDropdown(element: Element, rect: Rect, { parent }: Context): void {
    for (let holder = parent; holder && !isEmpty(rect); holder = holder.parent) {
      if (holder.traits.scrolls) return;
      if (contains(inset(holder.rect, -1), rect) || !holder.node.host.paints) continue;
      if ((stackLevel(element) ?? 0) <= 0) return;
      holder.hasDropdown = true;
    }
  }
}

export function isEnginePart(element: Element): boolean {
  return element.className === SURFACE_CLASS || element.className === PROBE_CLASS;
}
