import { home } from '../base/windows.js';

/**
 * Older Firefox takes its class from a custom element that moves to another window, but still runs its callbacks.
 * Call this first in those. It gives the class back, also to the elements inside, which the callback may use.
 */
export function restoreClass(element: Element): void {
  if (hasLostClass(element)) restoreWithin(element);
}

const hasLostClass = (element: Element): boolean => element.constructor.name === 'HTMLElement';

function restoreWithin(element: Element): void {
  const kind = home.customElements.get(element.localName);
  if (kind && hasLostClass(element) && element.matches(':defined'))
    Object.setPrototypeOf(element, kind.prototype as object);
  for (const child of [...element.children, ...(element.shadowRoot?.children ?? [])]) restoreWithin(child);
}
