import { OnDemand } from '../base/on-demand.js';
import { fetchText } from '../base/text-file.js';
import { home } from '../base/windows.js';
import type { Messages } from './catalog.js';
import { flatten } from './flatten.js';
import { canonical, checkLocale } from './locales.js';

const MAX_BYTES = 4 * 2 ** 20;

/** For an address that does not say, such as one that a bundler has renamed. */
export interface LoadOptions {
  readonly format?: 'json' | 'yaml' | 'toml';
  readonly locale?: string;
}

/** Reads files of translations. The reader of each format is downloaded with the first such file. */
export class LocaleLoader {
  readonly #readers = {
    json: new OnDemand('the JSON reader', () => import('./readers/json.js'), { export: 'read' }),
    yaml: new OnDemand('the YAML reader', () => import('./readers/yaml.js'), { export: 'read' }),
    toml: new OnDemand('the TOML reader', () => import('./readers/toml.js'), { export: 'read' }),
  };
  /** Settles when all loads so far have. */
  #earlierLoads: Promise<unknown> = Promise.resolve();

  /** Files download side by side, but `merge` gets them in the order of the calls. */
  async load(
    address: string | URL,
    options: LoadOptions,
    merge: (messages: Messages) => void,
  ): Promise<void> {
    const earlier = this.#earlierLoads;
    const merging = Promise.all([this.#read(address, options), earlier]).then(([messages]) =>
      merge(messages),
    );
    this.#earlierLoads = Promise.allSettled([earlier, merging]);
    await merging;
  }

  async #read(address: string | URL, options: LoadOptions): Promise<Messages> {
    const name = String(address).startsWith('data:') ? 'a data URL' : String(address);
    try {
      const url = new URL(address, home.document?.baseURI);
      const parts = decodeURIComponent(url.pathname.split('/').at(-1)!).split('.');
      const format = options.format ?? parts.at(-1)!.toLowerCase().replace(/^yml$/, 'yaml');
      if (!Object.hasOwn(this.#readers, format))
        throw new Error('its name must end in .yml, .yaml, .json or .toml, or else give { format }');
      const [{ read }, saved] = await Promise.all([
        this.#readers[format as 'json'].load(),
        fetchText(url, MAX_BYTES),
      ]);
      const text = saved.replace(/\r\n?/g, '\n');
      const localeOfFile = (): string => {
        const stem = parts.at(-2) ?? '';
        const locale = options.locale === undefined ? canonical(stem) : checkLocale(options.locale);
        // Longer first parts are well-formed, but no language has one: "messages.yml" is not in a language called messages.
        if (!locale || !/^[a-z]{2,3}(-|$)/.test(locale))
          throw new Error(
            `"${stem}" is not a locale. Name it like app.en.${format}, give it _version: 2, or give { locale }`,
          );
        return locale;
      };
      return flatten(read(text), localeOfFile, text);
    } catch (error) {
      throw new Error(`Cannot load the translations in ${name}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  }
}
