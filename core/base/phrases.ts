import { singleton } from './singleton.js';

type Args = Readonly<Record<string, string | number>>;
type Translator = (near: Element, key: string, args: Args) => string | undefined;

export const DECIMAL_MARK = 'enamel.decimal_mark';

/** The sources of translations for the kit's own words. Widgets ask here, so that `i18n` need not be in every bundle. */
class Translators extends Set<Translator> {}

export function addTranslator(translator: Translator): void {
  singleton(Translators).add(translator);
}

/** The answer of the first translator that has one. */
function translate(near: Element, key: string, args: Args): string | undefined {
  for (const translator of singleton(Translators)) {
    const text = translator(near, key, args);
    if (text !== undefined) return text;
  }
}

/** Some of the kit's own words, in the language at `near`. Their key in locale files is `enamel.<key>`. */
export function phrase(near: Element, key: string, english: string, args: Args = {}): string {
  return (
    translate(near, `enamel.${key}`, args) ??
    english.replace(/%\{(\w+)\}/g, (_, name: string) => String(args[name]))
  );
}

/** The digits of a number, with the decimal mark of the language at `near`. */
export function withDecimalMark(near: Element, digits: string): string {
  return digits.replace('.', () => translate(near, DECIMAL_MARK, {}) ?? '.');
}
