import { setOverride } from '../../../page/host-overrides.js';
import { walk } from '../../plan/traversal.js';
import type { SharingNode } from './sharing-node.js';

/** A layer pays for itself from this step of a motion on, and for this many widgets. */
const FIRST_STEP = 2;
const LEAST_WIDGETS = 100;

/**
 * In each step of a pan or zoom the browser repaints every element that moves, even if that paints nothing. So a large
 * outermost widget gets a compositor layer of its own until it rests.
 */
export class MovingLayers {
  readonly #steps = new Map<SharingNode, number>();

  noteStep(node: SharingNode): void {
    const steps = (this.#steps.get(node) ?? 0) + 1;
    this.#steps.set(node, steps);
    if (steps === FIRST_STEP && !node.parent && gainsFromLayer(node))
      setOverride(node.source as Element, 'layered', true);
  }

  rest(): void {
    for (const { source } of this.#steps.keys()) setOverride(source as Element, 'layered', false);
    this.#steps.clear();
  }
}

/** A layer would move what is fixed inside it, and trap what has a z-index. */
function gainsFromLayer(root: SharingNode): boolean {
  let widgets = 0;
  let isSafe = true;
  walk(root, ({ sceneNode, style, innerElements }) => {
    if (sceneNode) widgets++;
    const mayBeFixed = !sceneNode && innerElements?.some((inner) => inner.style.zIndex !== null);
    if (style.position === 'fixed' ? !style.topLayer : style.zIndex || mayBeFixed) isSafe = false;
  });
  return isSafe && widgets >= LEAST_WIDGETS;
}
