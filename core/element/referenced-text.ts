import { engine } from '../engine/engine.js';
import { byId } from './target-link.js';

/**
 * Follows the text that a widget's `aria-labelledby` and `aria-describedby` point to. Ids cannot reach into a shadow root,
 * so a widget whose role is on an element in there passes the text on.
 */
export class ReferencedText {
  #following: AbortController | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly onChange: () => void,
  ) {}

  /** Reads both texts, and calls back when one changes, or when an element that gives one comes, goes or is replaced. */
  read(): { label: string; description: string } {
    this.stop();
    const [labels, descriptions] = this.#find();
    const found = [...labels, ...descriptions];
    if (found.length > 0 && this.host.isConnected) this.#follow(found);
    return { label: textOf(labels), description: textOf(descriptions) };
  }

  stop(): void {
    this.#following?.abort();
  }

  #find(): (HTMLElement | null)[][] {
    return ['aria-labelledby', 'aria-describedby'].map((name) =>
      (this.host.getAttribute(name)?.match(/\S+/g) ?? []).map((id) => byId(this.host, id)),
    );
  }

  #follow(found: readonly (HTMLElement | null)[]): void {
    const { signal } = (this.#following = new AbortController());
    const observer = new MutationObserver(this.onChange);
    const changes = {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['aria-label', 'id'],
    };
    for (const element of found) if (element) observer.observe(element, changes);
    signal.addEventListener('abort', () => observer.disconnect());
    const isStale = (): boolean =>
      this.#find()
        .flat()
        .some((element, index) => element !== found[index]);
    // Not at once, since that would add a listener while the listeners are being called.
    engine().followLayout(() => isStale() && queueMicrotask(this.onChange), signal);
  }
}

function textOf(elements: readonly (HTMLElement | null)[]): string {
  return elements
    .map((element) => element?.getAttribute('aria-label') || element?.textContent)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
