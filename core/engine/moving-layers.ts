import { RestWatch } from '../frame/rest-watch.js';
import { setOverride } from '../page/host-overrides.js';
import { walk } from '../surfaces/plan/traversal.js';
import type { PageNode } from '../surfaces/track/page-node.js';
import { engine } from './engine.js';

/** A layer pays for itself from this step of a motion on, and for this many widgets. */
const FIRST_STEP = 2;
const LEAST_WIDGETS = 100;

/**
 * In each step of a pan or zoom the browser repaints every element that moves, even if that paints nothing. So a large
 * outermost widget gets a compositor layer of its own until it rests.
 */
export class MovingLayers {
  readonly #steps = new Map<PageNode, number>();
  readonly #rest = new RestWatch(engine().loop, () => {
    for (const { source } of this.#steps.keys()) setOverride(source as Element, 'layered', false);
    this.#steps.clear();
  });

  noteStep(root: PageNode): void {
    if (root.parent || (root.childGroup?.members.size ?? 0) < LEAST_WIDGETS) return;
    const steps = (this.#steps.get(root) ?? 0) + 1;
    this.#steps.set(root, steps);
    this.#rest.noteChange();
    if (steps === FIRST_STEP && looksSameInLayer(root)) setOverride(root.source as Element, 'layered', true);
  }
}

/** A layer would move what is fixed inside it, and trap what has a z-index. */
function looksSameInLayer(root: PageNode): boolean {
  let isSame = true;
  walk(root, ({ sceneNode, style, innerElements }) => {
    const mayHoldFixed = !sceneNode && innerElements?.some((inner) => inner.style.zIndex !== null);
    if (!style.topLayer && (style.position === 'fixed' || style.zIndex || mayHoldFixed)) isSame = false;
  });
  return isSame;
}
