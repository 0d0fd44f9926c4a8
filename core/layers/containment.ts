import { flatParent, parentOrHost } from '../base/flat-tree.js';
import { isHtml, isShadowRoot } from '../base/nodes.js';
import { focusableInPath } from '../input/press-focus.js';

/** An element, and then all that it is rendered in. */
export function* ancestry(element: Element | null): Generator<HTMLElement> {
  for (let each = element; each; each = flatParent(each)) yield each as HTMLElement;
}

/** The shadow roots that an element is in, from the inside out. */
export function* shadowRootsAround(element: Element | undefined): Generator<ShadowRoot> {
  for (let each: Node | null = element ?? null; each; each = parentOrHost(each))
    if (isShadowRoot(each)) yield each;
}

/** Whether `element` is `container`, or is rendered in it. The host of a closed shadow root stands for all that is in there. */
export function isRenderedIn(element: Element | null, container: Element | undefined): boolean {
  if (!element || !container) return false;
  for (const each of ancestry(element)) if (each === container) return true;
  return [...shadowRootsAround(container)].some(
    ({ mode, host }) => mode === 'closed' && host.contains(element),
  );
}

/** The element that an event is for, as far in as its listener can see. */
export function targetOf(event: Event): HTMLElement | null {
  return event.composedPath().find(isHtml) ?? null;
}

/** Whether a press would take focus from `focused` and give it to no control: to nothing, or to a box around it, such as a dialog. */
export function isOnBlank(press: Event, focused: Element): boolean {
  const next = focusableInPath(press);
  return !next || (next !== focused && isRenderedIn(focused, next));
}
