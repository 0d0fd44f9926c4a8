import { mount } from './fixture.js';

export const EDITOR = `<ui-split><ui-pane-group size="0.3"><ui-pane id="tree" label="Tree"><div id="list" style="height:60px;overflow:auto"><p style="height:400px"></p></div><input id="typed" aria-label="Find"><p style="height:900px"></p></ui-pane>
  <ui-pane id="assets" label="Assets" closable></ui-pane></ui-pane-group>
  <ui-split orientation="vertical"><ui-pane-group><ui-pane id="view" label="View"><iframe id="frame" title="View" style="width:100%;height:100%;border:0"></iframe></ui-pane></ui-pane-group>
  <ui-pane-group><ui-pane id="log" label="Log"></ui-pane><ui-pane id="props" label="Props"></ui-pane></ui-pane-group></ui-split></ui-split>`;

export function deepAll(selector, root = document) {
  return [...root.querySelectorAll('*')].flatMap((each) => [
    ...(each.matches(selector) ? [each] : []),
    ...(each.shadowRoot ? deepAll(selector, each.shadowRoot) : []),
  ]);
}

/** A layout in short: `h(tree,assets v(view log))`, with floating groups after a `+`. */
export function outline({ root, floating }) {
  const short = (node) =>
    node.children ? `${node.orientation[0]}(${node.children.map(short).join(' ')})` : node.panes.join();
  return [root, ...floating].map((node) => (node ? short(node) : '')).join(' + ');
}

export async function showDock(attributes = '', content = EDITOR) {
  const all = await mount(
    `<ui-dock id="dock" ${attributes} style="width:700px;height:500px;--ui-accent:red;--ui-focus-ring:blue">${content}</ui-dock>`,
  );
  return {
    ...all,
    tab: (pane) => deepAll('ui-tab').find((each) => each.pane === pane),
    shape: () => outline(all.dock.toJSON()),
    said: () => all.dock.shadowRoot.querySelector('[role=status]').textContent,
  };
}
