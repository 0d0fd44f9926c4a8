import { closestInFlatTree } from '../base/closest.js';
import { flatParent } from '../base/flat-tree.js';
import { warnOnce } from '../base/report.js';
import { singleton } from '../base/singleton.js';
import { hasFlag, isUsable, itemsIn, MENU_TAG } from './items.js';

/** The `<ui-nav-menu>` elements in the page, in the order in which they connected. */
class NavMenus extends Set<HTMLElement> {}

/** For each menu, the item that last had focus in it. */
const memories = new WeakMap<Element, WeakRef<HTMLElement>>();

export function navMenus(): Set<HTMLElement> {
  return singleton(NavMenus);
}

/** The menu that an item belongs to. A dialog keeps its items from the menu around it. */
export function menuOf(item: Element | null): HTMLElement | null {
  const container = item && closestInFlatTree(flatParent(item), `${MENU_TAG}, dialog:modal`);
  return container?.localName === MENU_TAG ? container : null;
}

function openerOf(menu: Element): HTMLElement | null {
  const id = menu.getAttribute('reachable-from');
  return id && menu.isConnected ? (menu.getRootNode() as Document).getElementById(id) : null;
}

export function submenuOf(item: Element): HTMLElement | undefined {
  return item.id ? [...navMenus()].find((menu) => openerOf(menu) === item) : undefined;
}

export function describe(menu: Element): string {
  const attributes = ['id', 'reachable-from'].filter((name) => menu.hasAttribute(name));
  return `<${[MENU_TAG, ...attributes.map((name) => `${name}="${menu.getAttribute(name)}"`)].join(' ')}>`;
}

/** An item, then the opener of its menu, and so on up. */
export function pathOf(item: HTMLElement | null): HTMLElement[] {
  const path: HTMLElement[] = [];
  const seen = new Set<Element>();
  for (let each = item; each;) {
    const menu = menuOf(each);
    if (menu && seen.has(menu)) {
      warnOnce(`${describe(menu)} is reachable from itself, through a loop of menus. Its path ends there.`);
      break;
    }
    path.push(each);
    if (menu) seen.add(menu);
    each = menu && openerOf(menu);
    if (!each && menu?.getAttribute('reachable-from')) warnOnce(`${describe(menu)}: no element has that id.`);
  }
  return path;
}

export function remember(item: HTMLElement): void {
  const menu = menuOf(item);
  if (menu) memories.set(menu, new WeakRef(item));
}

/** The item that a menu remembers, else the one marked dormant. */
export function dormantIn(menu: Element): HTMLElement | undefined {
  const remembered = memories.get(menu)?.deref();
  if (remembered && menuOf(remembered) === menu) return remembered;
  return [...menu.querySelectorAll<HTMLElement>('[data-nav~=dormant]')].find((item) => menuOf(item) === menu);
}

/** Where focus goes when it enters a menu. */
export function entryOf(menu: Element): HTMLElement | undefined {
  const dormant = dormantIn(menu);
  if (dormant && isUsable(dormant)) return dormant;
  const items = itemsIn(menu);
  return items.find((item) => hasFlag(item, 'dormant') && isUsable(item)) ?? items.find(isUsable);
}
