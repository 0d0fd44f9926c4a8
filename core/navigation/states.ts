import type { NavState } from '../draw/subject.js';
import { engine } from '../engine/engine.js';
import { closest, focusedItem } from './items.js';
import { dormantIn, menuOf, menus, pathOf } from './menus.js';

export const STATE_ATTRIBUTE = 'data-nav-state';
/** On a menu that the path to the focus goes through. */
export const ACTIVE_ATTRIBUTE = 'data-nav-active';

let shown: WeakRef<Element>[] = [];

export function stateOf(element: Element): NavState {
  const path: Element[] = pathOf(focusedItem());
  if (path[0] === element) return 'focused';
  if (closest(element, '[data-nav~=blocked]')) return 'blocked';
  if (path.includes(element)) return 'active';
  const menu = menuOf(element);
  return menu && dormantIn(menu) === element ? 'dormant' : 'inert';
}

/** For CSS that shows a submenu only while it is in use: it must be shown before it can be entered. */
export function markActive(menu: Element, active: boolean): void {
  if (menu.hasAttribute(ACTIVE_ATTRIBUTE) !== active) menu.toggleAttribute(ACTIVE_ATTRIBUTE, active);
}

/** Tells CSS and themes. Inert items, which are most of them, carry no attribute. */
export function showStates(): void {
  const path = pathOf(focusedItem());
  const onPath = new Set(path.map(menuOf));
  const candidates = new Set<Element | undefined>([...shown.map((each) => each.deref()), ...path]);
  for (const menu of menus) {
    markActive(menu, onPath.has(menu));
    candidates.add(dormantIn(menu));
    for (const blocked of menu.querySelectorAll('[data-nav~=blocked]')) candidates.add(blocked);
  }
  shown = [];
  for (const element of candidates) {
    if (!element) continue;
    const state = menuOf(element) || path.includes(element as HTMLElement, 1) ? stateOf(element) : 'inert';
    if (state === 'inert') element.removeAttribute(STATE_ATTRIBUTE);
    else if (element.getAttribute(STATE_ATTRIBUTE) !== state) element.setAttribute(STATE_ATTRIBUTE, state);
    if (state !== 'inert') shown.push(new WeakRef(element));
    engine().scene.nodes.get(element)?.setNavState(state);
  }
}
