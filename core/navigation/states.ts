import { closestInFlatTree } from '../base/closest.js';
import { singleton } from '../base/singleton.js';
import type { NavState } from '../draw/subject.js';
import { engine } from '../engine/engine.js';
import { focusedItem } from './items.js';
import { dormantIn, menuOf, navMenus, pathOf } from './menus.js';

export const STATE_ATTRIBUTE = 'data-nav-state';
/** On a menu that the path to the focus goes through. */
export const ACTIVE_ATTRIBUTE = 'data-nav-active';

export function stateOf(element: Element): NavState {
  const path: Element[] = pathOf(focusedItem());
  if (path[0] === element) return 'focused';
  if (closestInFlatTree(element, '[data-nav~=blocked]')) return 'blocked';
  if (path.includes(element)) return 'active';
  const menu = menuOf(element);
  return menu && dormantIn(menu) === element ? 'dormant' : 'inert';
}

/** For CSS that shows a submenu only while it is in use: it must be shown before it can be entered. */
export function markActive(menu: Element, active: boolean): void {
  if (menu.hasAttribute(ACTIVE_ATTRIBUTE) !== active) menu.toggleAttribute(ACTIVE_ATTRIBUTE, active);
}

/** Writes each item's state where CSS and themes can read it. Inert items, which are most of them, carry no attribute. */
class StateWriter {
  /** The items that carry the attribute now, and so may have to lose it. */
  #written: WeakRef<Element>[] = [];

  update(): void {
    const path = pathOf(focusedItem());
    const onPath = new Set(path.map(menuOf));
    const items = new Set<Element | undefined>([...this.#written.map((each) => each.deref()), ...path]);
    for (const menu of navMenus()) {
      markActive(menu, onPath.has(menu));
      items.add(dormantIn(menu));
      for (const blocked of menu.querySelectorAll('[data-nav~=blocked]')) items.add(blocked);
    }
    this.#written = [];
    for (const item of items) {
      if (!item) continue;
      const state = menuOf(item) || path.includes(item as HTMLElement, 1) ? stateOf(item) : 'inert';
      if (state === 'inert') item.removeAttribute(STATE_ATTRIBUTE);
      else if (item.getAttribute(STATE_ATTRIBUTE) !== state) item.setAttribute(STATE_ATTRIBUTE, state);
      if (state !== 'inert') this.#written.push(new WeakRef(item));
      engine().scene.setNavState(item, state);
    }
  }
}

/** Call when focus has moved, or a menu has changed. */
export function showStates(): void {
  singleton(StateWriter).update();
}
