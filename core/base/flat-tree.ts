import { isElement, isShadowRoot, isTag } from './nodes.js';
import { activeDocument } from './windows.js';

/** By host. A closed one is known once something inside it has looked for its parent. */
const shadowRoots = new WeakMap<Element, ShadowRoot>();

/** The parent in the tree that is rendered: through slots and out of shadow roots. */
export function flatParent(element: Element): Element | null {
  const parent = element.assignedSlot ?? element.parentNode;
  if (isShadowRoot(parent)) {
    shadowRoots.set(parent.host, parent);
    return parent.host;
  }
  return isElement(parent) ? parent : null;
}

export function flatChildren(element: Element): Iterable<Node> {
  if (isTag(element, 'slot')) {
    const assigned = element.assignedNodes();
    if (assigned.length > 0) return assigned;
  }
  return (element.shadowRoot ?? element).childNodes;
}

/** The nearest `lang` attribute, through shadow roots. */
export function languageOf(element: Element): string {
  const declared = element.closest('[lang]');
  if (declared) return declared.getAttribute('lang')!;
  const root = element.getRootNode();
  return isShadowRoot(root) ? languageOf(root.host) : '';
}

/** The focused element, through shadow roots, or `null` if nothing in that document has focus. */
export function deepActiveElement(page: Document = activeDocument()): HTMLElement | null {
  let active = page.activeElement;
  for (let inner; active && (inner = (active.shadowRoot ?? shadowRoots.get(active))?.activeElement);)
    active = inner;
  return active === page.body ? null : (active as HTMLElement | null);
}

/** The parent of a node, or the host of a shadow root. */
export function parentOrHost(node: Node): Node | null {
  return isShadowRoot(node) ? node.host : node.parentNode;
}

/** Like `contains`, but also through shadow roots. */
export function isWithin(node: Node | null, container: Node): boolean {
  return node !== null && (node === container || isWithin(parentOrHost(node), container));
}

/** Whether an event that reaches the window is for `element`. The window sees no further than a closed shadow root's host. */
export function passesThrough(event: Event, element: Element): boolean {
  const path = event.composedPath();
  let seen: Node = element;
  for (let each: Node | null = element; each; each = parentOrHost(each))
    if (isShadowRoot(each) && each.mode === 'closed') seen = each.host;
  return seen === element ? path.includes(element) : path[0] === seen;
}

/** Whether it is rendered and visible. Reads style. */
export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true, checkVisibilityCSS: true });
}
