import { deepActiveElement } from '../base/flat-tree.js';
import { later } from '../base/timing.js';
import { windowOf } from '../base/windows.js';
import { ancestry, isOnBlank, isRenderedIn, targetOf } from '../layers/containment.js';
import { focusedItem, MENU_TAG } from './items.js';
import { menuOf } from './menus.js';
import { isLocked } from './requests.js';

/** All that is in one of these belongs to the same screen as a menu in it. */
const SCREEN = `${MENU_TAG}, ui-router, dialog`;

/** Has a menu's item get its focus back after a press on the menu's backdrop, so that the keys go on from there. */
export function watchBackdrop(view: Window): void {
  // A tap on a widget drops focus as the finger lifts, and any other press at its `mousedown`.
  for (const type of ['pointerup', 'mousedown']) view.addEventListener(type, onPress, { capture: true });
}

function onPress(press: Event): void {
  const [item, target] = [focusedItem(), targetOf(press)];
  if (!item || !target || isLocked() || !menuOf(item) || !isOnBlank(press, item) || !isBackdrop(target, item))
    return;
  const control = deepActiveElement(item.ownerDocument)!;
  // Afterwards, since to prevent the press would also keep the user from selecting text.
  later(() => {
    const focused = deepActiveElement(item.ownerDocument);
    if (!focused || (focused !== control && isRenderedIn(item, focused)))
      control.focus({ preventScroll: true });
  });
}

/** A box around the menu that is higher than the window is a page, where the user wants the arrows for scrolling. */
function isBackdrop(target: HTMLElement, item: HTMLElement): boolean {
  const screen = [...ancestry(item)].findLast((each) => each.matches(SCREEN));
  if (isRenderedIn(target, screen)) return true;
  return isRenderedIn(item, target) && target.scrollHeight <= windowOf(target).innerHeight + 1;
}
