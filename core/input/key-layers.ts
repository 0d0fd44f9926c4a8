import { deepActiveElement, flatParent } from '../base/flat-tree.js';

/** A manual popover, such as a floating panel, is part of the page unless it has one of these roles. */
const POPUP = ':popover-open:is(:not([popover=manual], [popover=hint]), [role=menu], [role=dialog])';
const LAYER = `dialog[open], ${POPUP}, [role=combobox][aria-expanded=true]`;

export function closestInFlatTree(element: Element | null, selector: string): HTMLElement | null {
  let each = element;
  while (each && !each.matches(selector)) each = flatParent(each);
  return each as HTMLElement | null;
}

/** The open menu, dialog or pop-up that an element is in. */
export function layerOf(element: Element | null): HTMLElement | null {
  return closestInFlatTree(element, LAYER);
}

/** The one whose keys act now, or `null` for the page's. */
export function activeLayer(page: Document): Element | null {
  const around = layerOf(deepActiveElement(page));
  if (around && around.localName !== 'dialog') return around;
  // A pop-up need not take focus.
  const popups = [...page.querySelectorAll(POPUP)].filter((popup) => !isInert(popup));
  return popups.at(-1) ?? around;
}

export function isInert(element: Element): boolean {
  const nearest = closestInFlatTree(element, '[inert], :modal');
  if (nearest) return nearest.hasAttribute('inert');
  // A modal dialog in a shadow root is found through the focus that it holds.
  const page = element.ownerDocument;
  return Boolean(closestInFlatTree(deepActiveElement(page), ':modal') ?? page.querySelector(':modal'));
}
