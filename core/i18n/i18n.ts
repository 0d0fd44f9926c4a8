import { singleton } from '../base/singleton.js';
import { hasPage, home } from '../base/windows.js';
import { binder } from '../state/binder.js';
import { catalog, type MessageArgs, type Messages } from './catalog.js';
import { flatten } from './flatten.js';
import { numberFormat } from './formatters.js';
import { language } from './language.js';
import { LocaleLoader, type LoadOptions } from './load.js';
import { checkLocale } from './locales.js';

export interface I18n {
  /** The page's language. Setting it sets `lang` and `dir` on the document, and updates every text in place. */
  locale: string;
  /** Where a key is looked up when the locale lacks it. */
  fallback: string;
  /** Those that have translations. */
  readonly locales: string[];
  /** Reads a YAML, JSON or TOML file. Files merge in the order of the calls. A bad one rejects, and changes nothing. */
  load(url: string | URL, options?: LoadOptions): Promise<void>;
  /** Adds texts for one locale from script. */
  add(locale: string, messages: object): void;
  /** The text for a key, or the key itself. An argument called `count` picks the plural form. */
  t(key: string, args?: MessageArgs, locale?: string): string;
  number(value: number, options?: Intl.NumberFormatOptions): string;
  /** Calls back when the language or the translations change. Returns a function that stops it. */
  subscribe(subscriber: () => void): () => void;
}

function merge(messages: Messages): void {
  catalog().merge(messages);
  binder().watchPage();
  if (hasPage) language().watch(home.document);
  language().changed();
}

export const i18n: I18n = {
  get locale() {
    return language().locale;
  },
  set locale(written) {
    language().locale = checkLocale(written);
  },
  get fallback() {
    return catalog().fallback;
  },
  set fallback(written) {
    catalog().fallback = checkLocale(written);
    language().changed();
  },
  get locales() {
    return [...catalog().messages.keys()].sort();
  },
  load: (url, options = {}) => singleton(LocaleLoader).load(url, options, merge),
  add: (locale, messages) => merge(flatten(messages, () => checkLocale(locale))),
  t: (key, args = {}, locale = i18n.locale) =>
    catalog().translate(checkLocale(locale), key, args ?? {}) ?? key,
  number: (value, options) => numberFormat(i18n.locale, options).format(value),
  subscribe(subscriber) {
    if (hasPage) language().watch(home.document);
    return language().follow(() => {
      try {
        subscriber();
      } catch (error) {
        reportError(error);
      }
    });
  },
};
