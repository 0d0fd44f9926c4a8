import { closestInFlatTree } from '../base/closest.js';
import { deepActiveElement } from '../base/flat-tree.js';
import { isTag } from '../base/nodes.js';
import { later } from '../base/timing.js';
import { activeDocument, home, inEveryWindow } from '../base/windows.js';
import { afterDispatch } from '../input/default-action.js';
import { keepKey, keepKeyAtTarget } from '../input/keep-key.js';
import { isComposing, keyOf } from '../input/keys.js';
import { isOnBlank, isRenderedIn, targetOf } from './containment.js';
import { isPopup, layerStack, type StackEntry } from './stack.js';

/** Gives Escape, a press outside and a move of focus to the layer that they are meant for. It listens from when it is made. */
export class Dismissal {
  /** The latest press of Escape was for a layer, so its repeats must not go on to close the next. */
  #wasEscapeTaken = false;
  /** Aborts at the next press or key, which removes the listeners that wait for the later events of this one. */
  #input = new AbortController();
  /** A pop-up that another listener closed during a press, before `#onPress` received that press. */
  #closedEarly: { readonly layer: StackEntry; readonly during: Event } | undefined;

  constructor() {
    inEveryWindow((view, signal) => {
      const options = { capture: true, signal };
      view.addEventListener('keydown', (event) => this.#onKey(event, view), options);
      view.addEventListener('pointerdown', (event) => this.#onPress(event, view), options);
      view.addEventListener('focusin', () => closeWhatFocusLeft(view.document), options);
      view.addEventListener('fullscreenchange', () => closeBehindFullScreen(view.document), options);
      // Of a press in an iframe, the window receives only its own `blur`.
      const onBlur = (): unknown =>
        isTag(deepActiveElement(view.document), 'iframe') && closeWhatFocusLeft(view.document);
      view.addEventListener('blur', () => later(onBlur), { signal });
    });
  }

  /** Call as a layer closes. A select closes its own list on a press elsewhere, and that press must close nothing more. */
  noteClosing(layer: StackEntry): void {
    const during = home.event;
    if (during?.type !== 'pointerdown' || during.eventPhase !== Event.CAPTURING_PHASE || !isPopup(layer))
      return;
    this.#closedEarly = { layer, during };
    later(() => (this.#closedEarly = undefined));
  }

  #startInput(): AbortSignal {
    this.#input.abort();
    return (this.#input = new AbortController()).signal;
  }

  #onKey(event: KeyboardEvent, view: Window): void {
    const signal = this.#startInput();
    if (isComposing(event)) return keepDialogOpen(targetOf(event), signal);
    if (keyOf(event) !== 'Escape' || event.defaultPrevented) return;
    if (event.repeat && this.#wasEscapeTaken) return keepKey(event);
    const [top, below] = layerStack().layersOf(view.document);
    this.#wasEscapeTaken = Boolean(top?.dismiss);
    if (!top?.dismiss) return;
    if (top.kind === 'tooltip') {
      keepKeyAtTarget(event);
      top.dismiss('escape');
    } else if (top.kind !== 'dialog') escapeFromPopup(event, top, signal);
    // A lone modal dialog is left to the browser. Of several that opened with no input between them, it would close all.
    else if (event.isTrusted && (below || !top.element.matches(':modal')))
      afterDispatch(event, () => {
        event.preventDefault();
        top.dismiss!('escape');
      });
  }

  #onPress(press: PointerEvent, view: Window): void {
    const signal = this.#startInput();
    const page = view.document;
    const target = targetOf(press);
    const early = this.#closedEarly?.during === press ? [this.#closedEarly.layer] : [];
    const layers = [...early, ...layerStack().layersOf(page)].filter(
      ({ kind }) => kind !== 'tooltip' && kind !== 'toast',
    );
    for (const layer of layerStack().ownLayers())
      if (isPopup(layer) && layer.element.ownerDocument !== page) layer.dismiss!('outside');
    const [top] = layers;
    if (top?.kind === 'dialog') return clickOutsideDialog(top, target, view, signal);

    const closing: StackEntry[] = [];
    for (const [index, layer] of layers.entries()) {
      if (!isPopup(layer) || isPressed(layer, target)) break;
      closing.push(layer);
      // A menu and its submenus count as one.
      if (layer.element.role !== 'menu' || layers[index + 1]?.element.role !== 'menu') break;
    }
    if (closing.length === 0) return;
    const options = { capture: true, once: true, signal };
    const close = (): void => closing.forEach((layer) => layer.dismiss!('outside'));
    // A finger counts as it lifts, since it may only be scrolling or zooming.
    if (press.pointerType === 'touch') view.addEventListener('pointerup', close, options);
    else close();
    view.addEventListener('mousedown', (event) => keepFocus(event, closing.at(-1)!), options);
    if (isTag(target, 'dialog')) keepDialogOpen(target, signal);
  }
}

/** Whether Escape would go to one of the kit's pop-ups, tooltips or toasts. */
export function isEscapeTaken(): boolean {
  const [top] = layerStack().layersOf(activeDocument());
  return top !== undefined && top.kind !== 'native' && top.kind !== 'dialog';
}

/** For a gamepad's Cancel and a remote's Back. Closes the top layer if it is a pop-up or toast, and returns whether it did. */
export function dismissPopup(): boolean {
  const top = layerStack()
    .layersOf(activeDocument())
    .find(({ kind }) => kind !== 'tooltip');
  if (!top || !(isPopup(top) || top.kind === 'toast')) return false;
  top.dismiss!('escape');
  return true;
}

/** Closes each pop-up that does not hold the focused element. */
export function closeWhatFocusLeft(page: Document): void {
  const focused = deepActiveElement(page);
  const isLeft = (layer: StackEntry): boolean =>
    isPopup(layer) && layer.element.ownerDocument === page && !layerStack().holds(layer, focused);
  // The first test spares a search of the page for each move inside a menu.
  if (!focused || !layerStack().ownLayers().some(isLeft)) return;
  for (const layer of layerStack().layersOf(page).filter(isLeft)) layer.dismiss!('outside');
}

/** Closes the pop-ups that an element in full screen covers. They would be hidden, and still take the next Escape. */
function closeBehindFullScreen(page: Document): void {
  const { fullscreenElement } = page;
  if (!fullscreenElement) return;
  for (const layer of layerStack().ownLayers())
    if (
      isPopup(layer) &&
      layer.element.ownerDocument === page &&
      !isRenderedIn(fullscreenElement, layer.element)
    )
      layer.dismiss!('outside');
}

/** Closes a pop-up on Escape. Its controls get the key first, to cancel a drag or typing, and the page around it never does. */
function escapeFromPopup(event: KeyboardEvent, layer: StackEntry, signal: AbortSignal): void {
  const target = targetOf(event);
  const around = [layer.element, layer.owner].filter((each) => isRenderedIn(target, each));
  const onArrival = (arrived: Event): void => {
    if (arrived !== event || event.defaultPrevented) return;
    keepKey(event);
    layer.dismiss!('escape');
  };
  for (const each of around.length > 0 ? around : [target])
    each?.addEventListener('keydown', onArrival, { signal });
}

/** Whether a press is inside a pop-up. Its `popovertarget` button counts, since that closes the popover itself. */
function isPressed({ element, owner }: StackEntry, target: HTMLElement | null): boolean {
  const invoked = target?.closest<HTMLButtonElement>('button, input')?.popoverTargetElement;
  return invoked === element || isRenderedIn(target, element) || isRenderedIn(target, owner);
}

/** Keeps a press on blank page from taking away the focus that the closed pop-up has just given back. */
function keepFocus(press: MouseEvent, closed: StackEntry): void {
  const page = closed.element.ownerDocument;
  if (!deepActiveElement(page)) closed.restoreFocus!();
  const focused = deepActiveElement(page);
  if (focused && isOnBlank(press, focused)) press.preventDefault();
}

/** Dismisses a dialog if both press and release are outside it: a drag out of a dialog also clicks the backdrop. */
function clickOutsideDialog(
  layer: StackEntry,
  pressed: Element | null,
  view: Window,
  signal: AbortSignal,
): void {
  // The backdrop is hit as the dialog itself.
  const isOutside = (target: Element | null): boolean =>
    target === layer.element || !layerStack().holds(layer, target);
  const onClick = (click: MouseEvent): void => {
    if (isOutside(targetOf(click))) afterDispatch(click, () => layer.dismiss!('outside'));
  };
  if (isOutside(pressed)) view.addEventListener('click', onClick, { capture: true, once: true, signal });
}

/** Keeps the browser from closing a dialog for a press or key that was meant for something above it. */
function keepDialogOpen(inside: Element | null, signal: AbortSignal): void {
  const dialog = closestInFlatTree(inside, 'dialog');
  if (!dialog) return;
  const over = new AbortController();
  const options = { capture: true, signal: AbortSignal.any([signal, over.signal]) };
  const refuse = (event: Event): void => {
    if (event.target !== dialog || !event.cancelable) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  dialog.addEventListener('cancel', refuse, options);
  for (const type of ['click', 'keyup', 'pointercancel'])
    dialog.addEventListener(type, () => later(() => over.abort()), options);
}
