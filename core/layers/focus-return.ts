import { deepActiveElement, flatChildren, flatParent, isShown } from '../base/flat-tree.js';
import { isHtml } from '../base/nodes.js';
import { singleton } from '../base/singleton.js';
import { SizeWatch } from '../base/size-watch.js';
import { inNextFrame, later } from '../base/timing.js';
import { listenEverywhere } from '../base/windows.js';
import { isFocusable } from '../input/press-focus.js';
import { ancestry, isRenderedIn } from './containment.js';

type Reference = WeakRef<HTMLElement> | undefined;

/** Where an element stood among its siblings. */
interface Position {
  readonly parent: Reference;
  readonly self: Reference;
  readonly next: Reference;
  readonly previous: Reference;
}

interface Origin {
  readonly openers: Reference[];
  /** Of the first opener and its ancestors, up to any pop-up or dialog that it is in. */
  readonly positions: Position[];
}

const MOST_NESTED = 16;
/** Containers with a roving tab index: only one control is a tab stop, but each can take focus. */
const ROVING = '[role=toolbar], [role=menubar]';

/** Each layer's latest `FocusReturn`. It is kept after the layer closes, since a dialog outlasts the menu that opened it. */
const latest = new WeakMap<Element, FocusReturn>();

/** Watches the element that last got focus back, in case the app then removes, hides or disables it. */
class FocusLossWatch {
  #watching: AbortController | undefined;

  /** Calls `onLost` if that happens before the user's next input, and before focus moves on. */
  follow(element: HTMLElement, onLost: () => void): void {
    this.#watching?.abort();
    const own = (this.#watching = new AbortController());
    const check = (): void => {
      if (own.signal.aborted || (isShown(element) && canFocus(element))) return;
      own.abort();
      const focused = deepActiveElement(element.ownerDocument);
      if (!focused || isRenderedIn(focused, element)) onLost();
    };
    // The check waits, because a change to the page inside a ResizeObserver's callback is reported as a loop.
    const sizes = new SizeWatch(() => later(check));
    const attributes = new MutationObserver(check);
    sizes.follow(element);
    attributes.observe(element, { attributeFilter: ['disabled', 'aria-disabled'] });
    // An element that has gone before it is observed reports no size.
    inNextFrame(() => later(check));
    for (const type of ['pointerdown', 'keydown', 'focusin'] as const)
      listenEverywhere(type, () => own.abort(), { capture: true, signal: own.signal });
    own.signal.addEventListener('abort', () => {
      sizes.stop();
      attributes.disconnect();
    });
  }
}

/** Where focus goes when something closes: to its opener, else to what opened that, else to the nearest control that is left. */
export class FocusReturn {
  /** Its own origin, and then those of the pop-ups and dialogs that this was opened from. */
  readonly #origins: Origin[];

  /** `openers` is in order of preference. */
  constructor(opened: Element, openers: readonly (Element | null | undefined)[]) {
    const usable = openers.filter(
      (each): each is HTMLElement => isHtml(each) && canFocus(each) && !isRenderedIn(each, opened),
    );
    const around = [...ancestry(usable[0] ?? null)];
    const outer = around.find((each) => latest.has(each) && each.matches('dialog, [popover]'));
    const own = {
      openers: usable.map(refer),
      positions: around.slice(0, outer && around.indexOf(outer)).map(positionOf),
    };
    // Two dialogs that open each other in turn would make the list grow for ever.
    this.#origins = [own, ...(outer ? latest.get(outer)!.#origins.slice(-MOST_NESTED) : [])];
    latest.set(opened, this);
  }

  /** Moves focus, and moves it on if the app then removes what got it, as a command that deletes a row does. */
  restore(): void {
    for (const { openers, positions } of this.#origins) {
      const focused =
        openers.map((each) => each?.deref()).find((each) => each && tryFocus(each)) ?? focusNear(positions);
      if (focused) return singleton(FocusLossWatch).follow(focused, () => this.restore());
    }
  }
}

/** Focuses the first thing in `parent` that Tab would, or the last, and returns it. */
export function focusWithin(parent: Element, fromEnd: boolean = false): HTMLElement | undefined {
  const children = childrenOf(parent);
  return focusAmong(fromEnd ? children.reverse() : children, fromEnd);
}

/** Focuses the nearest control after or before an element that has nothing left to focus. */
export function focusBeside(element: Element): void {
  focusNear([...ancestry(element)].map(positionOf));
}

function focusAmong(elements: HTMLElement[], fromEnd: boolean): HTMLElement | undefined {
  for (const each of elements) {
    const isStop =
      each.tabIndex >= 0 || each.shadowRoot?.delegatesFocus || each.parentElement?.closest(ROVING);
    const focused = isStop && tryFocus(each) ? each : focusWithin(each, fromEnd);
    if (focused) return focused;
  }
  return undefined;
}

/** Looks after and then before where an element stood, and then does the same for each of its ancestors. */
function focusNear(positions: readonly Position[]): HTMLElement | undefined {
  for (const position of positions) {
    const parent = position.parent?.deref();
    if (!parent?.isConnected) continue;
    const siblings = childrenOf(parent);
    const [self, next, previous] = [position.self, position.next, position.previous].map((each) =>
      siblings.indexOf(each?.deref() as HTMLElement),
    );
    // What has been put in its place comes first.
    const start = self >= 0 ? self : previous >= 0 ? previous + 1 : position.previous ? Math.max(0, next) : 0;
    const focused =
      focusAmong(siblings.slice(start), false) ?? focusAmong(siblings.slice(0, start).reverse(), true);
    if (focused) return focused;
    if (canFocus(parent) && tryFocus(parent)) return parent;
  }
  return undefined;
}

function canFocus(element: HTMLElement): boolean {
  return isFocusable(element) || element.matches('dialog');
}

function tryFocus(element: HTMLElement): boolean {
  if (!element.isConnected || !canFocus(element) || !isShown(element)) return false;
  element.focus({ preventScroll: true });
  return isRenderedIn(deepActiveElement(element.ownerDocument), element);
}

function childrenOf(parent: Element): HTMLElement[] {
  return [...flatChildren(parent)].filter(isHtml);
}

function refer(element: Element | null): Reference {
  return element ? new WeakRef(element as HTMLElement) : undefined;
}

function positionOf(element: HTMLElement): Position {
  return {
    parent: refer(flatParent(element)),
    self: refer(element),
    next: refer(element.nextElementSibling),
    previous: refer(element.previousElementSibling),
  };
}
