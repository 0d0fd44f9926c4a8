import { deepActiveElement } from '../base/flat-tree.js';
import { singleton } from '../base/singleton.js';
import { ancestry, isRenderedIn, shadowRootsAround } from './containment.js';

/**
 * - `popup`: a menu, a list or a panel. Escape, a press outside and focus outside close it.
 * - `dialog`: Escape asks it to close, once the page has had its turn. So does a click outside, if it wants that.
 * - `tooltip`, `toast`: only Escape closes it. Presses go to the layer below.
 * - `modeless`: a dialog that the user works beside. The stack only gives focus back when it closes.
 * - `native`: the page's own modal dialog, popover or select's picker, or an element in full screen. The browser closes it.
 */
export type LayerKind = 'popup' | 'dialog' | 'tooltip' | 'toast' | 'modeless' | 'native';

/** One open pop-up, dialog, tooltip or toast. */
export interface StackEntry {
  readonly kind: LayerKind;
  readonly element: HTMLElement;
  /** The button or field that it belongs to. A press or focus there is not outside. */
  readonly owner?: Element | undefined;
  /** What had focus as it opened. */
  readonly origin?: Element | null;
  dismiss?(cause: 'escape' | 'outside'): void;
  /** Gives focus back to where it came from. */
  restoreFocus?(): void;
}

/** Matches the layers that the browser closes. A manual popover is none, since neither Escape nor a press closes it. */
const NATIVE = ':modal, :fullscreen, :popover-open:not([popover=manual i]), :is(select:open)';

export function isPopup({ kind }: StackEntry): boolean {
  return kind === 'popup';
}

/** What is open in all windows, in the order in which it opened. `Dismissal` decides what closes it. */
class LayerStack {
  /** From the bottom up. */
  #entries: StackEntry[] = [];

  push(entry: StackEntry): void {
    this.#findNativeLayers(entry.element.ownerDocument, entry);
    this.#entries.push(entry);
  }

  remove(entry: StackEntry): void {
    const rest = this.#entries.filter((each) => each !== entry);
    this.#entries = rest.every(({ kind }) => kind === 'native') ? [] : rest;
  }

  /** The kit's own layers, from the top down. It reads nothing from the page. */
  ownLayers(): StackEntry[] {
    return this.#entries.filter(({ kind }) => kind !== 'native').reverse();
  }

  /** All layers of one document, from the top down. There are none unless one is the kit's. */
  layersOf(page: Document): StackEntry[] {
    if (this.#entries.length > 0) this.#findNativeLayers(page);
    return this.#entries
      .filter(({ kind, element }) => kind !== 'modeless' && element.ownerDocument === page)
      .reverse();
  }

  /** Whether an element is in a layer, in its owner, or in something that was opened from it. */
  holds(layer: StackEntry, element: Element | null): boolean {
    if (isRenderedIn(element, layer.element) || isRenderedIn(element, layer.owner)) return true;
    // The opener of a native layer is unknown, so it counts as opened from every layer below it.
    const isFromLayer = ({ kind, origin }: StackEntry): boolean =>
      kind === 'native' || isRenderedIn(origin ?? null, layer.element);
    return this.#entries
      .slice(this.#entries.indexOf(layer) + 1)
      .some((above) => isFromLayer(above) && this.holds(above, element));
  }

  /**
   * Drops the native layers that have closed, and puts new ones on top. They are searched for, because no event tells of
   * every dialog and popover that opens.
   */
  #findNativeLayers(page: Document, opening?: StackEntry): void {
    this.#entries = this.#entries.filter(({ kind, element }) => kind !== 'native' || element.matches(NATIVE));
    const known = opening ? [...this.#entries, opening] : this.#entries;
    const near = [deepActiveElement(page), ...known.flatMap(({ element, owner }) => [element, owner])].filter(
      (each): each is Element => each?.ownerDocument === page,
    );
    const roots = new Set<ParentNode>([page, ...near.flatMap((each) => [...shadowRootsAround(each)])]);
    const found = new Set([
      ...near.flatMap((each) => [...ancestry(each)].filter((above) => above.matches(NATIVE)).reverse()),
      ...[...roots].flatMap((root) => [...root.querySelectorAll<HTMLElement>(NATIVE)]),
    ]);
    for (const { element } of known) found.delete(element);
    for (const element of found) this.#entries.push({ kind: 'native', element });
  }
}

export function layerStack(): LayerStack {
  return singleton(LayerStack);
}
