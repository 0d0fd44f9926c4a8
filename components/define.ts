import { DEFAULT_THEME, defineTheme, hasTheme } from '../core/draw/theme.js';
import { flat } from '../themes/flat/index.js';
import { defineInter } from '../themes/fonts/inter.js';

if (!hasTheme(DEFAULT_THEME)) defineTheme(DEFAULT_THEME, flat);
defineInter();

/** Registers a tag, unless another copy of the kit on the page has done so. */
export function define(tag: keyof HTMLElementTagNameMap, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
