import { singleton } from '../base/singleton.js';

const MAX_NUMBER_FORMATS = 200;

/** Keeps `Intl` objects, which cost far more to make than to use. */
class IntlCache {
  readonly #numberFormats = new Map<string, Intl.NumberFormat>();
  readonly #pluralRules = new Map<string, Intl.PluralRules>();

  numberFormat(locale: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
    const formats = this.#numberFormats;
    const key = locale + JSON.stringify(options ?? {});
    if (formats.size > MAX_NUMBER_FORMATS) formats.clear();
    if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(locale, options));
    return formats.get(key)!;
  }

  pluralRules(locale: string): Intl.PluralRules {
    if (!this.#pluralRules.has(locale)) this.#pluralRules.set(locale, new Intl.PluralRules(locale));
    return this.#pluralRules.get(locale)!;
  }
}

export function numberFormat(locale: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return singleton(IntlCache).numberFormat(locale, options);
}

export function pluralRules(locale: string): Intl.PluralRules {
  return singleton(IntlCache).pluralRules(locale);
}
