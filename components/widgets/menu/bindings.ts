import { closestInFlatTree } from '../../../core/base/closest.js';
import { deepActiveElement, isShown } from '../../../core/base/flat-tree.js';
import { singleton } from '../../../core/base/singleton.js';
import { activeDocument, listenEverywhere } from '../../../core/base/windows.js';
import { isInert } from '../../../core/input/inert.js';
import { commitEdits } from '../../../core/input/open-edits.js';
import type { ItemList } from './item-list.js';
import { isTyping, matches, type Shortcut } from './shortcut.js';

interface Bindable extends HTMLElement {
  readonly enabled: boolean;
}

/** The keyboard shortcuts of all menu items. It listens for keys only while there are some. */
class ShortcutBindings {
  readonly #bound = new Map<Bindable, Shortcut>();
  #listening: AbortController | undefined;

  add(item: Bindable, shortcut: Shortcut): void {
    if (this.#bound.size === 0) {
      const { signal } = (this.#listening = new AbortController());
      listenEverywhere('keydown', (event) => this.#onKey(event), { signal });
    }
    this.#bound.set(item, shortcut);
  }

  remove(item: Bindable): void {
    this.#bound.delete(item);
    if (this.#bound.size === 0) this.#listening?.abort();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const path = event.composedPath();
    const candidates = [...this.#bound]
      .filter(
        ([item, shortcut]) => matches(shortcut, event) && !isTyping(shortcut, event) && isAvailable(item),
      )
      .map(([item]) => ({ item, area: outermostMenu(item)?.area }));
    // A context menu's keys act inside its element, where the innermost wins over all others.
    const local = path.map((each) => candidates.find(({ area }) => area === each)).find(Boolean);
    const item = (local ?? candidates.find(({ area }) => area === undefined))?.item;
    if (!item) return;
    event.preventDefault();
    if (local) outermostMenu(item)!.takeContext(event);
    commitEdits();
    item.click();
  }
}

/** Has a key choose an item. `null` ends that. */
export function bindShortcut(item: Bindable, shortcut: Shortcut | null): void {
  if (shortcut) singleton(ShortcutBindings).add(item, shortcut);
  else singleton(ShortcutBindings).remove(item);
}

export function outermostMenu(item: Element): ItemList | null {
  let menu = item.closest<ItemList>('ui-menu');
  while (menu?.parentItem?.closest('ui-menu')) menu = menu.parentItem.closest<ItemList>('ui-menu');
  return menu;
}

function isAvailable(item: Bindable): boolean {
  const menu = outermostMenu(item);
  const shown = menu?.opener ?? (menu?.popover === null ? menu : null);
  // A dialog in another window is modal for the user too.
  const modal = closestInFlatTree(deepActiveElement(activeDocument()), ':modal');
  const isElsewhere = modal !== null && modal.ownerDocument !== item.ownerDocument;
  const place = shown?.closest('ui-menu-bar, ui-toolbar') ?? item.closest('ui-menu-bar') ?? shown;
  const visible = !place || isShown(place);
  const isOff = menu?.opener?.matches(':disabled, [aria-disabled=true]') || item.closest('[hidden]');
  return item.enabled && visible && !isOff && !isElsewhere && !isInert(item);
}
