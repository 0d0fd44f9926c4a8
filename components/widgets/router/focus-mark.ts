import { closestInFlatTree } from '../../../core/base/closest.js';
import { focusedItem, isUsable, itemsIn } from '../../../core/navigation/items.js';

/** Where focus was. A route's elements are made anew, so there it is known by id and place, not by the element. */
export type FocusMark = { readonly id: string; readonly index: number } | WeakRef<HTMLElement> | null;

const allItems = (route: Element): HTMLElement[] => itemsIn(route, () => false);

/** `trigger` is what was clicked, which not every browser focuses. */
export function markFocus(route: Element, trigger?: HTMLElement): FocusMark {
  const item = trigger ?? focusedItem();
  if (!item) return null;
  return closestInFlatTree(item, 'ui-route') === route
    ? { id: item.id, index: allItems(route).indexOf(item) }
    : new WeakRef(item);
}

/** Goes back to a mark, else to `autofocus`, else to the first item, else to the route itself. */
export function restoreFocus(route: HTMLElement, mark: FocusMark): void {
  const items = allItems(route);
  const marked =
    mark instanceof WeakRef
      ? mark.deref()
      : mark && (items.find(({ id }) => id && id === mark.id) ?? items[mark.index]);
  const target = [marked, route.querySelector('[autofocus]'), ...items].find(
    (item) => item && isUsable(item),
  ) as HTMLElement | undefined;
  if (!target) route.tabIndex = -1;
  (target ?? route).focus();
}
