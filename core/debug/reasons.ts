import { isElement } from '../base/nodes.js';
import { engine } from '../engine/engine.js';
import { standsInFlow } from '../surfaces/hear/host-repairs.js';
import type { PageSpot } from '../surfaces/hear/page-spot.js';
import { isOpaque, NEUTRAL_VALUES } from '../surfaces/hear/traits.js';
import { blockerOf, judge } from '../surfaces/plan/sharing.js';
import type { Spot } from '../surfaces/plan/spot.js';

const PLAIN_VALUES = [
  ...Object.entries({
    transform: 'none',
    rotate: 'none',
    scale: 'none',
    zoom: '1',
    overflow: 'visible',
    'z-index': 'auto',
    'content-visibility': 'visible',
  }),
  ...NEUTRAL_VALUES,
];
const BARRING_VALUES = Object.entries({
  position: /fixed|sticky/,
  contain: /paint|strict|content/,
  'box-shadow': /inset/,
  order: /^-/,
});

/** As in `<div id="list" class="wide">`. */
export function nameOf(node: Node): string {
  if (!isElement(node)) return `the text "${node.textContent!.trim().slice(0, 20)}"`;
  const marks = ['id', 'class'].map((name) =>
    node.getAttribute(name) ? ` ${name}="${node.getAttribute(name)}"` : '',
  );
  return `<${node.localName}${marks.join('')}>`;
}

/** Those of the widgets that are rendered. */
export function widgetSpots(): PageSpot[] {
  const spots: PageSpot[] = [];
  const visit = (spot: PageSpot): void => void (spot.node && spots.push(spot));
  for (const root of engine().plan.roots) {
    visit(root);
    root.walk(visit);
  }
  return spots;
}

/** Why a widget that is inside another does not paint on that one's surface, or `null` if that is not so. */
export function reasonFor(spot: PageSpot): string | null {
  const { widgetAbove, sheet, paints } = spot;
  if (!widgetAbove || !paints || sheet?.owner !== spot) return null;
  const blocker = blockerOf(spot) as PageSpot | null;
  if (blocker)
    return `${blocker === spot ? 'it' : nameOf(blocker.source)} ${faultOf(blocker, blocker === spot)}`;
  let reason = 'no widget shares while the page is printed';
  judge(spot, widgetAbove.offered!.owner, standsInFlow as (widget: Spot) => boolean, (other) => {
    reason = `it overlaps ${nameOf((other as PageSpot).source)}, which would cover it`;
  });
  return reason;
}

function faultOf({ source, traits, kind }: PageSpot, isItself: boolean): string {
  const element = source as Element;
  if (traits.backdrop && !isItself && (kind === 'widget' || !traits.barrier))
    return 'has a positioned ::before or ::after';
  if (traits.topLayer) return 'is in the top layer';
  if (traits.motion !== 'none') return 'is animated';
  const style = getComputedStyle(element);
  const [property] =
    PLAIN_VALUES.find(([name, plain]) => (style.getPropertyValue(name) || plain) !== plain) ??
    BARRING_VALUES.find(([name, barring]) => barring.test(style.getPropertyValue(name))) ??
    [];
  if (property) return `has ${property}: ${style.getPropertyValue(property)}`;
  return isOpaque(element)
    ? 'is painted by the browser in ways that cannot be read'
    : 'clips, moves or paints over what is in it';
}
