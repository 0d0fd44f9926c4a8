/*
 * In the script-tag build, this stands in for `components/define.ts` in each widget's `index.ts`. A file of that build
 * holds several widgets, and files arrive in any order, so a tag is held back until `loader.js` or `enamel.js` asks for it.
 */
import { singleton } from '../../core/base/singleton.js';
import { home } from '../../core/base/windows.js';
import { RangeEditorCode } from '../../core/controls/range-editor-code.js';
import { RangeEditor } from '../../core/controls/range-editor.js';
import { restoreEarlyProperties } from '../../core/element/early-properties.js';
import { define as defineNow } from '../define.js';

export type Tag = `ui-${string}`;

class HeldClasses extends Map<Tag, CustomElementConstructor> {}

export function define(tag: Tag, element: CustomElementConstructor): void {
  singleton(HeldClasses).set(tag, element);
}

/** Defines `tags` in this order, and takes the elements that it upgrades out of `waiting`. The classes must have arrived. */
export function releaseTags(tags: readonly Tag[], waiting: Set<Element> = new Set()): void {
  // A script tag's chunks are large, so to fetch this one only when a slider is approached would save little.
  singleton(RangeEditorCode).provide({ RangeEditor });
  for (const tag of tags) defineNow(tag, singleton(HeldClasses).get(tag)!);
  for (const element of waiting)
    if (home.customElements.get(element.localName) && waiting.delete(element))
      upgrade(element as HTMLElement);
}

/** Upgrades an element that defining its tag has not: one that is in no document, or in another window. */
function upgrade(element: HTMLElement): void {
  const { ownerDocument, parentNode, nextSibling } = element;
  // The content of a template stays as it is.
  if (!ownerDocument.defaultView || element.matches(':defined')) return;
  // Another window does not know the tag, so the element comes home for a moment.
  const isAway = ownerDocument !== home.document;
  if (isAway) home.document.adoptNode(element);
  home.customElements.upgrade(element);
  // A script may go on using it before it is connected.
  restoreEarlyProperties(element);
  if (isAway) parentNode?.insertBefore(element, nextSibling);
}
