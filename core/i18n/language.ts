import { languageOf } from '../base/flat-tree.js';
import { isShadowRoot } from '../base/nodes.js';
import { singleton } from '../base/singleton.js';
import { hasPage, home } from '../base/windows.js';
import { mountedNodes } from '../engine/shared-parts.js';
import { catalog } from './catalog.js';
import { canonical, directionOf } from './locales.js';

/** The page's language, and the listeners to call when it or the translations change. */
class Language {
  /** The locale that the app has set. On a server there is no `lang` attribute to hold it. */
  #chosen: string | undefined;
  readonly #followers = new Set<() => void>();
  readonly #watchedRoots = new WeakSet<Node>();
  #observer: MutationObserver | undefined;

  /** Whether the app has ever set `locale`. */
  get isChosen(): boolean {
    return this.#chosen !== undefined;
  }

  get locale(): string {
    return (hasPage ? canonical(home.document.documentElement.lang) : this.#chosen) ?? catalog().fallback;
  }

  set locale(locale: string) {
    this.#chosen = locale;
    if (hasPage) {
      this.watch(home.document);
      Object.assign(home.document.documentElement, { lang: locale, dir: directionOf(locale) });
    } else this.changed();
  }

  /** Has every widget and follower look up its texts again. */
  changed(): void {
    for (const element of mountedNodes().keys())
      (element as Element & { requestUpdate?(): void }).requestUpdate?.();
    for (const follower of [...this.#followers]) follower();
  }

  /** Returns a function that stops it. */
  follow(follower: () => void): () => void {
    this.#followers.add(follower);
    return () => void this.#followers.delete(follower);
  }

  /** Observes `lang` attributes in the document or shadow root of `node`, and in those around that. */
  watch(node: Node): void {
    const root = node.getRootNode();
    if (this.#watchedRoots.has(root)) return;
    this.#watchedRoots.add(root);
    this.#observer ??= new MutationObserver(() => this.changed());
    this.#observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    if (isShadowRoot(root)) this.watch(root.host);
  }
}

export function language(): Language {
  return singleton(Language);
}

/** The locale at an element: that of the nearest `lang` attribute, or else that of the window that loaded the kit. */
export function localeAt(element: Element): string {
  return canonical(languageOf(element) || home.document.documentElement.lang) ?? catalog().fallback;
}
