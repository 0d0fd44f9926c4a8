import { inEveryWindow } from '../../../base/windows.js';
import { afterEachUse } from '../../../base/wrap.js';
import { targetOf } from '../animations.js';

/*
 * These changes fire no event and make no mutation record, so the only way to notice them is to wrap the built-ins that
 * make them. The wrapping is for good: call each function once, and only when the page comes to need it.
 */

/** Calls back when script starts a Web Animation. That matters only once a surface is shared. */
export function watchWebAnimations(listener: (target: Element) => void): void {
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
 * Calls back with the sheet, rule or root when script edits a style sheet. That can give one of the page's elements a
 * background or an opacity, which matters only once such an element lies among widgets.
 */
export function watchSheetEdits(listener: (edited: unknown) => void): void {
  const tell = (_: unknown, self: unknown): void => listener(self);
  inEveryWindow((view) => {
    const sheets = view.CSSStyleSheet.prototype;
    for (const method of ['insertRule', 'deleteRule', 'replaceSync']) afterEachUse(sheets, method, tell);
    afterEachUse(sheets, 'replace', (replacing) => (replacing as Promise<unknown>).then(listener, () => {}));
    afterEachUse(view.StyleSheet.prototype, 'disabled', tell, 'set');
    // These getters give out objects that are then edited in place.
    afterEachUse(view.CSSStyleRule.prototype, 'style', tell, 'get');
    for (const { prototype } of [view.Document, view.ShadowRoot])
      for (const part of ['get', 'set'] as const) afterEachUse(prototype, 'adoptedStyleSheets', tell, part);
  });
}
