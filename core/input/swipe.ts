/*
 * Who gets a finger that lands on a control: the control, or the page that scrolls. `touch-action` cannot decide that,
 * because it must be set before anyone knows what can scroll, or whether the finger will rest.
 */
import { flatParent } from '../base/flat-tree.js';
import { later } from '../base/timing.js';
import { windowOf } from '../base/windows.js';
import { GRAB_MS, SWIPE_THRESHOLD } from './thresholds.js';

/** The directions in which a control is dragged. */
export type SwipeAxis = 'x' | 'y' | 'both';

/** An overflow up to this many CSS pixels is an accident of layout, and no reason to scroll. */
const SLACK = 8;

const held = new WeakSet<EventTarget>();

/** Whether a finger has taken hold of a control. */
export function isHeld(target: EventTarget): boolean {
  return held.has(target);
}

function keepFromScrolling(event: Event): void {
  if (event.cancelable && held.has(event.currentTarget!)) event.preventDefault();
}

/**
 * Lets an element keep a finger from scrolling. Call before any touch, since browsers look for a `touchmove` listener as
 * the finger lands. It bypasses a widget's own `addEventListener`, which would add all its other listeners too.
 */
export function watchSwipes(element: HTMLElement): void {
  EventTarget.prototype.addEventListener.call(element, 'touchmove', keepFromScrolling, { passive: false });
}

/** Whether a swipe on an element would scroll anything, or `null` if the page has turned swipes off there. */
function scrolls(element: Element, axis: 'x' | 'y'): boolean | null {
  const size = axis === 'x' ? 'Width' : 'Height';
  const overflow = (each: Element): string => getComputedStyle(each).getPropertyValue(`overflow-${axis}`);
  let view: Window = windowOf(element);
  for (let each: Element | null = element; each; each = flatParent(each) ?? view.frameElement) {
    view = windowOf(each);
    const { touchAction, position } = getComputedStyle(each);
    const { scrollingElement, body }: Document = each.ownerDocument;
    if (touchAction === 'none') return null;
    const isScroller =
      each === scrollingElement
        ? !/hidden|clip/.test(overflow(each) + overflow(body))
        : /auto|scroll/.test(overflow(each));
    if (isScroller && each[`scroll${size}`] > each[`client${size}`] + SLACK) return true;
    if (position === 'fixed') break;
    // A page of another origin around this frame cannot be asked, and most pages scroll.
    if (each === scrollingElement && axis === 'y' && view.parent !== view && !view.frameElement) return true;
  }
  return view.visualViewport!.scale > 1;
}

/**
 * Decides whether a press is for `element` or for scrolling, and calls `take` if it is for the element. A mouse or a pen
 * always is. A finger is once it taps, rests, or moves along `axis` while nothing can scroll that way. If `take` returns
 * true, the page does not scroll until the pointer lifts.
 */
export function awaitSwipe(
  element: HTMLElement,
  press: PointerEvent,
  axis: SwipeAxis,
  take: () => unknown,
): void {
  if (press.pointerType === 'mouse') return void take();
  const touching = new AbortController();
  const { signal } = touching;
  let isUndecided = true;
  // Two fingers that move are a pinch.
  let isAlone = press.isPrimary;
  const decide = (isOurs: boolean): void => {
    if (isUndecided && isOurs && take()) held.add(element);
    isUndecided = false;
  };
  const follow = ({ type, pointerId, clientX, clientY }: PointerEvent): void => {
    const [across, down] = [Math.abs(clientX - press.clientX), Math.abs(clientY - press.clientY)];
    const way = across > down ? 'x' : 'y';
    if (pointerId !== press.pointerId) return void (isAlone &&= type !== 'pointerdown');
    if (type !== 'pointermove') {
      decide(type === 'pointerup');
      held.delete(element);
      touching.abort();
    } else if (isUndecided && Math.hypot(across, down) >= SWIPE_THRESHOLD)
      decide(isAlone && (axis === way || axis === 'both') && !scrolls(element, way));
  };
  // They capture, so that listeners which `take` adds to the element receive the deciding event too.
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    windowOf(element).addEventListener(type, follow, { capture: true, signal });
  // A pen is taken at once, but needs those listeners, since it scrolls a touch screen too.
  if (press.pointerType !== 'touch') return decide(true);
  const vertically = scrolls(element, 'y');
  if (vertically === null || (axis === 'both' && !vertically && !scrolls(element, 'x'))) return decide(true);
  if (press.isTrusted) element.setPointerCapture(press.pointerId);
  later(() => decide(true), GRAB_MS);
  // Chromium marks a finger that lands in a fling as uncancelable. It is there to stop the fling, and is no tap.
  const onStart = (start: Event): void => {
    for (const each of start.cancelable ? [] : start.composedPath())
      each.addEventListener('scrollend', () => decide(false), { signal });
  };
  element.addEventListener('touchstart', onStart, { signal });
}
