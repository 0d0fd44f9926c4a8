import { fetchText } from '../base/text-file.js';
import { RELOAD_EVENT } from './reload-event.js';

const MAX_BYTES = 2 ** 20;

interface Source {
  readonly url: URL;
  sheet: CSSStyleSheet;
  /** Counts requests, so that a slow old one cannot replace a newer one. */
  requests: number;
}

const sources = new Map<string, Source>();

/**
 * Applies a JSON style sheet to the document. Loading the same address again replaces it. If the file is
 * bad, this rejects with its name, the key and the cause, and the styles that it last gave stay.
 */
export async function loadStyles(address: string | URL): Promise<void> {
  const url = new URL(address, document.baseURI);
  let source = sources.get(url.href);
  if (!source) {
    // Its place in the cascade is that of the first call, whichever file arrives first.
    sources.set(url.href, (source = { url, sheet: new CSSStyleSheet(), requests: 0 }));
    document.adoptedStyleSheets.push(source.sheet);
    addEventListener(RELOAD_EVENT, reloadAll);
  }
  const request = ++source.requests;
  try {
    const [{ compileSheet }, text] = await Promise.all([import('./compile.js'), fetchText(url, MAX_BYTES)]);
    const sheet = compileSheet(text);
    if (request === source.requests) replaceSheet(source, sheet);
  } catch (error) {
    const name = url.protocol === 'data:' ? 'a data URL' : url.href;
    throw new Error(`Cannot load the styles in ${name}: ${(error as Error).message}`, { cause: error });
  }
}

function replaceSheet(source: Source, sheet: CSSStyleSheet): void {
  const adopted = document.adoptedStyleSheets;
  const index = adopted.indexOf(source.sheet);
  adopted[index < 0 ? adopted.length : index] = source.sheet = sheet;
}

function reloadAll(): void {
  for (const { url } of sources.values())
    loadStyles(url).catch((error: Error) => console.error(`Enamel: ${error.message}`));
}
