import { afterEachUse } from '../base/wrap.js';

let installed = false;

/**
 * Editing a style sheet from script, or starting a Web Animation, can give an element a background or an
 * opacity with no event and no mutation. That matters only once a surface is shared.
 */
export function hearSilentChanges(listener: () => void): void {
  if (installed) return;
  installed = true;

  const sheets = CSSStyleSheet.prototype;
  for (const method of ['insertRule', 'deleteRule', 'replaceSync']) afterEachUse(sheets, method, listener);
  afterEachUse(sheets, 'replace', (replacing) => (replacing as Promise<unknown>).then(listener, () => {}));
  afterEachUse(StyleSheet.prototype, 'disabled', listener, 'set');
  // The getters give out objects that are edited in place.
  afterEachUse(CSSStyleRule.prototype, 'style', listener, 'get');
  for (const { prototype } of [Document, ShadowRoot]) {
    for (const part of ['get', 'set'] as const) afterEachUse(prototype, 'adoptedStyleSheets', listener, part);
  }
  afterEachUse(Element.prototype, 'animate', listener);
  for (const method of ['play', 'cancel', 'reverse']) afterEachUse(Animation.prototype, method, listener);
}
