import { flatParent } from '../base/flat-tree.js';
import { scene } from '../scene/scene.js';
import { PROBE_CLASS } from '../tokens/probe-styles.js';
import { SURFACE_CLASS } from './surface-styles.js';

/** All that lies above the scene's widgets in the rendered tree. */
export interface Ancestry {
  readonly elements: ReadonlySet<Element>;
  readonly shadowRoots: ReadonlySet<ShadowRoot>;
  /** The widgets that a walk down from the widget above them cannot reach, for a closed shadow root. */
  readonly closedOff: ReadonlySet<Element>;
}

export function traceAncestry(): Ancestry {
  const elements = new Set<Element>();
  const shadowRoots = new Set<ShadowRoot>();
  const closedOff = new Set<Element>();
  for (const [widget, node] of scene.nodes) {
    for (let above = flatParent(widget); above && !elements.has(above); above = flatParent(above)) {
      elements.add(above);
      if (above.shadowRoot) shadowRoots.add(above.shadowRoot);
    }
    const outer = node.parent?.host.element.getRootNode();
    for (
      let root = widget.getRootNode();
      root !== outer && root instanceof ShadowRoot;
      root = root.host.getRootNode()
    ) {
      if (root.mode === 'open') continue;
      shadowRoots.add(root);
      closedOff.add(widget);
    }
  }
  return { elements, shadowRoots, closedOff };
}

export const RING_CLASS = 'ui-ring';

/** The engine's own children of a widget's shadow root, which are not part of the page. */
export function isEnginePart(node: EventTarget): boolean {
  return node instanceof Element && [SURFACE_CLASS, PROBE_CLASS, RING_CLASS].includes(node.className);
}
