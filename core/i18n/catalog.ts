import { singleton } from '../base/singleton.js';
import { numberFormat, pluralRules } from './formatters.js';
import { lineage } from './locales.js';

export type MessageArgs = Readonly<Record<string, unknown>>;
/** By locale, then by key. */
export type Messages = Map<string, Map<string, string>>;

/** Every translation that has been loaded. */
class Catalog {
  readonly messages: Messages = new Map();
  fallback = 'en';

  merge(added: Messages): void {
    for (const [locale, texts] of added)
      this.messages.set(locale, new Map([...(this.messages.get(locale) ?? []), ...texts]));
  }

  translate(locale: string, key: string, args: MessageArgs): string | undefined {
    for (const each of [...lineage(locale), ...lineage(this.fallback)]) {
      const texts = this.messages.get(each);
      const text =
        texts &&
        keysFor(each, key, args.count)
          .map((form) => texts.get(form))
          .find((found) => found !== undefined);
      if (text !== undefined) return fill(text, args, locale);
    }
    return undefined;
  }
}

export function catalog(): Catalog {
  return singleton(Catalog);
}

/** The keys to try, in order. The plural form is chosen by the rules of the language that the text is in. */
function keysFor(locale: string, key: string, count: unknown): string[] {
  if (typeof count !== 'number') return [key, `${key}.other`];
  const forms = [...(count === 0 ? ['zero'] : []), pluralRules(locale).select(count), 'other'];
  return [...forms.map((form) => `${key}.${form}`), key];
}

/** Fills each `%{name}`. It takes one pass, so what an argument contains is never expanded. */
function fill(text: string, args: MessageArgs, locale: string): string {
  return text.replace(/%\{([^{}]+)\}/g, (whole, name: string) => {
    const value = Object.hasOwn(args, name) ? args[name] : undefined;
    return value === undefined
      ? whole
      : typeof value === 'number' || typeof value === 'bigint'
        ? numberFormat(locale).format(value)
        : String(value);
  });
}
