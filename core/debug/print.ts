import { engine } from '../engine/engine.js';
import type { SceneNode } from '../scene/node.js';
import { layoutNodeOf, nameOf, reasonFor } from './reasons.js';

/** The scene as text: a line for each widget, with its id, its box in the window and whether it has a surface. */
export function sceneTree(root?: Element): string {
  const linesOf = (node: SceneNode, depth: number): string[] => {
    const { element } = node.host;
    const layoutNode = layoutNodeOf(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    const [left, top, across, down] = [x, y, width, height].map((length) => Math.round(length * 10) / 10);
    const reason = layoutNode && reasonFor(layoutNode);
    const owns = [layoutNode?.group, layoutNode?.childGroup].some(
      (group) => group && group.owner === layoutNode && group.members.size > 0,
    );
    const parts = [
      `${'  '.repeat(depth)}${node.id.toString()}`,
      nameOf(element),
      node.tokens ? `${left},${top} ${across}×${down}` : 'not rendered',
      reason ? `[own surface: ${reason}]` : owns ? '[surface]' : '',
    ];
    return [
      parts.join(' ').trimEnd(),
      ...inOrder(node.children ?? []).flatMap((child) => linesOf(child, depth + 1)),
    ];
  };
  const start = root && engine().scene.nodes.get(root);
  if (root && !start)
    throw new TypeError(`sceneTree() takes a widget that is in the page, not ${nameOf(root)}`);
  const tops = start ? [start] : inOrder([...engine().scene.nodes.values()].filter(({ parent }) => !parent));
  return tops.flatMap((node) => linesOf(node, 0)).join('\n');
}

function inOrder(nodes: Iterable<SceneNode>): SceneNode[] {
  return [...nodes].sort((a, b) => a.key - b.key);
}
