import { inset, overlaps } from '../base/rect.js';
import { home } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { setOverride } from '../page/host-overrides.js';
import type { SceneNode } from '../scene/node.js';
import type { Surface } from '../surfaces/present/surface.js';
import { createRingNode } from './ring-node.js';

/** How far from a widget, in CSS pixels, a neighbour is taken to touch its ring. */
const REACH = 4;

/** The ring of a widget, painted last on that widget's surface. So it scrolls, fades and is clipped with it. */
export class AttachedRing {
  readonly #node = createRingNode(home.document.documentElement, (cx) => {
    const { rect = cx.rect, corners } = this.#target?.ringPart ?? {};
    cx.ring(rect, corners);
  });
  #target: SceneNode | null = null;
  #surface: Surface | undefined;
  #drawnFor = '';
  #raised = false;

  /** Call after the widgets have been drawn. */
  show(target: SceneNode): void {
    const node = this.#node;
    const surface = engine().presenter.showing(target);
    if (target !== this.#target) {
      this.hide();
      this.#target = target;
      this.#raised = this.#hasNeighbourAbove(target, surface);
      if (this.#raised) setOverride(target.host.element, 'ringed', true);
    }
    if (surface !== this.#surface) this.#leaveSurface();
    if (!(this.#surface = surface)) return;

    const conditions = JSON.stringify([target.box, target.scale, target.ringPart]);
    if (conditions === this.#drawnFor && node.tokens === target.tokens && !node.stale) return;
    this.#drawnFor = conditions;
    node.setBox(target.box, target.scale, false);
    Object.assign(node, { tokens: target.tokens, stale: true });
    surface.setTopmost(node);
  }

  hide(): void {
    this.#leaveSurface();
    if (this.#raised) setOverride(this.#target!.host.element, 'ringed', false);
    this.#raised = false;
    this.#target = null;
  }

  /** Call when themes or fonts change. */
  invalidate(): void {
    this.#drawnFor = '';
  }

  #leaveSurface(): void {
    this.#surface?.setTopmost(null);
    this.#surface = undefined;
    this.#drawnFor = '';
  }

  /** Raising a widget gives it a surface of its own, so it is done only for neighbours that are not on its surface. */
  #hasNeighbourAbove(target: SceneNode, own: Surface | undefined): boolean {
    const { element } = target.host;
    const ring = inset(element.getBoundingClientRect(), -REACH);
    const widgets = engine()
      .presenter.active.filter((each) => each !== own && each.owner.parent === target.parent)
      .map(({ owner }) => owner.host.element);
    const plain = [element.previousElementSibling, element.nextElementSibling].filter(
      (each) => each && !engine().scene.has(each),
    );
    return [...widgets, ...plain].some((other) => overlaps(ring, other!.getBoundingClientRect()));
  }
}
