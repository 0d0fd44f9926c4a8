/* eslint-disable no-restricted-globals -- the one file that may name the window that loaded the kit */
import { singleton } from './singleton.js';

export type View = Window & typeof globalThis;
/** `signal` aborts when the window closes or leaves its page. */
type SetUp = (view: View, signal: AbortSignal) => void;

/** The window that loaded the kit. Only it can make widgets, and it holds what all windows share. */
export const home = globalThis as View;
/** False on a server. */
export const hasPage = typeof document !== 'undefined';

/** The open windows that have had widgets: the kit's own, pop-outs and iframes. */
class Windows {
  /** By document, the signal that aborts when its window closes. */
  readonly lifetimes = new Map<Document, AbortSignal>();
  /** Each is called with every document that is added. */
  readonly listeners = new Set<(page: Document) => void>();
  active = home.document;

  constructor() {
    if (hasPage) this.add(document);
  }

  add(page: Document): void {
    const view = page.defaultView;
    if (!view || this.lifetimes.has(page)) return;
    const lifetime = new AbortController();
    const { signal } = lifetime;
    this.lifetimes.set(page, signal);
    if (page.hasFocus()) this.active = page;
    for (const type of ['focus', 'pointerdown', 'keydown'])
      view.addEventListener(type, () => (this.active = page), { capture: true, passive: true, signal });
    const remove = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) return;
      this.lifetimes.delete(page);
      if (this.active === page) this.active = document;
      lifetime.abort();
      // Widgets in a closed window get no `disconnectedCallback`. This gives them one, once the app has had its turn
      // to take them back.
      setTimeout(() => page.documentElement?.remove());
    };
    if (view !== home) view.addEventListener('pagehide', remove, { signal });
    for (const listener of [...this.listeners]) listener(page);
  }
}

/** A node of a closed window, or of a template, counts as at home. */
export function windowOf(node: Node): View {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? home;
}

/** The documents of the open windows that have had widgets. The first is that of `home`. */
export function documents(): Iterable<Document> {
  return singleton(Windows).lifetimes.keys();
}

/** Of `documents`, the one that the user was last in. */
export function activeDocument(): Document {
  return singleton(Windows).active;
}

/** Calls `setUp` for each window of `documents`, now and as they come, until `until` aborts. */
export function inEveryWindow(setUp: SetUp, until?: AbortSignal): void {
  const { lifetimes, listeners } = singleton(Windows);
  const run = (page: Document): void => {
    const lifetime = lifetimes.get(page)!;
    setUp(windowOf(page), until ? AbortSignal.any([lifetime, until]) : lifetime);
  };
  listeners.add(run);
  until?.addEventListener('abort', () => listeners.delete(run));
  for (const page of documents()) run(page);
}

/** Adds a listener to every window, until `options.signal` aborts. */
export function listenEverywhere<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => unknown,
  options: AddEventListenerOptions = {},
): void {
  inEveryWindow(
    (view, signal) => view.addEventListener(type, listener, { ...options, signal }),
    options.signal,
  );
}

/** Call before a widget starts work in a document. */
export function enter(page: Document): void {
  singleton(Windows).add(page);
}
