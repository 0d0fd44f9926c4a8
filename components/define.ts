import { checkBrowser } from '../core/base/browser.js';
import { defineLazyTheme } from '../core/draw/theme.js';
import { markKitClass } from '../core/element/overrides.js';
import { defineFont } from '../core/text/fonts.js';
import { DEFAULT_FONT_FAMILY } from '../core/tokens/tokens.js';
import { defineFlat } from '../themes/flat/define-flat.js';
import { interFaces } from '../themes/fonts/inter/index.js';

const canRun = checkBrowser();
// A call, not an import of the theme's entry: lazy chunks import the theme's code, which must have no side effects.
defineFlat();
defineLazyTheme('neon', async () => (await import('../themes/neon/neon.js')).neon);
defineFont({ family: DEFAULT_FONT_FAMILY, faces: interFaces });

/** Registers a tag, unless another copy of the kit on the page has done so. */
export function define(tag: `ui-${string}`, element: CustomElementConstructor): void {
  markKitClass(element);
  if (canRun && !customElements.get(tag)) customElements.define(tag, element);
}
