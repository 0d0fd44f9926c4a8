import { deepActiveElement, isShown } from '../../../core/base/flat-tree.js';
import { activeDocument, listenEverywhere } from '../../../core/base/windows.js';
import { closestInFlatTree, isInert } from '../../../core/input/key-layers.js';
import { commitEdits } from '../../../core/input/open-edits.js';
import type { ItemList } from './item-list.js';
import { isTyping, matches, type Shortcut } from './shortcut.js';

interface Bindable extends HTMLElement {
  readonly enabled: boolean;
}

const bound = new Map<Bindable, Shortcut>();
let listening: AbortController | undefined;

/** Has a key choose an item. `null` ends that. */
export function bindShortcut(item: Bindable, shortcut: Shortcut | null): void {
  if (shortcut) bound.set(item, shortcut);
  else bound.delete(item);
  if (bound.size > 0 && !listening)
    listenEverywhere('keydown', onKey, { signal: (listening = new AbortController()).signal });
  if (bound.size > 0) return;
  listening?.abort();
  listening = undefined;
}

export function outermostMenu(item: Element): ItemList | null {
  let menu = item.closest<ItemList>('ui-menu');
  while (menu?.parentItem?.closest('ui-menu')) menu = menu.parentItem.closest<ItemList>('ui-menu');
  return menu;
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  const path = event.composedPath();
  const candidates = [...bound]
    .filter(([item, shortcut]) => matches(shortcut, event) && !isTyping(shortcut, event) && isAvailable(item))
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
