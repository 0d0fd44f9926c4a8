import { closestInFlatTree } from '../base/closest.js';
import { deepActiveElement } from '../base/flat-tree.js';
import { isShadowRoot, isTag } from '../base/nodes.js';
import { activeDocument } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { isFocusable } from '../input/press-focus.js';
import { ancestry } from '../layers/containment.js';

export const MENU_TAG = 'ui-nav-menu';
/** Whether to leave out the items of a nested menu. */
export type Skips = (menu: Element) => boolean;
/** What an element's `data-nav` attribute can say of it. */
export type NavFlag = 'cancel' | 'lock' | 'dormant' | 'blocked';

/** Roles with a roving tab index: Tab stops at only one of a group, but a move reaches each. */
const ROVING = /^(radio|tab|menuitem(checkbox|radio)?)$/;
/** Tags that hold no other item, so the search need not go into them. */
const LEAVES = new Set([
  'button',
  'input',
  'select',
  'textarea',
  'ui-button',
  'ui-slider',
  'ui-checkbox',
  'ui-switch',
]);

export function hasFlag(element: Element, flag: NavFlag): boolean {
  return element.matches(`[data-nav~=${flag}]`);
}

/** The focused item. A control that hands its focus to something inside it is one item. */
export function focusedItem(): HTMLElement | null {
  let item = deepActiveElement();
  for (let root = item?.getRootNode(); isShadowRoot(root); root = root.host.getRootNode())
    if (root.delegatesFocus) item = root.host as HTMLElement;
  return item;
}

/** What may be an item inside `container`, in order, without those of the menus that `skips` names. It reads no style. */
export function itemsIn(container: Element, skips: Skips = () => true): HTMLElement[] {
  return listItems(container, skips, false);
}

/** Those of `itemsIn` that are near `item` in the DOM, nearest first. */
export function* itemsAround(item: Element, container: Element, skips: Skips): Generator<HTMLElement> {
  for (let level: Element | null = item; level && level !== container; level = level.parentElement) {
    let [after, before] = [level.nextElementSibling, level.previousElementSibling];
    for (
      ;
      after || before;
      [after, before] = [after && after.nextElementSibling, before && before.previousElementSibling]
    )
      for (const sibling of [after, before]) if (sibling) yield* listItems(sibling, skips, true);
  }
}

function listItems(top: Element, skips: Skips, withTop: boolean): HTMLElement[] {
  const items: HTMLElement[] = [];
  const visitChildren = (parent: Element): void => {
    const assigned = isTag(parent, 'slot') ? parent.assignedElements() : [];
    if (assigned.length > 0) return assigned.forEach(visit);
    for (let child = (parent.shadowRoot ?? parent).firstElementChild; child; child = child.nextElementSibling)
      visit(child);
  };
  const visit = (element: Element): void => {
    const { localName, tabIndex } = element as HTMLElement;
    if (localName === MENU_TAG && skips(element)) return;
    const delegates = element.shadowRoot?.delegatesFocus;
    const before = items.length;
    if (!delegates && !LEAVES.has(localName)) visitChildren(element);
    const roving = tabIndex < 0 && element.hasAttribute('tabindex') && ROVING.test(element.role ?? '');
    const stop = tabIndex >= 0 || roving || (delegates && element.getAttribute('tabindex') !== '-1');
    // A focusable box around items, such as a tab panel, is not one itself.
    if (stop && (items.length === before || element.role?.startsWith('menuitem')))
      items.splice(before, 0, element as HTMLElement);
  };
  (withTop ? visit : visitChildren)(top);
  return items;
}

/** Whether a move may land on it. Reads style. */
export function isUsable(item: Element): item is HTMLElement {
  if (!item.isConnected || !isFocusable(item) || item.localName === 'iframe') return false;
  if (item.ariaDisabled === 'true' || engine().scene.isDisabled(item)) return false;
  if (!item.checkVisibility({ checkVisibilityCSS: true })) return false;
  const modal = openModal(item.ownerDocument);
  let insideModal = !modal;
  for (const each of ancestry(item)) {
    if (hasFlag(each, 'blocked') || each.inert) return false;
    insideModal ||= each === modal;
    // A modal dialog is not inert, even if what it is in is.
    if (each === modal) break;
  }
  return insideModal;
}

/** The dialog that makes the rest of the page inert. Its backdrop covers the window, and is hit as the dialog. */
export function openModal(page: Document = activeDocument()): HTMLElement | null {
  const around = closestInFlatTree(deepActiveElement(page), 'dialog:modal');
  if (around) return around;
  let hit = page.elementFromPoint(0, 0);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(0, 0)) && inner !== hit;) hit = inner;
  return closestInFlatTree(hit, 'dialog:modal');
}
