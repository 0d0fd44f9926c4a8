import { isElement } from '../base/nodes.js';
import { engine } from '../engine/engine.js';
import { widgetAbove } from '../surfaces/plan/traversal.js';
import { blockerOf, judge } from '../surfaces/plan/sharing-rules.js';
import type { PageNode } from '../surfaces/track/page-node.js';
import { isOpaque, NEUTRAL_VALUES, standsInFlow } from '../surfaces/track/sharing/blocking-styles.js';

/** Any other value of one of these blocks sharing. */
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
const BLOCKING_VALUES = Object.entries({
  position: /fixed|sticky/,
  contain: /paint|strict|content/,
  'box-shadow': /inset/,
  order: /^-/,
});

/** As in `<div id="list" class="wide">`. */
export function nameOf(node: Node): string {
  if (!isElement(node)) return `the text "${node.textContent!.trim().slice(0, 20)}"`;
  const attributes = ['id', 'class'].map((name) =>
    node.getAttribute(name) ? ` ${name}="${node.getAttribute(name)}"` : '',
  );
  return `<${node.localName}${attributes.join('')}>`;
}

/** A widget's node in the plan. It has none while an ancestor is not rendered. */
export function layoutNodeOf(widget: Element): PageNode | undefined {
  const node = engine().layoutNodes.get(widget);
  return node?.source === widget && node.sceneNode ? node : undefined;
}

export function widgetNodes(): PageNode[] {
  return [...engine().scene.nodes.keys()].flatMap((widget) => layoutNodeOf(widget) ?? []);
}

/** Why a widget that is inside another does not paint on that one's surface, or `null` if that is not so. */
export function reasonFor(node: PageNode): string | null {
  if (!node.paints || node.group?.owner !== node) return null;
  const above = widgetAbove(node);
  if (!above) {
    const outer = node.sceneNode!.parent?.host.element;
    const tracksNoNesting = outer && layoutNodeOf(outer)?.holdsWidgets === false;
    return tracksNoNesting ? 'no widget shares until a container, such as <ui-stage>, is imported' : null;
  }
  const blocker = blockerOf(node);
  if (blocker)
    return `${blocker === node ? 'it' : nameOf(blocker.source)} ${faultOf(blocker, blocker === node)}`;
  let reason = 'no widget shares while the page is printed';
  judge(node, above.childGroup!.owner, standsInFlow, (other) => {
    reason = `it overlaps ${nameOf(other.source)}, which would cover it`;
  });
  return reason;
}

/** What it is about a node's style that blocks sharing. */
function faultOf({ source, style, kind }: PageNode, isItself: boolean): string {
  const element = source as Element;
  if (style.hasPositionedPseudo && !isItself && (kind === 'widget' || !style.blocksSharing))
    return 'has a positioned ::before or ::after';
  if (style.topLayer) return 'is in the top layer';
  if (style.motion !== 'none') return 'is animated';
  const computed = getComputedStyle(element);
  const [property] =
    PLAIN_VALUES.find(([name, plain]) => (computed.getPropertyValue(name) || plain) !== plain) ??
    BLOCKING_VALUES.find(([name, blocking]) => blocking.test(computed.getPropertyValue(name))) ??
    [];
  if (property) return `has ${property}: ${computed.getPropertyValue(property)}`;
  return isOpaque(element)
    ? 'is painted by the browser in ways that cannot be read'
    : 'clips, moves or paints over what is in it';
}
