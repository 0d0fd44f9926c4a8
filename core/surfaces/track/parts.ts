import { isHtml, isTag } from '../../base/nodes.js';
import { UNPAINTED_CLASS } from '../../page/engine-parts.js';
import type { Stacking } from '../plan/painted-areas.js';
import type { Part } from './page-node.js';
import { readStacking } from './layout-style.js';

/** How many elements of a widget-free subtree are measured. The rest are taken to lie inside those. */
const MAX_PARTS = 48;

function childrenOf(element: Element): Iterable<Element> {
  if (!isHtml(element) || element.className === UNPAINTED_CLASS) return [];
  const assigned = isTag(element, 'slot') ? element.assignedElements() : [];
  return assigned.length > 0 ? assigned : element.children;
}

/** The elements inside content, or `null` if there are none. Those that `skips` names are left out. Reads style. */
export function listParts(
  content: Element,
  outer: Stacking,
  skips: (element: Element) => boolean,
): Part[] | null {
  if (!content.firstElementChild && !isTag(content, 'slot')) return null;
  const parts: Part[] = [];
  const visit = (parent: Element, above: Stacking): void => {
    for (const element of childrenOf(parent)) {
      if (parts.length >= MAX_PARTS) return;
      if (skips(element)) continue;
      const style = readStacking(getComputedStyle(element), above);
      parts.push({ element, style });
      visit(element, style);
    }
  };
  visit(content, outer);
  return parts.length > 0 ? parts : null;
}
