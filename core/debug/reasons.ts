import { isElement } from '../base/nodes.js';
import { engine } from '../engine/engine.js';
import { standsInFlow } from '../surfaces/track/host-repairs.js';
import type { PageNode } from '../surfaces/track/page-node.js';
import { isOpaque, NEUTRAL_VALUES } from '../surfaces/track/layout-style.js';
import { blockerOf, judge } from '../surfaces/plan/sharing.js';
import type { LayoutNode } from '../surfaces/plan/layout-node.js';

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
export function widgetNodes(): PageNode[] {
  const layoutNodes: PageNode[] = [];
  const visit = (layoutNode: PageNode): void => void (layoutNode.sceneNode && layoutNodes.push(layoutNode));
  for (const root of engine().plan.roots) {
    visit(root);
    root.walk(visit);
  }
  return layoutNodes;
}

/** Why a widget that is inside another does not paint on that one's surface, or `null` if that is not so. */
export function reasonFor(layoutNode: PageNode): string | null {
  const { widgetAbove, group, paints } = layoutNode;
  if (!widgetAbove || !paints || group?.owner !== layoutNode) return null;
  const blocker = blockerOf(layoutNode) as PageNode | null;
  if (blocker)
    return `${blocker === layoutNode ? 'it' : nameOf(blocker.source)} ${faultOf(blocker, blocker === layoutNode)}`;
  let reason = 'no widget shares while the page is printed';
  judge(
    layoutNode,
    widgetAbove.childGroup!.owner,
    standsInFlow as (widget: LayoutNode) => boolean,
    (other) => {
      reason = `it overlaps ${nameOf((other as PageNode).source)}, which would cover it`;
    },
  );
  return reason;
}

function faultOf({ source, style, kind }: PageNode, isItself: boolean): string {
  const element = source as Element;
  if (style.backdrop && !isItself && (kind === 'widget' || !style.barrier))
    return 'has a positioned ::before or ::after';
  if (style.topLayer) return 'is in the top layer';
  if (style.motion !== 'none') return 'is animated';
  const computed = getComputedStyle(element);
  const [property] =
    PLAIN_VALUES.find(([name, plain]) => (computed.getPropertyValue(name) || plain) !== plain) ??
    BARRING_VALUES.find(([name, barring]) => barring.test(computed.getPropertyValue(name))) ??
    [];
  if (property) return `has ${property}: ${computed.getPropertyValue(property)}`;
  return isOpaque(element)
    ? 'is painted by the browser in ways that cannot be read'
    : 'clips, moves or paints over what is in it';
}
