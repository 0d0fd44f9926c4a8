import { deepActiveElement } from '../base/flat-tree.js';
import { activeDocument, listenEverywhere } from '../base/windows.js';
import type { SceneNode } from '../scene/node.js';
import { activeLayer, closestInFlatTree, isInert, layerOf } from './key-layers.js';
import { choosesCharacter, keyOf, shortcutKey } from './keys.js';
import { isInField } from './text-fields.js';

const WITHOUT_ALT = '[data-access-keys=no-alt], [role=menu]';

/** For each key, its claimants in the order that they first asked. */
const claims = new Map<string, Set<SceneNode>>();
let altDown = false;
let listening: AbortController | null = null;

/** Returns whether `node` should underline the key now. */
export function claimAccessKey(node: SceneNode, key: string): boolean {
  if (!claims.has(key)) claims.set(key, new Set());
  claims.get(key)!.add(node);
  listening ??= listen();
  return node.host.element.parentElement?.role === 'menu' || (altDown && winnerOf(key, true) === node);
}

export function releaseAccessKey(node: SceneNode, key: string): void {
  claims.get(key)?.delete(node);
  if (claims.get(key)?.size === 0) claims.delete(key);
  if (altDown) redrawClaimants();
  if (claims.size > 0) return;
  listening?.abort();
  listening = null;
  altDown = false;
}

function listen(): AbortController {
  const controller = new AbortController();
  const { signal } = controller;
  const follow = (event: KeyboardEvent | FocusEvent): void => {
    // For Alt itself, WebKitGTK gives `altKey` as it was before the event.
    const down = 'altKey' in event && (keyOf(event) === 'Alt' ? event.type === 'keydown' : event.altKey);
    if (down !== altDown) redrawClaimants();
    altDown = down;
  };
  for (const type of ['keydown', 'keyup'] as const) listenEverywhere(type, follow, { signal, capture: true });
  // Alt+Tab takes the release of Alt to another window.
  listenEverywhere('blur', follow, { signal });
  listenEverywhere('keydown', useAccessKey, { signal });
  return controller;
}

/** Acts on a key that is an access key here and now. A menu calls it ahead of its own use of letters. */
export function useAccessKey(event: KeyboardEvent): void {
  const { altKey, ctrlKey, metaKey, repeat, defaultPrevented } = event;
  if (ctrlKey || metaKey || repeat || defaultPrevented) return;
  const typed = keyOf(event).toLowerCase();
  // Without Alt, Shift+8 is "*" and not the 8 at its position.
  const position = altKey || /^\p{L}$/u.test(typed) ? shortcutKey(event) : '';
  const keys = [typed, position].filter((key) => claims.has(key));
  if (keys.length === 0 || ((!altKey || choosesCharacter(event)) && isInField(event))) return;
  const winner = keys.map((key) => winnerOf(key, altKey)).find(Boolean);
  // The browser would act on the `accesskey` attribute of a widget in a lower layer.
  if (winner || (altKey && activeLayer(activeDocument()))) event.preventDefault();
  winner?.host.element.focus();
  winner?.host.element.click();
}

function winnerOf(key: string, withAlt: boolean): SceneNode | undefined {
  const page = activeDocument();
  const layer = activeLayer(page);
  return [...(claims.get(key) ?? [])].find(
    ({ host: { element }, tokens, disabled }) =>
      element.ownerDocument === page &&
      tokens?.visible &&
      !disabled &&
      !isInert(element) &&
      (!layer || layerOf(element) === layer) &&
      (withAlt || needsNoAlt(element, layer)),
  );
}

function needsNoAlt(element: Element, layer: Element | null): boolean {
  const focused = deepActiveElement(element.ownerDocument);
  const container = closestInFlatTree(element, WITHOUT_ALT);
  if (layer?.role === 'menu') return true;
  return (
    container !== null &&
    (focused ? closestInFlatTree(focused, WITHOUT_ALT) === container : container.role !== 'menu')
  );
}

function redrawClaimants(): void {
  for (const nodes of claims.values()) for (const node of nodes) node.invalidate();
}
