/* What is open, from the bottom up, in all windows. `dismissal.ts` decides what closes it. */
import { deepActiveElement } from '../base/flat-tree.js';
import { ancestry, isRenderedIn, shadowRootsAround } from './containment.js';

/**
 * - `popup`: a menu, a list or a panel. Escape, a press outside and focus outside close it.
 * - `dialog`: Escape asks it to close, once the page has had its turn. So does a click outside, if it wants that.
 * - `tooltip`, `toast`: only Escape closes it. Presses go to the layer below.
 * - `modeless`: a dialog that the user works beside. Only its focus is looked after.
 * - `native`: the page's own modal dialog, popover or select's picker, or an element in full screen. The browser closes it.
 */
export type LayerKind = 'popup' | 'dialog' | 'tooltip' | 'toast' | 'modeless' | 'native';

export interface Entry {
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

/** A manual popover is not among them, since neither Escape nor a press closes it. */
const NATIVE = ':modal, :fullscreen, :popover-open:not([popover=manual i]), :is(select:open)';

let entries: Entry[] = [];

export function isPopup({ kind }: Entry): boolean {
  return kind === 'popup';
}

export function push(entry: Entry): void {
  catchUp(entry.element.ownerDocument, entry);
  entries.push(entry);
}

export function remove(entry: Entry): void {
  entries = entries.filter((each) => each !== entry);
  if (entries.every(({ kind }) => kind === 'native')) entries = [];
}

/** The kit's own layers, from the top down. It reads nothing from the page. */
export function ownLayers(): Entry[] {
  return entries.filter(({ kind }) => kind !== 'native').reverse();
}

/** All layers of one document, from the top down. There are none unless one is the kit's. */
export function layersOf(page: Document): Entry[] {
  if (entries.length > 0) catchUp(page);
  return entries
    .filter(({ kind, element }) => kind !== 'modeless' && element.ownerDocument === page)
    .reverse();
}

/** Whether an element is in a layer, in its owner, or in something that was opened from it. */
export function holds(layer: Entry, element: Element | null): boolean {
  if (isRenderedIn(element, layer.element) || isRenderedIn(element, layer.owner)) return true;
  // Nothing tells where the page's own layers were opened from.
  const isFromLayer = ({ kind, origin }: Entry): boolean =>
    kind === 'native' || isRenderedIn(origin ?? null, layer.element);
  return entries
    .slice(entries.indexOf(layer) + 1)
    .some((above) => isFromLayer(above) && holds(above, element));
}

/** No event tells of every dialog and popover that opens. So those that are new since the last look are above all others. */
function catchUp(page: Document, opening?: Entry): void {
  entries = entries.filter(({ kind, element }) => kind !== 'native' || element.matches(NATIVE));
  const known = opening ? [...entries, opening] : entries;
  const near = [deepActiveElement(page), ...known.flatMap(({ element, owner }) => [element, owner])].filter(
    (each): each is Element => each?.ownerDocument === page,
  );
  const roots = new Set<ParentNode>([page, ...near.flatMap((each) => [...shadowRootsAround(each)])]);
  const found = new Set([
    ...near.flatMap((each) => [...ancestry(each)].filter((above) => above.matches(NATIVE)).reverse()),
    ...[...roots].flatMap((root) => [...root.querySelectorAll<HTMLElement>(NATIVE)]),
  ]);
  for (const { element } of known) found.delete(element);
  for (const element of found) entries.push({ kind: 'native', element });
}
