import type { DrawCx } from '../draw/draw-cx.js';
import { engine } from '../engine/engine.js';
import type { SceneNode } from '../scene/node.js';

/** A node for drawing a ring. It is outside the scene, so whoever shows it gives it its box and tokens. */
export function createRingNode(element: HTMLElement, draw: (cx: DrawCx) => void): SceneNode {
  const node: SceneNode = engine().scene.createNode({
    element,
    paints: true,
    draw,
    readTokens: () => node.tokens!,
  });
  node.setInteraction('focused', true);
  node.setInteraction('focusVisible', true);
  return node;
}
