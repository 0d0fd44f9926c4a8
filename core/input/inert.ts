import { closestInFlatTree } from '../base/closest.js';
import { deepActiveElement } from '../base/flat-tree.js';

/** Whether an element gets no input, because it is inside an `inert` element or behind a modal dialog. */
export function isInert(element: Element): boolean {
  const nearest = closestInFlatTree(element, '[inert], :modal');
  if (nearest) return nearest.hasAttribute('inert');
  // A modal dialog in a shadow root is found through the focus that it holds.
  const page = element.ownerDocument;
  return Boolean(closestInFlatTree(deepActiveElement(page), ':modal') ?? page.querySelector(':modal'));
}
