import { DECIMAL_MARK, setTranslator } from '../base/phrases.js';
import { hasPage, home } from '../base/windows.js';
import { COMMON_ATTRIBUTES, defineDirective, watchPage } from '../state/binder.js';
import { attributeWriter, keepBound } from '../state/bound-attribute.js';
import { type MessageArgs, type Messages, numberFormat } from './catalog.js';
import { flatten } from './flatten.js';
import { catalog, followLanguage, languageChanged, localeAt, watchLanguage } from './language.js';
import { loadMessages, type LoadOptions } from './load.js';
import { canonical, checkLocale, directionOf } from './locales.js';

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

const LATIN_DIGITS = { numberingSystem: 'latn' };

let pagelessLocale: string | undefined;
let isLocaleSet = false;
let lastLoad: Promise<unknown> = Promise.resolve();

function merge(messages: Messages): void {
  catalog.merge(messages);
  watchPage();
  if (hasPage) watchLanguage(home.document);
  languageChanged();
}

/** Controls keep Latin digits, which every keyboard can type back. */
function decimalMarkOf(locale: string): string {
  return numberFormat(locale, LATIN_DIGITS).format(0.5).replace(/\d/g, '');
}

// A page that does not use translations pays nothing for them, and its controls write numbers as script does.
setTranslator((near, key, args) => {
  if (catalog.messages.size === 0 && !isLocaleSet) return undefined;
  const locale = localeAt(near);
  return catalog.translate(locale, key, args) ?? (key === DECIMAL_MARK ? decimalMarkOf(locale) : undefined);
});

defineDirective(
  /^i18n-/,
  COMMON_ATTRIBUTES.map((name) => `i18n-${name}`),
  (element, attribute, key) => {
    const name = attribute.slice('i18n-'.length);
    const write = attributeWriter(element, name);
    if (!write) return undefined;
    const show = (): void => write(i18n.t(key, {}, localeAt(element)));
    watchLanguage(element);
    const stops = [keepBound(element, name, show), followLanguage(show)];
    show();
    return () => stops.forEach((stop) => stop());
  },
);

export const i18n: I18n = {
  get locale() {
    return (hasPage ? canonical(home.document.documentElement.lang) : pagelessLocale) ?? catalog.fallback;
  },
  set locale(written) {
    const locale = checkLocale(written);
    isLocaleSet = true;
    if (hasPage) {
      watchLanguage(home.document);
      Object.assign(home.document.documentElement, { lang: locale, dir: directionOf(locale) });
    } else {
      pagelessLocale = locale;
      languageChanged();
    }
  },
  get fallback() {
    return catalog.fallback;
  },
  set fallback(written) {
    catalog.fallback = checkLocale(written);
    languageChanged();
  },
  get locales() {
    return [...catalog.messages.keys()].sort();
  },
  load(url, options = {}) {
    const [earlier, reading] = [lastLoad, loadMessages(url, options)];
    const loading = Promise.all([reading, earlier]).then(([messages]) => merge(messages));
    lastLoad = Promise.allSettled([earlier, loading]);
    return loading.then();
  },
  add: (locale, messages) => merge(flatten(messages, () => checkLocale(locale))),
  t: (key, args = {}, locale = i18n.locale) => catalog.translate(checkLocale(locale), key, args ?? {}) ?? key,
  number: (value, options) => numberFormat(i18n.locale, options).format(value),
  subscribe(subscriber) {
    if (hasPage) watchLanguage(home.document);
    return followLanguage(() => {
      try {
        subscriber();
      } catch (error) {
        reportError(error);
      }
    });
  },
};
