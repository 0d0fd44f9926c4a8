import { languageOf } from '../base/flat-tree.js';
import { home } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { Catalog } from './catalog.js';
import { canonical } from './locales.js';

export const catalog = new Catalog();

const followers = new Set<() => void>();
const watched = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** The locale that applies at an element: that of the nearest `lang` attribute. A window with none speaks as the app does. */
export function localeAt(element: Element): string {
  return canonical(languageOf(element) || home.document.documentElement.lang) ?? catalog.fallback;
}

/** Has every widget and follower say its words again. */
export function languageChanged(): void {
  for (const element of engine().scene.nodes.keys())
    (element as Element & { requestUpdate?(): void }).requestUpdate?.();
  for (const follower of [...followers]) follower();
}

export function followLanguage(follower: () => void): () => void {
  followers.add(follower);
  return () => void followers.delete(follower);
}

/** Hears changes of `lang` in the trees that `node` is in. */
export function watchLanguage(node: Node): void {
  for (
    let root = node.getRootNode();
    !watched.has(root);
    root = ((root as ShadowRoot).host ?? root).getRootNode()
  ) {
    watched.add(root);
    (observer ??= new MutationObserver(languageChanged)).observe(root, {
      subtree: true,
      attributeFilter: ['lang'],
    });
  }
}
