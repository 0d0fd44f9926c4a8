import { flatParent } from '../base/flat-tree.js';
import { scene } from '../scene/scene.js';
import { PROBE_CLASS } from '../tokens/probe-styles.js';
import { SURFACE_CLASS } from './surface-styles.js';

/** All that lies above the scene's widgets in the rendered tree. */
export interface Ancestry {
  readonly elements: ReadonlySet<Element>;
  readonly shadowRoots: ReadonlySet<ShadowRoot>;
}

export function traceAncestry(): Ancestry {
  const elements = new Set<Element>();
  const shadowRoots = new Set<ShadowRoot>();
  for (const widget of scene.nodes.keys()) {
    for (let above = flatParent(widget); above && !elements.has(above); above = flatParent(above)) {
      elements.add(above);
      if (above.shadowRoot) shadowRoots.add(above.shadowRoot);
    }
  }
  return { elements, shadowRoots };
}

export const RING_CLASS = 'ui-ring';

/** The engine's own children of a widget's shadow root, which are not part of the page. */
export function isEnginePart(node: EventTarget): boolean {
  return node instanceof Element && [SURFACE_CLASS, PROBE_CLASS, RING_CLASS].includes(node.className);
}
