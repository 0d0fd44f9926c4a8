import { isInstance } from '../../base/nodes.js';
import type { Motion } from './layout-style.js';

/** Animating only these moves nothing in the layout. The first four are keys of a keyframe, not CSS properties. */
const PAINT_ONLY =
  /^(offset|computedOffset|easing|composite|opacity|transform|translate|rotate|scale|visibility|fill|stroke.*|clipPath)$|color$|filter$|shadow$|^background|^outline/i;

export function targetOf({ effect }: Animation): Element | null {
  return isInstance(effect, 'KeyframeEffect') ? effect.target : null;
}

/** Also adds `onEnd` to each animation that it finds, since a Web Animation's end fires no event on its element. */
export function readMotion(element: Element, onEnd: EventListener): Motion {
  let motion: Motion = 'none';
  for (const animation of element.getAnimations()) {
    const { effect, playState, timeline } = animation;
    if (!isInstance(effect, 'KeyframeEffect') || playState === 'finished') continue;
    for (const type of ['finish', 'cancel']) animation.addEventListener(type, onEnd);
    const advances = playState === 'running' && timeline === element.ownerDocument.timeline;
    const properties = effect.getKeyframes().flatMap(Object.keys);
    if (advances && !properties.every((property) => PAINT_ONLY.test(property))) motion = 'layout';
    else if (motion === 'none') motion = 'paint';
  }
  return motion;
}
