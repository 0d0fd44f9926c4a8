import type { Rect } from './rect.js';
import { singleton } from './singleton.js';
import { home } from './windows.js';

/** The boxes of some of a text node's characters, in the viewport. Reads layout. */
export function textBoxes(text: Text, start: number, end: number): Rect[] {
  // One range serves all, because the browser updates every uncollected range on every change to the DOM.
  const range = singleton(Range);
  range.setStart(text, start);
  range.setEnd(text, end);
  const found = range.getClientRects();
  const boxes: Rect[] = [];
  for (let i = 0; i < found.length; i++) {
    const { x, y, width, height } = found[i];
    boxes.push({ x, y, width, height });
  }
  // A range would keep its text node alive.
  range.setEnd(home.document, 0);
  return boxes;
}
