type Args = Readonly<Record<string, string | number>>;
type Translator = (near: Element, key: string, args: Args) => string | undefined;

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
