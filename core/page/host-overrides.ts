import { addStyles, hasStyles, removeStyles } from '../base/sheets.js';

/** What the engine changes of a widget's own style, when it must. */
const DECLARATIONS = {
  /** Shows whether the page positions it. */
  unplaced: 'position:static',
  anchored: 'position:relative!important;inset:auto!important',
  boxed: 'display:inline-block!important',
  isolated: 'isolation:isolate!important',
  layered: 'will-change:transform',
  raised: 'z-index:1',
  ringed: 'z-index:1',
} as const;

export type Override = keyof typeof DECLARATIONS;

const STYLES = Object.fromEntries(
  Object.entries(DECLARATIONS).map(([name, declarations]) => [name, { cssText: `:host{${declarations}}` }]),
);

export function hasOverride(host: Element, name: Override): boolean {
  return hasStyles(host.shadowRoot!, STYLES[name]);
}

/**
 * Each is a sheet, not a custom state: while any rule on the page names a state, Chromium restyles a widget on each
 * change of any of its states, such as `checked`. Returns whether that changed anything.
 */
export function setOverride(host: Element, name: Override, on: boolean): boolean {
  if (hasOverride(host, name) === on) return false;
  if (on) addStyles(host.shadowRoot!, STYLES[name]);
  else removeStyles(host.shadowRoot!, STYLES[name]);
  return true;
}
