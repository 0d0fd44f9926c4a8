import { flatParent } from '../base/flat-tree.js';
import { type Ancestry, isEnginePart } from './ancestry.js';

/** Animating only these moves nothing in the layout. The first four are not CSS properties. */
const PAINT_ONLY =
  /^(offset|computedOffset|easing|composite|opacity|transform|translate|rotate|scale|visibility|fill|stroke.*|clipPath)$|color$|filter$|shadow$|^background|^outline/i;

/** The elements being animated. Each maps to whether its animation changes the layout. */
export type Animated = ReadonlyMap<Element, boolean>;

const awaited = new WeakSet<Animation>();

/** Looks at widgets, their ancestors and the children of those. `onEnd` is called when one of their animations stops. */
export function findAnimated(ancestry: Ancestry, onEnd: () => void): Animated {
  const animated = new Map<Element, boolean>();
  for (const animation of [document, ...ancestry.shadowRoots].flatMap((root) => root.getAnimations())) {
    const { effect, playState } = animation;
    if (!(effect instanceof KeyframeEffect) || !effect.target || playState === 'finished') continue;
    const { target } = effect;
    const parent = flatParent(target);
    if (isEnginePart(target) || (parent && !ancestry.elements.has(parent))) continue;

    const advances = playState === 'running' && animation.timeline === document.timeline;
    const properties = effect.getKeyframes().flatMap(Object.keys);
    const moves = advances && !properties.every((property) => PAINT_ONLY.test(property));
    animated.set(target, moves || animated.get(target) === true);
    if (awaited.has(animation)) continue;
    awaited.add(animation);
    for (const type of ['finish', 'cancel']) animation.addEventListener(type, onEnd);
  }
  return animated;
}

export function sameAnimated(a: Animated, b: Animated): boolean {
  return a.size === b.size && [...a].every(([target, moves]) => b.get(target) === moves);
}
