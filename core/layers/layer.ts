import { deepActiveElement } from '../base/flat-tree.js';
import { singleton } from '../base/singleton.js';
import { home } from '../base/windows.js';
import { focusableInPath } from '../input/press-focus.js';
import { isRenderedIn, shadowRootsAround } from './containment.js';
import { closeWhatFocusLeft, Dismissal } from './dismissal.js';
import { dropSecondClick, watchDoubleClicks } from './double-click.js';
import { FocusReturn } from './focus-return.js';
import { isPopup, type LayerKind, layerStack, type StackEntry } from './stack.js';

export interface LayerOptions {
  readonly kind: Exclude<LayerKind, 'native'>;
  /** The button or field that it belongs to. A press or focus there is not outside. */
  readonly owner?: Element | undefined;
  /** Where focus goes back to. Defaults to what has it now, and then to the owner. */
  readonly opener?: Element | null | undefined;
}

/** A widget's place in the stack of what is open. The widget shows and hides its element, and tells this when it does. */
export class Layer {
  #entry: StackEntry | undefined;
  #listening: AbortController | undefined;
  /** The latest `blur` or `focusout` in it or on its origin. */
  #departure: Event | undefined;

  /** `dismiss` is called when the user asks for it to close. */
  constructor(
    private readonly element: HTMLElement,
    private readonly dismiss: (cause: 'escape' | 'outside') => void,
  ) {}

  get isOpen(): boolean {
    return this.#entry !== undefined;
  }

  /** Puts it on top. Call before focus moves into it. */
  open({ kind, owner, opener }: LayerOptions): void {
    if (this.#entry) return;
    const { element, dismiss } = this;
    const page = element.ownerDocument;
    const focused = deepActiveElement(page);
    const openers = kind === 'tooltip' ? [] : [opener, focused, clickedControl(), owner];
    const focusReturn = new FocusReturn(element, openers);
    const origin = opener ?? focused ?? owner;
    this.#entry = { kind, element, owner, origin, dismiss, restoreFocus: () => focusReturn.restore() };
    layerStack().push(this.#entry);
    // From its first use on, it listens for what closes a layer.
    singleton(Dismissal);
    watchDoubleClicks();
    if (kind === 'dialog' || kind === 'modeless') dropSecondClick();
    if (!isPopup(this.#entry)) return;
    const { signal } = (this.#listening = new AbortController());
    for (const each of [element, origin])
      for (const type of ['blur', 'focusout'])
        each?.addEventListener(type, (event) => (this.#departure = event), { capture: true, signal });
    // The window gets no event when focus moves within a shadow root.
    for (const root of new Set([...shadowRootsAround(element), ...shadowRootsAround(owner)]))
      root.addEventListener('focusin', () => closeWhatFocusLeft(page), { capture: true, signal });
  }

  /** Takes it out of the stack. Focus goes back if it is inside, or if nothing has it. */
  close(): void {
    const entry = this.#entry;
    if (!entry) return;
    this.leave();
    // Nothing has focus while it is on its way elsewhere, as when an app closes a list of hints on `blur`.
    if (this.#departure?.eventPhase) return;
    const focused = deepActiveElement(this.element.ownerDocument);
    // The browser gives a dialog's focus back itself, but does nothing if the opener is then removed.
    const isBack = entry.kind !== 'popup' && focused === entry.origin;
    if (isBack || !focused || isRenderedIn(focused, this.element)) entry.restoreFocus!();
  }

  /** Takes it out of the stack, and leaves focus alone. */
  leave(): void {
    const entry = this.#entry;
    if (!entry) return;
    this.#entry = undefined;
    this.#listening?.abort();
    layerStack().remove(entry);
    singleton(Dismissal).noteClosing(entry);
    if (entry.kind !== 'tooltip') dropSecondClick(isPopup(entry) ? entry.element : undefined);
  }
}

/** The control whose click is being dispatched. Safari does not focus a clicked button, so focus cannot tell. */
function clickedControl(): Element | undefined {
  return home.event?.type === 'click' ? focusableInPath(home.event) : undefined;
}
