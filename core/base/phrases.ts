type Args = Readonly<Record<string, string | number>>;
type Translator = (near: Element, key: string, args: Args) => string | undefined;

export const DECIMAL_MARK = 'enamel.decimal_mark';

let translator: Translator | undefined;

/** Lets translations reach the kit's own words without being in every bundle. */
export function setTranslator(translate: Translator): void {
  translator = translate;
}

/** Some of the kit's own words, in the language at `near`. Their key in locale files is `enamel.<key>`. */
export function phrase(near: Element, key: string, english: string, args: Args = {}): string {
  return (
    translator?.(near, `enamel.${key}`, args) ??
    english.replace(/%\{(\w+)\}/g, (_, name: string) => String(args[name]))
  );
}

/** The digits of a number, with the decimal mark of the language at `near`. */
export function withDecimalMark(near: Element, digits: string): string {
  return digits.replace('.', () => translator?.(near, DECIMAL_MARK, {}) ?? '.');
}
