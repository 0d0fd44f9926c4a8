import { isHtml, isTag } from '../../base/nodes.js';
import { UNPAINTED_CLASS } from '../../page/engine-parts.js';
import { stackLevel } from '../../page/measure.js';
import type { Stacking } from '../plan/layout-node.js';
import type { InnerElement } from './page-reader.js';

/** How many descendants of one node are measured. The rest are taken to lie inside those. */
const MAX_INNER_ELEMENTS = 48;

function childrenOf(element: Element): Iterable<Element> {
  if (!isHtml(element) || element.className === UNPAINTED_CLASS) return [];
  const assigned = isTag(element, 'slot') ? element.assignedElements() : [];
  return assigned.length > 0 ? assigned : element.children;
}

/** The outermost positioned element decides how all that is inside it stacks, unless a negative z-index escapes it. */
export function readStacking(computed: CSSStyleDeclaration, outer: Stacking): Stacking {
  const own = stackLevel(computed);
  return {
    zIndex: outer.zIndex === 0 && own !== null && own < 0 ? own : (outer.zIndex ?? own),
    floats: outer.floats || computed.float !== 'none',
    hasPositiveZIndex: own !== null && own > 0,
  };
}

/** Lists the first descendants of `root` in document order, or returns `null` if it has none. Reads style. */
export function readInnerElements(
  root: Element,
  outer: Stacking,
  widgets: { has(element: Element): boolean },
): InnerElement[] | null {
  if (!root.firstElementChild && !isTag(root, 'slot')) return null;
  const found: InnerElement[] = [];
  const visit = (parent: Element, above: Stacking, isParentInWidget: boolean): void => {
    for (const element of childrenOf(parent)) {
      if (found.length >= MAX_INNER_ELEMENTS) return;
      const style = readStacking(getComputedStyle(element), above);
      const inWidget = isParentInWidget || widgets.has(element);
      found.push({ element, style, inWidget });
      visit(element, style, inWidget);
    }
  };
  visit(root, outer, false);
  return found.length > 0 ? found : null;
}
