import type { SceneNode } from '../scene/node.js';
import type { SurfacePlan } from './sharing.js';
import { Surface } from './surface.js';

/** The page's surfaces, and which of them shows each node. */
export class SurfaceSet {
  all: readonly Surface[] = [];
  #ofNode = new WeakMap<SceneNode, Surface>();

  showing(node: SceneNode): Surface | undefined {
    return this.#ofNode.get(node);
  }

  /** Makes the surfaces match `plans`, keeping those that exist. */
  apply(plans: readonly SurfacePlan[]): void {
    const scrolling = new Map<SceneNode, Surface>();
    const pinned = new Map<SceneNode, Surface>();
    for (const surface of this.all) (surface.element.pinned ? pinned : scrolling).set(surface.owner, surface);

    // All writes come before all reads, so the page is laid out once.
    this.all = plans.map((plan) => {
      const unused = plan.pinned ? pinned : scrolling;
      const surface = unused.get(plan.owner.node) ?? new Surface(plan.owner.node, plan.pinned);
      unused.delete(plan.owner.node);
      return surface;
    });
    for (const { element } of [...scrolling.values(), ...pinned.values()]) element.remove();
    for (const { element } of this.all) if (element.pinned) element.allowForPadding();

    this.#ofNode = new WeakMap();
    plans.forEach((plan, index) => {
      const surface = this.all[index];
      surface.arrange(plan);
      for (const node of surface.members) this.#ofNode.set(node, surface);
    });
  }
}
