import { flatParent } from '../base/flat-tree.js';
import { type Capture, captures } from './captures.js';
import { hasFloatingPseudo, readTraits, sameTraits, type Traits, type Warp } from './traits.js';

/** The transforms of an element and all its ancestors, together. */
export interface Space {
  readonly warp: Warp;
  readonly magnification: number;
  readonly zoom: number;
  /** It is inside a stage that is shown as a texture. */
  readonly capture?: Capture;
}

const PLAIN_SPACE: Space = { warp: 'none', magnification: 1, zoom: 1 };

/** Reading styles is most of a survey's cost, so they are kept until something may have changed them. */
export class StyleCache {
  #traits = new WeakMap<Element, Traits>();
  #pseudos = new WeakMap<Element, boolean>();

  has(element: Element): boolean {
    return this.#traits.has(element);
  }

  traits(element: Element): Traits {
    if (!this.#traits.has(element)) this.#traits.set(element, readTraits(element));
    return this.#traits.get(element)!;
  }

  floatingPseudo(element: Element): boolean {
    if (!this.#pseudos.has(element)) this.#pseudos.set(element, hasFloatingPseudo(element));
    return this.#pseudos.get(element)!;
  }

  /** The space of `element`, given that of its parent if it is known. */
  space(element: Element | null, parent?: Space): Space {
    if (!element) return PLAIN_SPACE;
    if (captures.has(element)) return { ...PLAIN_SPACE, capture: captures.get(element) };
    const { warp, magnification, zoom, topLayer } = this.traits(element);
    const outer = topLayer ? PLAIN_SPACE : (parent ?? this.space(flatParent(element)));
    if (warp === 'none') return zoom === 1 ? outer : { ...outer, zoom: outer.zoom * zoom };
    return {
      warp: outer.warp === 'turned' ? 'turned' : warp,
      magnification: outer.magnification * magnification,
      zoom: outer.zoom * zoom,
      capture: outer.capture,
    };
  }

  /** Whether what is kept about `element` is no longer true. */
  isOutdated(element: Element): boolean {
    const traits = this.#traits.get(element);
    const pseudo = this.#pseudos.get(element);
    if (traits && !sameTraits(traits, readTraits(element))) return true;
    return pseudo !== undefined && pseudo !== hasFloatingPseudo(element);
  }

  forget(element: Element): void {
    this.#traits.delete(element);
    this.#pseudos.delete(element);
  }

  clear(): void {
    this.#traits = new WeakMap();
    this.#pseudos = new WeakMap();
  }
}
