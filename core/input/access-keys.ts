import { closestInFlatTree } from '../base/closest.js';
import { deepActiveElement } from '../base/flat-tree.js';
import { activeDocument, listenEverywhere } from '../base/windows.js';
import type { SceneNode } from '../scene/node.js';
import { isInert } from './inert.js';
import { keyOf, shortcutKey } from './keys.js';
import { choosesCharacter } from './typed-keys.js';
import { isInField } from './text-fields.js';

/** For each key, its claimants in the order in which they first asked. */
type Claims = ReadonlyMap<string, ReadonlySet<SceneNode>>;

/** In these containers, a letter alone is an access key. */
const WITHOUT_ALT = '[data-access-keys=no-alt], [role=menu]';
/** A manual popover, such as a floating panel, is part of the page unless it has one of these roles. */
const POPUP = ':popover-open:is(:not([popover=manual], [popover=hint]), [role=menu], [role=dialog])';
/** While one of these is in use, only the access keys inside it act. */
const SCOPE = `dialog[open], ${POPUP}, [role=combobox][aria-expanded=true]`;

/** Listens for access keys, and for the Alt key that underlines them, while any key is claimed. */
export class AccessKeyListener {
  #isAltDown = false;
  #listening: AbortController | undefined;

  constructor(private readonly claims: Claims) {
    // Those who claimed before this code arrived claim again as they draw, which starts the listening.
    this.#redrawClaimants();
  }

  /** Call after each claim. Returns whether `node` should underline the key now. */
  claimed(node: SceneNode, key: string): boolean {
    this.#listening ??= this.#listen();
    const isInMenu = node.host.element.parentElement?.role === 'menu';
    return isInMenu || (this.#isAltDown && winnerOf(this.claims.get(key)!, true) === node);
  }

  /** Call after each release. */
  released(): void {
    if (this.#isAltDown) this.#redrawClaimants();
    if (this.claims.size > 0) return;
    this.#listening?.abort();
    this.#listening = undefined;
    this.#isAltDown = false;
  }

  #listen(): AbortController {
    const controller = new AbortController();
    const { signal } = controller;
    const followAlt = (event: KeyboardEvent | FocusEvent): void => {
      // For Alt itself, WebKitGTK gives `altKey` as it was before the event.
      const down = 'altKey' in event && (keyOf(event) === 'Alt' ? event.type === 'keydown' : event.altKey);
      if (down !== this.#isAltDown) this.#redrawClaimants();
      this.#isAltDown = down;
    };
    for (const type of ['keydown', 'keyup'] as const)
      listenEverywhere(type, followAlt, { signal, capture: true });
    // Alt+Tab takes the release of Alt to another window.
    listenEverywhere('blur', followAlt, { signal });
    listenEverywhere('keydown', (event) => useAccessKey(event, this.claims), { signal });
    return controller;
  }

  #redrawClaimants(): void {
    for (const nodes of this.claims.values()) for (const node of nodes) node.invalidate();
  }
}

/** Acts on a key that is an access key here and now. A menu calls it ahead of its own use of letters. */
export function useAccessKey(event: KeyboardEvent, claims: Claims): void {
  const { altKey, ctrlKey, metaKey, repeat, defaultPrevented } = event;
  if (ctrlKey || metaKey || repeat || defaultPrevented) return;
  const typed = keyOf(event).toLowerCase();
  // Without Alt, Shift+8 is "*" and not the 8 at its position.
  const position = altKey || /^\p{L}$/u.test(typed) ? shortcutKey(event) : '';
  const keys = [typed, position].filter((key) => claims.has(key));
  if (keys.length === 0 || ((!altKey || choosesCharacter(event)) && isInField(event))) return;
  const winner = keys.map((key) => winnerOf(claims.get(key)!, altKey)).find(Boolean);
  // The browser would act on the `accesskey` attribute of a widget outside the scope.
  if (winner || (altKey && activeScope(activeDocument()))) event.preventDefault();
  winner?.host.element.focus();
  winner?.host.element.click();
}

/** The first claimant that the user can reach now. */
function winnerOf(claimants: ReadonlySet<SceneNode>, withAlt: boolean): SceneNode | undefined {
  const page = activeDocument();
  const scope = activeScope(page);
  return [...claimants].find(
    ({ host: { element }, tokens, disabled }) =>
      element.ownerDocument === page &&
      tokens?.visible &&
      !disabled &&
      !isInert(element) &&
      (!scope || closestInFlatTree(element, SCOPE) === scope) &&
      (withAlt || needsNoAlt(element, scope)),
  );
}

/**
 * The menu, pop-up or dialog whose access keys act now, or `null` for the page's. The layer stack cannot answer this: it
 * is empty while only the page's own pop-ups are open, and a modeless dialog is a scope only while it has focus.
 */
function activeScope(page: Document): Element | null {
  const around = closestInFlatTree(deepActiveElement(page), SCOPE);
  if (around && around.localName !== 'dialog') return around;
  // A pop-up need not take focus.
  return [...page.querySelectorAll(POPUP)].findLast((popup) => !isInert(popup)) ?? around;
}

function needsNoAlt(element: Element, scope: Element | null): boolean {
  if (scope?.role === 'menu') return true;
  const focused = deepActiveElement(element.ownerDocument);
  const container = closestInFlatTree(element, WITHOUT_ALT);
  return (
    container !== null &&
    (focused ? closestInFlatTree(focused, WITHOUT_ALT) === container : container.role !== 'menu')
  );
}
