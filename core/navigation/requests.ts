import { isElement } from '../base/nodes.js';
import { warnOnce } from '../base/report.js';
import { singleton } from '../base/singleton.js';
import { activeDocument } from '../base/windows.js';
import { modality } from '../input/modality.js';
import { activate } from './controls.js';
import { checkDirection, type Direction, VECTORS } from './directions.js';
import { NavigateEvent, type NavOutcome, type NavRequest } from './event.js';
import { focusedItem, hasFlag, isUsable, itemsIn, MENU_TAG } from './items.js';
import { lastFocus } from './last-focus.js';
import { describe, entryOf, menuOf, navMenus, pathOf, remember, submenuOf } from './menus.js';
import { Candidates, candidatesAround } from './resolve.js';
import { markActive, showStates } from './states.js';

/** While it is on, every request but `unlock` changes nothing. */
class NavLock {
  isOn = false;
}

export function isLocked(): boolean {
  return singleton(NavLock).isOn;
}

/** Runs a request, and reports what came of it. */
function run(
  request: NavRequest,
  act: (path: HTMLElement[]) => NavOutcome | void,
  direction?: NavigateEvent['direction'],
): NavigateEvent {
  const from = pathOf(focusedItem());
  const special = isLocked() && request !== 'unlock' ? undefined : act(from);
  lastFocus().note();
  const to = pathOf(focusedItem());
  const event = new NavigateEvent(
    request,
    special ?? (to[0] === from[0] ? 'no-change' : 'changed'),
    from,
    to,
    direction,
  );
  (to[0] ?? activeDocument()).dispatchEvent(event);
  return event;
}

function focus(item: HTMLElement | undefined): void {
  item?.focus({ preventScroll: true });
  item?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function enter(menu: HTMLElement): void {
  markActive(menu, true);
  const entry = entryOf(menu);
  if (!entry) warnOnce(`${describe(menu)} has no item that can take focus, so it cannot be entered.`);
  focus(entry);
  showStates();
}

/** Gives focus a place if it has none. Returns whether it had none. */
function recover(direction?: Direction): boolean {
  const lost = lastFocus().lost();
  if (!lost && focusedItem()) return false;
  const successor = lost && new Candidates(lost.menu).successor(lost.box, direction);
  const opener = lost?.menu && pathOf(lost.menu.firstElementChild as HTMLElement | null)[1];
  const inMenu = (): HTMLElement | undefined =>
    [...navMenus()]
      .filter((menu) => !menu.hasAttribute('reachable-from'))
      .sort(
        (a, b) => Number(b.ownerDocument === activeDocument()) - Number(a.ownerDocument === activeDocument()),
      )
      .reduce<HTMLElement | undefined>((found, menu) => found ?? entryOf(menu), undefined);
  focus(
    successor ||
      (opener && isUsable(opener) ? opener : (inMenu() ?? new Candidates(null).items.find(isUsable))),
  );
  return true;
}

/** `keepsAxis` is set if the focused control uses the other axis itself, and so needs another way out. */
export function move(direction: Direction, keepsAxis: boolean = false): NavigateEvent {
  checkDirection(direction);
  const act = ([item]: HTMLElement[]): void => {
    modality().setUsesKeys(true);
    if (recover(direction)) return;
    const candidates = candidatesAround(item);
    const { x, y } = VECTORS[direction];
    const trapped = (): boolean =>
      keepsAxis && !candidates.neighbour(item, x ? (x > 0 ? 'west' : 'east') : y > 0 ? 'north' : 'south');
    const turned: Direction = x ? (x > 0 ? 'south' : 'north') : y > 0 ? 'east' : 'west';
    focus(
      candidates.neighbour(item, direction) ?? (trapped() ? candidates.neighbour(item, turned) : undefined),
    );
  };
  return run('move', act, direction);
}

export function scopeMove(direction: 'next' | 'previous'): NavigateEvent {
  if (direction !== 'next' && direction !== 'previous')
    throw new TypeError(`"${String(direction)}" is not a step through a scope. Use next or previous`);
  const act = (path: HTMLElement[]): void => {
    modality().setUsesKeys(true);
    const current = path.find((item) => menuOf(item)?.hasAttribute('scope'));
    if (!current) return;
    const scope = menuOf(current)!;
    const items = itemsIn(scope).filter((item) => item === current || isUsable(item));
    const index = items.indexOf(current) + (direction === 'next' ? 1 : -1);
    const next = scope.hasAttribute('wrap') ? items.at(index % items.length) : items[index];
    if (!next || next === current) return;
    focus(next);
    remember(next);
    if (next.role === 'tab') next.click();
    const submenu = submenuOf(next);
    if (submenu && current !== path[0]) enter(submenu);
  };
  return run('scope-move', act, direction);
}

/** `clicked` is set if the item has had its click already, from a pointer. */
export function action(clicked: boolean = false): NavigateEvent {
  const item = focusedItem();
  if (item && hasFlag(item, 'cancel') && isUsable(item)) return cancel();
  return run('action', () => {
    if (recover() || !item || !isUsable(item)) return;
    const submenu = submenuOf(item);
    if (!clicked && (!submenu || item.role === 'tab')) activate(item);
    if (submenu) return enter(submenu);
    if (!hasFlag(item, 'lock')) return;
    singleton(NavLock).isOn = true;
    return 'locked';
  });
}

export function cancel(): NavigateEvent {
  return run('cancel', ([, opener]) => focus(opener));
}

export function focusOn(element: HTMLElement): NavigateEvent {
  if (!isElement(element)) throw new TypeError(`focusOn() takes an element, not ${String(element)}`);
  return run('focus-on', () => {
    if (element.localName === MENU_TAG) return enter(element);
    for (const menu of pathOf(element).map(menuOf)) if (menu) markActive(menu, true);
    if (isUsable(element)) focus(element);
    showStates();
  });
}

export function setLocked(lock: boolean): NavigateEvent {
  return run(lock ? 'lock' : 'unlock', () => {
    if (lock === isLocked()) return;
    singleton(NavLock).isOn = lock;
    return lock ? 'locked' : 'unlocked';
  });
}
