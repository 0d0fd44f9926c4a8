/** Animating only these moves nothing in the layout. The first four are not CSS properties. */
const PAINT_ONLY =
  /^(offset|computedOffset|easing|composite|opacity|transform|translate|rotate|scale|visibility|fill|stroke.*|clipPath)$|color$|filter$|shadow$|^background|^outline/i;

export interface RunningAnimations {
  /** Their styles can become anything, so they count as barriers while they run. */
  readonly targets: ReadonlySet<Element>;
  /** The targets whose size or place is animated. */
  readonly moving: readonly Element[];
}

const awaited = new WeakSet<Animation>();

/** Lists what is being animated under `roots`. `onEnd` is called when one that `matters` stops. */
export function findAnimations(
  roots: Iterable<DocumentOrShadowRoot>,
  matters: (target: Element) => boolean,
  onEnd: () => void,
): RunningAnimations {
  const targets = new Set<Element>();
  const moving: Element[] = [];
  for (const root of roots) {
    for (const animation of root.getAnimations()) {
      const { effect } = animation;
      if (!(effect instanceof KeyframeEffect) || !effect.target || !matters(effect.target)) continue;
      if (animation.playState === 'finished') continue;
      targets.add(effect.target);
      const properties = effect.getKeyframes().flatMap(Object.keys);
      const advances = animation.playState === 'running' && animation.timeline === document.timeline;
      if (advances && !properties.every((property) => PAINT_ONLY.test(property))) moving.push(effect.target);
      if (awaited.has(animation)) continue;
      awaited.add(animation);
      for (const type of ['finish', 'cancel']) animation.addEventListener(type, onEnd);
    }
  }
  return { targets, moving };
}
