import { OnDemand } from '../base/on-demand.js';
import { addStyles, LiveStyles } from '../base/sheets.js';
import { singleton } from '../base/singleton.js';
import { fetchText } from '../base/text-file.js';
import { home, inEveryWindow } from '../base/windows.js';
import { RELOAD_EVENT } from './reload-event.js';

const MAX_BYTES = 2 ** 20;

interface Source {
  readonly url: URL;
  readonly styles: LiveStyles;
  /** Counts requests, so that a slow old one cannot replace a newer one. */
  requests: number;
}

/** The JSON style sheets that the app has loaded, by address. It loads all again when the dev server says that one changed. */
class StyleLoader {
  readonly #sources = new Map<string, Source>();
  readonly #compiler = new OnDemand('the style compiler', () => import('./compile.js'), {
    export: 'compileSheet',
  });

  constructor() {
    home.addEventListener(RELOAD_EVENT, () => {
      for (const { url } of this.#sources.values())
        this.load(url).catch((error: Error) => console.error(`Enamel: ${error.message}`));
    });
  }

  async load(url: URL): Promise<void> {
    const source = this.#sources.get(url.href) ?? this.#addSource(url);
    const request = ++source.requests;
    try {
      const [{ compileSheet }, text] = await Promise.all([this.#compiler.load(), fetchText(url, MAX_BYTES)]);
      // A bad file must throw before any sheet is emptied.
      compileSheet(text);
      if (request !== source.requests) return;
      source.styles.replace((sheet) => compileSheet(text, sheet));
      // The page may have dropped the sheet since.
      addStyles(home.document, source.styles);
    } catch (error) {
      const name = url.protocol === 'data:' ? 'a data URL' : url.href;
      throw new Error(`Cannot load the styles in ${name}: ${(error as Error).message}`, { cause: error });
    }
  }

  /** Adds an empty sheet now, so that its place in the cascade is that of the call, whichever file arrives first. */
  #addSource(url: URL): Source {
    const source = { url, styles: new LiveStyles(), requests: 0 };
    this.#sources.set(url.href, source);
    inEveryWindow((view) => addStyles(view.document, source.styles));
    return source;
  }
}

/**
 * Applies a JSON style sheet to the document, and to those of other windows that have widgets. Loading the same address again replaces it. If the file is
 * bad, this rejects with its name, the key and the cause, and the styles that it last gave stay.
 */
export async function loadStyles(address: string | URL): Promise<void> {
  await singleton(StyleLoader).load(new URL(address, home.document.baseURI));
}
