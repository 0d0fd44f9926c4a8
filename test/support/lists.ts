import { user } from './driver.js';
import { at } from './fixture.js';
import { eventually, untilAtRest } from './rest.js';

/** With this, a row is 20 pixels tall, and the first begins one pixel in. */
export const LIST_STYLE = 'width:400px;height:202px;margin:20px;--ui-row-height:20px;--ui-accent:red';

export const scrollerOf = (list) => list.shadowRoot.querySelector('.scroller');

/** A point in the row at this place in the view, counting a header. */
export const inRow = (list, place, x = 150, down = 0.5) => at(list, 0, 0, x, 1 + (place + down) * 20);

/** What a screen reader is on. */
export const activeOf = (list) =>
  list.shadowRoot.getElementById(scrollerOf(list).getAttribute('aria-activedescendant'));

export const clickWith = (key, point) => user.holding(key, () => user.click(point));

/** A list that fills with the type and the named fields of each event. */
export function recordFields(element, fieldsByType) {
  const log = [];
  for (const [type, fields] of Object.entries(fieldsByType))
    element.addEventListener(type, (event) => log.push([type, ...fields.map((field) => event[field])]));
  return log;
}

/** ARIA rows are paced, and so may come after the frame. */
export async function soon(check) {
  await untilAtRest();
  await eventually(check);
}

/** A key as another layout sends it, in Chromium: what it types, and where it lies. */
export async function pressOnLayout(key, code, { ctrl = false, alt = false } = {}) {
  const modifiers = (alt ? 1 : 0) + (ctrl ? 2 : 0);
  const text = ctrl === alt ? key : '';
  await user.call('send', 'Input.dispatchKeyEvent', { type: 'keyDown', key, code, modifiers, text });
  await user.call('send', 'Input.dispatchKeyEvent', { type: 'keyUp', key, code, modifiers });
}
