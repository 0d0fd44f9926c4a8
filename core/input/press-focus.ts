import { deepActiveElement } from '../base/flat-tree.js';
import { isHtml } from '../base/nodes.js';
import { listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';

const NATIVE = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable]';

/** By its markup. It may still be hidden or inert. */
export function isFocusable(element: Element): boolean {
  if (element.matches(':disabled, [type=hidden], [contenteditable=false]')) return false;
  if (element.shadowRoot?.delegatesFocus) return element.ariaDisabled !== 'true';
  return element.hasAttribute('tabindex') || element.matches(NATIVE);
}

/*
 * A press focuses the nearest focusable ancestor, or else nothing. Browsers do this for a mouse, but not for a
 * finger that drags, and not all of them for a tap on nothing.
 */

/** A press has no path left if its drag has waited to see where the finger goes. */
export function focusFromDrag(element: HTMLElement, press: PointerEvent): void {
  if (press.pointerType !== 'mouse')
    (pathOf(press).find(isFocusable) ?? element).focus({ preventScroll: true });
}

let watchesTaps = false;

export function watchTaps(): void {
  if (!watchesTaps) listenEverywhere('pointerup', focusFromTap);
  watchesTaps = true;
}

function focusFromTap(release: PointerEvent): void {
  if (release.pointerType === 'mouse') return;
  const path = pathOf(release);
  const keepsFocus = (element: HTMLElement): boolean =>
    isFocusable(element) || element.matches('label, :popover-open');
  if (path.some((element) => engine().scene.nodes.has(element)) && !path.some(keepsFocus))
    deepActiveElement()?.blur();
}

function pathOf(event: Event): HTMLElement[] {
  return event.composedPath().filter(isHtml);
}
