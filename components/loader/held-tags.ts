/*
 * In the script-tag build, this stands in for `components/define.ts` in each widget's `index.ts`. A file of that build
 * holds several widgets, and files arrive in any order, so a tag is held back until `loader.js` or `enamel.js` asks for it.
 */
import { singleton } from '../../core/base/singleton.js';
import { define as defineNow } from '../define.js';

export type Tag = `ui-${string}`;

/** Pairs each class that has arrived with the request for its tag, whichever comes first. */
class HeldTags {
  readonly classes = new Map<Tag, CustomElementConstructor>();
  readonly released = new Set<Tag>();
}

export function define(tag: Tag, element: CustomElementConstructor): void {
  const { classes, released } = singleton(HeldTags);
  if (released.has(tag)) defineNow(tag, element);
  else classes.set(tag, element);
}

/** Defines `tags` in this order. One whose class a widget loads later is defined when that arrives. */
export function releaseTags(tags: readonly Tag[]): void {
  const { classes, released } = singleton(HeldTags);
  for (const tag of tags) {
    released.add(tag);
    if (classes.has(tag)) defineNow(tag, classes.get(tag)!);
  }
}
