import { addTranslator, DECIMAL_MARK } from '../base/phrases.js';
import { binder, COMMON_ATTRIBUTES } from '../state/binder.js';
import { attributeWriter, keepBound } from '../state/bound-attribute.js';
import { catalog, type MessageArgs } from './catalog.js';
import { numberFormat } from './formatters.js';
import { language, localeAt } from './language.js';

const LATIN_DIGITS = { numberingSystem: 'latn' };

/** Has translations reach the kit's own words and `i18n-*` attributes. The entry of `i18n` calls it, once. */
export function defineI18nDirectives(): void {
  addTranslator(translatePhrase);
  const names = COMMON_ATTRIBUTES.map((name) => `i18n-${name}`);
  binder().define(/^i18n-/, names, translateAttribute);
}

function translatePhrase(near: Element, key: string, args: MessageArgs): string | undefined {
  // Until a page uses translations, it pays nothing for them, and its controls write numbers as script does.
  if (catalog().messages.size === 0 && !language().isChosen) return undefined;
  const locale = localeAt(near);
  return catalog().translate(locale, key, args) ?? (key === DECIMAL_MARK ? decimalMarkOf(locale) : undefined);
}

/** Controls keep Latin digits, which every keyboard can type back. */
function decimalMarkOf(locale: string): string {
  return numberFormat(locale, LATIN_DIGITS).format(0.5).replace(/\d/g, '');
}

/** `i18n-label="key"` keeps `label` at the translation of that key. */
function translateAttribute(element: HTMLElement, attribute: string, key: string): (() => void) | undefined {
  const name = attribute.slice('i18n-'.length);
  const write = attributeWriter(element, name);
  if (!write) return undefined;
  const show = (): void => write(catalog().translate(localeAt(element), key, {}) ?? key);
  language().watch(element);
  const stops = [keepBound(element, name, show), language().follow(show)];
  show();
  return () => stops.forEach((stop) => stop());
}
