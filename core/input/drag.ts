import { flatParent, isShown } from '../base/flat-tree.js';
import { isTag } from '../base/nodes.js';
import type { Point } from '../base/rect.js';
import { windowOf } from '../base/windows.js';
import type { Gesture } from '../edits/edit.js';
import { engine } from '../engine/engine.js';
import { keepKey } from './keep-key.js';
import { keyOf } from './keys.js';
import { editOf } from './open-edits.js';
import { focusFromDrag, isFocusable } from './press-focus.js';
import { awaitSwipe, type SwipeAxis, watchSwipes } from './swipe.js';
import { DRAG_THRESHOLD } from './thresholds.js';

export interface DragHandlers {
  /** Holds `move` back until the pointer has gone further than it does in a click. */
  readonly threshold?: boolean;
  /** `point` is in the element's own CSS pixels. */
  move(point: Point, event: PointerEvent): void;
  /** The pointer was released. Without this, a control with a `FormValue` commits its edit. */
  end?(): void;
  /**
   * Escape was pressed, the browser took the pointer for scrolling, or the control was disabled, reset or removed.
   * Without this, a control with a `FormValue` reverts its edit.
   */
  cancel?(): void;
}

export interface DragOptions {
  /**
   * The axis along which the element is dragged. A finger drags the element if it rests on it first, or if it swipes
   * along this axis and nothing around can scroll that way. Any other swipe scrolls. For a finger, `start` is called
   * only once that is decided, or on a tap.
   */
  readonly swipe: SwipeAxis;
}

export interface Drag {
  end(): void;
  cancel(): void;
}

/** Older WebKit has no `currentCSSZoom`. */
function zoomOf(element: Element | null): number {
  return element
    ? (element.currentCSSZoom ?? Number(getComputedStyle(element).zoom) * zoomOf(flatParent(element)))
    : 1;
}

/** Where a pointer event is in the padding box of its target, with every transform and zoom undone. */
export function localPoint(event: MouseEvent, target: Element): Point {
  const zoom = zoomOf(target);
  return { x: event.offsetX / zoom, y: event.offsetY / zoom };
}

/** The elements whose latest press has passed the threshold. */
const moved = new WeakSet<Element>();

/** Whether the latest press on an element became a drag, so that the `click` which ends it is not meant as one. */
export function wasDragged(element: Element): boolean {
  return moved.has(element);
}

/** Follows the pointer of a `pointerdown` event wherever it goes, over iframes too, until it is released. */
export function startDrag(element: HTMLElement, press: PointerEvent, handlers: DragHandlers): Drag {
  const { pointerId } = press;
  const running = new AbortController();
  const { signal } = running;
  const finish = (outcome: 'end' | 'cancel'): void => {
    if (signal.aborted) return;
    running.abort();
    if (element.hasPointerCapture(pointerId)) element.releasePointerCapture(pointerId);
    handlers[outcome]?.();
  };
  const listen = (type: string, handle: (event: PointerEvent) => void): void => {
    const filtered = (event: Event): void => {
      if ((event as PointerEvent).pointerId === pointerId) handle(event as PointerEvent);
    };
    element.addEventListener(type, filtered, { signal });
  };
  const onKey = (event: KeyboardEvent): void => {
    if (keyOf(event) !== 'Escape') return;
    keepKey(event);
    finish('cancel');
  };

  moved.delete(element);
  if (isFocusable(element)) focusFromDrag(element, press);
  // A dispatched event has no real pointer to capture.
  if (press.isTrusted && !element.hasPointerCapture(pointerId)) element.setPointerCapture(pointerId);
  listen('pointermove', (event) => {
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= DRAG_THRESHOLD)
      moved.add(element);
    if (!handlers.threshold || moved.has(element)) handlers.move(localPoint(event, element), event);
  });
  listen('pointerup', () => finish('end'));
  listen('lostpointercapture', () => finish('end'));
  listen('pointercancel', () => finish('cancel'));
  // WebKit goes on to select whatever a captured pointer passes.
  element.ownerDocument.addEventListener('selectstart', (event) => event.preventDefault(), { signal });
  windowOf(element).addEventListener('keydown', onKey, { signal, capture: true });
  return { end: () => finish('end'), cancel: () => finish('cancel') };
}

const drags = new WeakMap<Element, Drag>();

/**
 * Calls `start` for each press of the main button, a pen or a finger on an element that is not disabled. If it returns
 * handlers, they follow that pointer. For a finger, give `swipe`, or else give the element a `touch-action`.
 */
export function drag(
  element: HTMLElement,
  start: (point: Point, event: PointerEvent) => DragHandlers | void,
  options?: DragOptions,
): void {
  const isOff = (): boolean => !element.isConnected || engine().scene.isDisabled(element);
  /** Returns whether a drag has begun. */
  const begin = (point: Point, press: PointerEvent): boolean => {
    const handlers = !drags.has(element) && !isOff() && start(point, press);
    if (!handlers) return false;
    const edit = editOf(element);
    const gesture: Gesture = {
      isDrag: true,
      stop: (reverts) => drags.get(element)?.[reverts ? 'cancel' : 'end'](),
    };
    const finish = (outcome: 'end' | 'cancel') => (): void => {
      drags.delete(element);
      edit?.release(gesture);
      if (handlers[outcome]) handlers[outcome]();
      else edit?.[outcome === 'end' ? 'commit' : 'revert']();
    };
    // A listener for the press's own `input` may have removed or disabled it.
    if (isOff()) {
      finish('end')();
      return false;
    }
    // A control that has just been hidden has no box for the pointer to be in.
    const move: DragHandlers['move'] = (to, next) => (!edit || isShown(element)) && handlers.move(to, next);
    const { threshold } = handlers;
    edit?.begin(gesture);
    drags.set(
      element,
      startDrag(element, press, { threshold, move, end: finish('end'), cancel: finish('cancel') }),
    );
    return true;
  };

  if (options) watchSwipes(element);
  // Inside a link or a draggable element, the browser would take the pointer for its own drag.
  element.addEventListener('dragstart', (event) => drags.has(element) && event.preventDefault());
  element.addEventListener('pointerdown', (event) => {
    if (drags.has(element)) return;
    moved.delete(element);
    if (event.button !== 0 || event.defaultPrevented || isOff()) return;
    // A press in a control's open text field is for the caret.
    if (isTag(event.composedPath()[0], 'input') && editOf(element)?.isOpen) return;
    const point = pressPoint(event, element);
    if (options) awaitSwipe(element, event, options.swipe, () => begin(point, event));
    else begin(point, event);
  });
}

/** Until the pointer is captured, offsets count from whichever child was hit. */
function pressPoint(press: PointerEvent, element: HTMLElement): Point {
  if (press.composedPath()[0] === element) return localPoint(press, element);
  const { x, y, width, height } = element.getBoundingClientRect();
  return {
    x: ((press.clientX - x) * element.offsetWidth) / width - element.clientLeft,
    y: ((press.clientY - y) * element.offsetHeight) / height - element.clientTop,
  };
}

export function isDragged(element: Element): boolean {
  return drags.has(element);
}

export function cancelDrag(element: Element): void {
  drags.get(element)?.cancel();
}
