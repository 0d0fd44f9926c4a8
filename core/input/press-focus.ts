import { deepActiveElement } from '../base/flat-tree.js';
import { isHtml } from '../base/nodes.js';
import { engine } from '../engine/engine.js';

const NATIVE = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable]';

/** Whether an element's markup lets it take focus. It may still be hidden or inert. */
export function isFocusable(element: Element): boolean {
  if (element.matches(':disabled, [type=hidden], [contenteditable=false]')) return false;
  if (element.shadowRoot?.delegatesFocus) return element.ariaDisabled !== 'true';
  return element.hasAttribute('tabindex') || element.matches(NATIVE);
}

/** The innermost focusable element that an event passes through. It is the one that a click would focus. */
export function focusableInPath(event: Event): HTMLElement | undefined {
  return event.composedPath().filter(isHtml).find(isFocusable);
}

/** Gives focus to what a finger or a pen drags. Browsers do this only for a mouse. */
export function focusFromDrag(element: HTMLElement, press: PointerEvent): void {
  // The press has no path left if its drag has waited to see where the finger goes.
  if (press.pointerType !== 'mouse') (focusableInPath(press) ?? element).focus({ preventScroll: true });
}

/** Drops focus after a tap on a widget that cannot take it. Every browser does this for a mouse, but not for a finger. */
export function blurFromTap(release: PointerEvent): void {
  if (release.pointerType === 'mouse' || focusableInPath(release)) return;
  const path = release.composedPath().filter(isHtml);
  const isOnWidget = path.some((element) => engine().scene.has(element));
  if (isOnWidget && !path.some((element) => element.matches('label, :popover-open')))
    deepActiveElement()?.blur();
}
