import { inEveryWindow } from '../../base/windows.js';
import { afterEachUse } from '../../base/wrap.js';
import { targetOf } from './animations.js';

let [hearsAnimations, hearsSheets] = [false, false];

/** A Web Animation starts with no event, and no probe hears it. That matters only once a surface is shared. */
export function hearWebAnimations(listener: (target: Element) => void): void {
  if (hearsAnimations) return;
  hearsAnimations = true;
  const tell = (animation: unknown): void => {
    const target = targetOf(animation as Animation);
    if (target) listener(target);
  };
  inEveryWindow((view) => {
    afterEachUse(view.Element.prototype, 'animate', tell);
    for (const method of ['play', 'reverse'])
      afterEachUse(view.Animation.prototype, method, (_, self) => tell(self));
  });
}

/**
 * Editing a style sheet from script can give one of the page's elements a background or an opacity, with no event and
 * no mutation. That matters only once such an element lies among widgets. `listener` gets the sheet, rule or root.
 */
export function hearSheetEdits(listener: (edited: unknown) => void): void {
  if (hearsSheets) return;
  hearsSheets = true;
  const tell = (_: unknown, self: unknown): void => listener(self);
  inEveryWindow((view) => {
    const sheets = view.CSSStyleSheet.prototype;
    for (const method of ['insertRule', 'deleteRule', 'replaceSync']) afterEachUse(sheets, method, tell);
    afterEachUse(sheets, 'replace', (replacing) => (replacing as Promise<unknown>).then(listener, () => {}));
    afterEachUse(view.StyleSheet.prototype, 'disabled', tell, 'set');
    // The getters give out objects that are edited in place.
    afterEachUse(view.CSSStyleRule.prototype, 'style', tell, 'get');
    for (const { prototype } of [view.Document, view.ShadowRoot])
      for (const part of ['get', 'set'] as const) afterEachUse(prototype, 'adoptedStyleSheets', tell, part);
  });
}
