import { flatParent } from '../base/flat-tree.js';
import { type Rect, translate } from '../base/rect.js';
import { singleton } from '../base/singleton.js';
import { later } from '../base/timing.js';
import { listenEverywhere } from '../base/windows.js';
import { focusedItem, isUsable } from './items.js';
import { menuOf, pathOf, remember } from './menus.js';
import { showStates } from './states.js';

/** Where an item was when it last had focus. */
interface Trace {
  readonly item: WeakRef<HTMLElement>;
  readonly menu: WeakRef<HTMLElement> | null;
  readonly parent: WeakRef<Element>;
  /** Counted from the corner of the parent's scrolled content, so that it holds when the page scrolls. */
  readonly box: Rect;
  readonly inWindow: Rect;
}

/** Remembers where focus last was, however it got there: by a request, Tab, a click or script. */
class LastFocus {
  #trace: Trace | null = null;

  constructor() {
    const options = { capture: true };
    listenEverywhere('focusin', () => this.note(), options);
    listenEverywhere('pointerdown', () => (this.#trace = null), options);
    // If focus is going somewhere, `focusin` follows. A removal is not complete until after this event.
    listenEverywhere('focusout', ({ relatedTarget }) => relatedTarget || later(showStates), options);
  }

  /** Records where the focused item is, and brings the menus up to date with it. */
  note(): void {
    const item = focusedItem();
    const parent = item && flatParent(item);
    if (!parent) return;
    const [menu, corner, inWindow] = [menuOf(item), cornerOf(parent), item.getBoundingClientRect()];
    const box = translate(inWindow, -corner.x, -corner.y);
    this.#trace = {
      item: new WeakRef(item),
      menu: menu && new WeakRef(menu),
      parent: new WeakRef(parent),
      box,
      inWindow,
    };
    pathOf(item).forEach(remember);
    showStates();
  }

  /** If focus was lost because its item was removed, hidden or disabled: where that item was. */
  lost(): { menu: HTMLElement | null; box: Rect } | null {
    const trace = this.#trace;
    const [item, focused] = [trace?.item.deref(), focusedItem()];
    if (!trace || (focused && (focused !== item || focused.checkVisibility())) || (item && isUsable(item)))
      return null;
    const [parent, menu] = [trace.parent.deref(), trace.menu?.deref()];
    const corner = parent?.getClientRects().length ? cornerOf(parent) : null;
    return {
      menu: menu?.isConnected ? menu : null,
      box: corner ? translate(trace.box, corner.x, corner.y) : trace.inWindow,
    };
  }
}

/** It follows focus from the first call on. */
export function lastFocus(): LastFocus {
  return singleton(LastFocus);
}

function cornerOf(element: Element): { x: number; y: number } {
  const { x, y } = element.getBoundingClientRect();
  const scrolls = element !== element.ownerDocument.scrollingElement;
  return { x: x - (scrolls ? element.scrollLeft : 0), y: y - (scrolls ? element.scrollTop : 0) };
}
