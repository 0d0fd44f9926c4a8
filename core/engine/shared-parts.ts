/*
 * The two parts of the engine that the store, translations and `frame` use. They are reached without `Engine`, so that
 * those entries do not bring the whole engine to a server or to a page with no widgets.
 */
import { singleton } from '../base/singleton.js';
import { FrameLoop } from '../frame/loop.js';
import type { SceneNode } from '../scene/node.js';

class MountedNodes extends Map<Element, SceneNode> {}

/** The same as `engine().loop`. */
export function frameLoop(): FrameLoop {
  return singleton(FrameLoop);
}

/** The same as `engine().scene.nodes`. */
export function mountedNodes(): Map<Element, SceneNode> {
  return singleton(MountedNodes);
}
