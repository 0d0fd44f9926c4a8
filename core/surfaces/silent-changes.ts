let installed = false;

/**
 * Editing a style sheet from script, or starting a Web Animation, can give an element a background or
 * an opacity with no event and no mutation. The only way to hear that without polling is to wrap those
 * calls. The wrappers change no behaviour, and are installed only once a surface is shared.
 */
export function hearSilentChanges(listener: () => void): void {
  if (installed) return;
  installed = true;

  const wrap = (prototype: object, name: string, part: 'value' | 'get' | 'set' = 'value'): void => {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name) as
      Record<string, unknown> | undefined;
    const original = descriptor?.[part];
    if (typeof original !== 'function' || !descriptor?.configurable) return;
    const wrapper = new Proxy(original, {
      apply(target, self: unknown, args: unknown[]): unknown {
        const result: unknown = Reflect.apply(target, self, args);
        listener();
        if (name === 'replace') (result as Promise<unknown>).then(listener, () => {});
        return result;
      },
    });
    Object.defineProperty(prototype, name, { ...descriptor, [part]: wrapper });
  };

  for (const method of ['insertRule', 'deleteRule', 'replace', 'replaceSync'])
    wrap(CSSStyleSheet.prototype, method);
  wrap(StyleSheet.prototype, 'disabled', 'set');
  // These give out objects that are edited in place.
  wrap(CSSStyleRule.prototype, 'style', 'get');
  for (const { prototype } of [Document, ShadowRoot]) {
    wrap(prototype, 'adoptedStyleSheets', 'get');
    wrap(prototype, 'adoptedStyleSheets', 'set');
  }
  wrap(Element.prototype, 'animate');
  for (const method of ['play', 'cancel', 'reverse']) wrap(Animation.prototype, method);
}
