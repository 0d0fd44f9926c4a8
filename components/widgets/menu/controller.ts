import { isRtl } from '../../../core/base/dom.js';
import { later } from '../../../core/base/timing.js';
import { accessKeyClaims } from '../../../core/input/access-key-claims.js';
import { useAccessKey } from '../../../core/input/access-keys.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { isComposing, keyOf, plainKey } from '../../../core/input/keys.js';
import { keystrokeOf, TypeAhead } from '../../../core/input/type-ahead.js';
import { choose } from './choose.js';
import type { ItemList } from './item-list.js';
import type { MenuItem } from './menu-item.js';

type Menu = ItemList<MenuItem>;

/** How long the pointer rests on an item before submenus follow it. It can cross other items on its way to one. */
const SUBMENU_DELAY_MS = 250;

/** Turns pointer and key input into moves and choices among one menu's own items. */
export class MenuController {
  readonly #typeAhead = new TypeAhead();
  #cancelTimer: (() => void) | undefined;
  #pointedAt: MenuItem | null = null;

  constructor(private readonly menu: Menu) {
    menu.addEventListener('keydown', (event) => this.#onKey(event));
    menu.addEventListener('click', (event) => {
      const item = this.#itemOf(event);
      if (item) afterDispatch(event, () => this.#choose(item));
    });
    menu.addEventListener(
      'pointermove',
      (event) => event.pointerType !== 'touch' && this.#pointAt(this.#itemOf(event)),
    );
    menu.addEventListener('pointerleave', () => this.#pointAt(null));
  }

  reset(): void {
    this.#pointAt(null);
    this.#typeAhead.reset();
  }

  #isOwn({ target }: Event): boolean {
    return (target as Element).closest('ui-menu') === this.menu;
  }

  #itemOf(event: Event): MenuItem | null {
    const item = (event.target as Element).closest('ui-menu-item');
    return this.#isOwn(event) && item?.enabled ? item : null;
  }

  #pointAt(item: MenuItem | null): void {
    if (item === this.#pointedAt) return;
    this.#pointedAt = item;
    this.#cancelTimer?.();
    if (!item) return;
    // A menu that is part of the page does not take focus from a passing pointer.
    if (this.menu.open || this.menu.matches(':focus-within')) item.focus({ preventScroll: true });
    this.#cancelTimer = later(() => {
      for (const each of this.menu.reachableItems) if (each !== item) each.submenu?.close();
      item.submenu?.showBeside(item, false);
    }, SUBMENU_DELAY_MS);
  }

  #choose(item: MenuItem): void {
    if (item.submenu) return item.submenu.show();
    // First, so that a dialog that the listener opens gives focus back to the menu's button.
    this.#closeAll();
    choose(item);
  }

  #closeAll(): void {
    for (let menu: Menu | null | undefined = this.menu; menu; menu = menu.parentItem?.closest('ui-menu'))
      menu.close();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event) || !this.#isOwn(event)) return;
    // Tab goes on from where the menu was opened.
    if (keyOf(event) === 'Tab') return this.#closeAll();
    useAccessKey(event, accessKeyClaims().byKey);
    if (event.defaultPrevented) return;
    const items = this.menu.reachableItems;
    const index = items.indexOf(event.target as MenuItem);
    const keystroke = keystrokeOf(event);
    if (this.#typeAhead.takes(keystroke)) {
      items[this.#typeAhead.type(keystroke, items.length, index, (at) => items[at].text)]?.focus();
    } else if (!this.#steer(plainKey(event), items, index)) return;
    this.#pointAt(null);
    event.preventDefault();
  }

  /** Returns whether it used the key. */
  #steer(key: string, items: MenuItem[], index: number): boolean {
    const { menu } = this;
    const [inward, outward] = isRtl(menu) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const moves: Record<string, number> = {
      ArrowDown: index + 1,
      ArrowUp: Math.max(0, index) - 1,
      Home: 0,
      End: -1,
    };
    if (key in moves) {
      items[index]?.submenu?.close();
      items.at(moves[key] % items.length)?.focus();
    } else if (key === 'Enter' || key === ' ') items[index]?.click();
    else if (key === inward && items[index]?.submenu && items[index].enabled) items[index].submenu.show();
    else if (key === outward && menu.parentItem?.inBar === false) menu.close();
    else return false;
    return true;
  }
}
