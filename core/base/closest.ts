import { flatParent } from './flat-tree.js';

/** Like `Element.closest`, but through slots and out of shadow roots. */
export function closestInFlatTree(element: Element | null, selector: string): HTMLElement | null {
  let each = element;
  while (each && !each.matches(selector)) each = flatParent(each);
  return each as HTMLElement | null;
}
