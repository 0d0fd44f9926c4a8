import { user } from './driver.js';

/**
 * What the browser tells a screen reader, in reading order. Each node has its `role`, `name`, `description`, `value`,
 * `children` and `parent`, and its states by the browser's names, such as `expanded`. A relation, such as
 * `activedescendant`, is a list of nodes. Only Chromium gives its tree, so a test skips from here in the others.
 */
export async function axNodes(role = undefined, page = user) {
  const raw = await page.call('accessibilityTree');
  const byId = new Map(raw.map((node) => [node.nodeId, node]));
  const [nodes, byElement] = [[], new Map()];
  const read = (source, parent) => {
    const below = (above) =>
      (source.childIds ?? []).flatMap((id) => (byId.has(id) ? read(byId.get(id), above) : []));
    if (source.ignored || /^(generic|none|InlineTextBox)$/.test(source.role.value)) return below(parent);
    const node = { role: source.role.value, name: source.name?.value ?? '' };
    Object.assign(node, { description: source.description?.value ?? '', value: source.value?.value });
    Object.defineProperties(node, { parent: { value: parent }, source: { value: source } });
    nodes.push(node);
    byElement.set(source.backendDOMNodeId, node);
    return [Object.defineProperty(node, 'children', { value: below(node) })];
  };
  read(raw[0], null);
  for (const node of nodes)
    for (const { name, value } of node.source.properties ?? [])
      node[name] =
        value.relatedNodes?.map(({ backendDOMNodeId }) => byElement.get(backendDOMNodeId)) ?? value.value;
  return nodes.filter((node) => !role || node.role === role);
}

/** The node that a screen reader is on: the focused one, or its active descendant. */
export async function axFocus(page = user) {
  const focused = (await axNodes(undefined, page)).findLast((node) => node.focused);
  return focused?.activedescendant?.[0] ?? focused;
}
