import type { NavState } from '../draw/subject.js';
import { check, type NavReport } from './check.js';
import type { Direction } from './directions.js';
import type { NavOutcome } from './event.js';
import { gamepadSettings, type GamepadSettings } from './gamepad.js';
import { keyBindings, type KeyBindings } from './keys.js';
import { type NavMap, navMap } from './map.js';
import { action, cancel, focusOn, isLocked, move, scopeMove, setLocked } from './requests.js';
import { stateOf } from './states.js';

/** Moves focus as arrows and a gamepad do. Each request fires `ui-navigate`, and returns its outcome. */
export interface Nav {
  move(direction: Direction): NavOutcome;
  /** Steps the nearest `scope` menu on the path to the focus. */
  scopeMove(direction: 'next' | 'previous'): NavOutcome;
  /** Enters the focused item's submenu, or else clicks it. */
  action(): NavOutcome;
  /** Goes back to the item that opened this menu. */
  cancel(): NavOutcome;
  /** Focuses an item, or enters a menu. */
  focusOn(element: HTMLElement): NavOutcome;
  /** Makes every request but `unlock` change nothing, and leaves keys to the page. */
  lock(): NavOutcome;
  unlock(): NavOutcome;
  readonly locked: boolean;
  stateOf(element: Element): NavState;
  /** Looks for mistakes in the menus and the map. */
  check(): NavReport;
  readonly map: NavMap;
  readonly keys: KeyBindings;
  readonly gamepad: GamepadSettings;
}

export const nav: Nav = {
  move: (direction) => move(direction).outcome,
  scopeMove: (direction) => scopeMove(direction).outcome,
  action: () => action().outcome,
  cancel: () => cancel().outcome,
  focusOn: (element) => focusOn(element).outcome,
  lock: () => setLocked(true).outcome,
  unlock: () => setLocked(false).outcome,
  get locked() {
    return isLocked();
  },
  stateOf,
  check,
  get map() {
    return navMap();
  },
  get keys() {
    return keyBindings();
  },
  get gamepad() {
    return gamepadSettings();
  },
};
