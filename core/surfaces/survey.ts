import { flatChildren, flatParent } from '../base/flat-tree.js';
import { contains, inset, isEmpty, type Rect } from '../base/rect.js';
import type { SceneNode } from '../scene/node.js';
import { scene } from '../scene/scene.js';
import { type Ancestry, isEnginePart } from './ancestry.js';
import type { Animated } from './animations.js';
import { type Cover, CoverIndex } from './covers.js';
import { contentOrigin, Footprint, type Reference } from './footprint.js';
import { borderStrips, measure, measureText } from './measure.js';
import type { Space, StyleCache } from './style-cache.js';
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
  readonly fresh: boolean;
  last: number;
  /** It holds something with a positive z-index that sticks out of its box, such as a dropdown. */
  hasDropdown: boolean;
}

/** What an element hands down to its children. */
interface Context {
  readonly parent: Sighting | null;
  readonly blocked: boolean;
  readonly space: Space;
  readonly covers: CoverIndex;
  readonly reference: Reference | null;
  readonly restyled: boolean;
}

/** Marks a part of a widget whose children paint nothing, and change too often to be followed. */
export const UNPAINTED_CLASS = 'ui-unpainted';

/** How many elements of a widget-free subtree are measured. The rest are taken to lie inside those. */
const CONTENT_LIMIT = 48;

/** One walk over the page's widgets and everything among them. It reads the DOM and changes nothing. */
export class Survey {
  /** In document order within each outermost widget. */
  readonly sightings: Sighting[] = [];
  /** The elements whose change can move a widget on its surface, or come between the two. */
  readonly footprints = new Map<Element, Footprint>();
  #order = 0;

  /** `restyled` holds the elements whose subtrees' cached styles cannot be trusted. */
  constructor(
    readonly ancestry: Ancestry,
    readonly animated: Animated,
    private readonly styles: StyleCache,
    private readonly restyled: ReadonlySet<Element>,
  ) {
    for (const [element, node] of scene.nodes) {
      if (node.parent && !ancestry.closedOff.has(element)) continue;
      const space = styles.space(flatParent(element));
      const covers = new CoverIndex();
      this.#visit(element, { parent: null, blocked: true, space, covers, reference: null, restyled: false });
    }
  }

  /** An animation is changing the layout among the widgets, so the next frame needs a survey too. */
  get inMotion(): boolean {
    return [...this.animated].some(([target, moves]) => moves && this.footprints.has(target));
  }

  #visit(element: Element, outer: Context): void {
    const node = scene.nodes.get(element);
    const holdsWidgets = this.ancestry.elements.has(element);
    if (!node && !holdsWidgets) return void this.#coverContent([element], outer, [], CONTENT_LIMIT);

    const restyled = outer.restyled || this.restyled.has(element);
    if (restyled) this.styles.forget(element);
    const fresh = !this.styles.has(element);
    const traits = this.styles.traits(element);
    const hasBox = traits.display !== 'contents';
    const outerRect = this.#track(element, outer, traits.pinned ? null : outer.reference);
    if (hasBox && isEmpty(outerRect) && !element.checkVisibility()) return;

    const space = this.styles.space(element, outer.space);
    const rect = space === outer.space ? outerRect : measure(element, space);
    // An animation can turn an element into anything, with no further notice.
    const barrier = traits.barrier || this.animated.has(element);
    const blocked = outer.blocked || barrier;
    const order = this.#order++;
    const stackedBy = [element];
    const { parent, covers: neighbours } = outer;
    const sighting: Sighting | null =
      node && hasBox
        ? {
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
            fresh,
            hasDropdown: false,
          }
        : null;
    if (sighting) this.sightings.push(sighting);

    const isBox = hasBox && (sighting !== null || barrier);
    if ((holdsWidgets || element.firstElementChild) && !traits.hidesContent) {
      const inner: Context = {
        parent: sighting ?? parent,
        blocked: (blocked && !sighting) || (holdsWidgets && this.styles.floatingPseudo(element)),
        space,
        // Seen from outside, a barrier is one opaque box. Inside it, coordinates and clips are its own.
        covers: barrier ? new CoverIndex() : neighbours,
        reference: isBox ? { element, origin: contentOrigin(element, rect, space) } : outer.reference,
        restyled,
      };
      for (const strip of borderStrips(rect, traits.borders)) this.#cover(strip, inner, []);
      if (holdsWidgets) this.#visitChildren(element, inner);
      else this.#coverContent(element.children, inner, [], CONTENT_LIMIT);
    }

    const last = this.#order - 1;
    if (sighting) sighting.last = last;
    if (parent && isBox) neighbours.add({ rect: outerRect, order, last, stackedBy });
  }

  #visitChildren(element: Element, context: Context): void {
    for (const child of flatChildren(element)) {
      if (child instanceof Element && !isEnginePart(child)) this.#visit(child, context);
      if (child instanceof Text)
        for (const line of measureText(child, context.space)) this.#cover(line, context, []);
    }
  }

  /** Takes whatever holds no widget to paint all of its box. Returns how many more elements may be measured. */
  #coverContent(elements: Iterable<Element>, context: Context, above: Element[], limit: number): number {
    for (const element of elements) {
      if (limit-- <= 0) return 0;
      const stackedBy = [...above, element];
      this.#cover(this.#track(element, context, context.reference), context, stackedBy);
      if (element instanceof HTMLElement && element.className !== UNPAINTED_CLASS)
        limit = this.#coverContent(element.children, context, stackedBy, limit);
    }
    return limit;
  }

  #cover(rect: Rect, { covers }: Context, stackedBy: readonly Element[]): void {
    const order = this.#order++;
    covers.add({ rect, order, last: order, stackedBy });
  }

  /** Measures an element, and notes what follows from where it is. */
  #track(element: Element, { parent, space }: Context, reference: Reference | null): Rect {
    const rect = measure(element, space);
    this.footprints.set(element, new Footprint(element, rect, space, reference));
    for (let holder = parent; holder && !holder.traits.scrolls && !isEmpty(rect); holder = holder.parent) {
      if (!holder.node.host.paints || contains(inset(holder.rect, -1), rect)) continue;
      if ((stackLevel(element) ?? 0) <= 0) break;
      holder.hasDropdown = true;
    }
    return rect;
  }
}
