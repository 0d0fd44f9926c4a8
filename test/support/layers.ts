import { deepActiveElement } from '../../core/base/flat-tree.js';
import { user } from './driver.js';

/** A point of the page that nothing covers. */
export const BLANK = { x: 760, y: 560 };

export const menu = (id, opener) =>
  `<ui-menu id="${id}" for="${opener}"><ui-menu-item id="${id}Item">One</ui-menu-item></ui-menu>`;

export const select = (id) =>
  `<ui-select id="${id}" label="Kind"><ui-option>A</ui-option><ui-option>B</ui-option></ui-select>`;

/** A button, and the `ui-popup` that it toggles. */
export const popup = (id, content) =>
  `<button id="${id}Button" onclick="this.nextElementSibling.toggle(this)">More</button><ui-popup id="${id}" label="More">${content}</ui-popup>`;

/** The ids of those that are open. */
export const openAmong = (...layers) =>
  layers
    .filter((each) => each.open ?? each.matches(':popover-open'))
    .map(({ id }) => id)
    .join(' ');

/** Sends a key as it arrives from a layout or an input method that no driver can switch on. Returns whether it was used. */
export function sendKey(init) {
  const event = new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init });
  // WebKit cannot make an event with AltGr.
  if (init.modifierAltGraph) event.getModifierState = (name) => name === 'AltGraph';
  return !(deepActiveElement() ?? document.body).dispatchEvent(event);
}

export const compose = (text) =>
  user.call('send', 'Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  });
