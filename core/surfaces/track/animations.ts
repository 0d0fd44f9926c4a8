import { isInstance } from '../../base/nodes.js';

/** Animating only these moves nothing in the layout. The first four are not CSS properties. */
const PAINT_ONLY =
  /^(offset|computedOffset|easing|composite|opacity|transform|translate|rotate|scale|visibility|fill|stroke.*|clipPath)$|color$|filter$|shadow$|^background|^outline/i;

/** What an element's animations change. */
export type Motion = 'none' | 'paint' | 'layout';

let onEnd: ((element: Element) => void) | undefined;

/** Calls back when an animation that `motionOf` has seen stops. */
export function onAnimationEnd(listener: (element: Element) => void): void {
  onEnd = listener;
}

export function targetOf({ effect }: Animation): Element | null {
  return isInstance(effect, 'KeyframeEffect') ? effect.target : null;
}

function ended(this: Animation): void {
  const target = targetOf(this);
  if (target) onEnd?.(target);
}

export function motionOf(element: Element): Motion {
  let motion: Motion = 'none';
  for (const animation of element.getAnimations()) {
    const { effect, playState, timeline } = animation;
    if (!isInstance(effect, 'KeyframeEffect') || playState === 'finished') continue;
    for (const type of ['finish', 'cancel']) animation.addEventListener(type, ended);
    const advances = playState === 'running' && timeline === element.ownerDocument.timeline;
    const properties = effect.getKeyframes().flatMap(Object.keys);
    if (advances && !properties.every((property) => PAINT_ONLY.test(property))) motion = 'layout';
    else if (motion === 'none') motion = 'paint';
  }
  return motion;
}
