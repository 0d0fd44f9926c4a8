import { hasPage, home } from '../../core/base/windows.js';
import { engine } from '../../core/engine/engine.js';
import { DEFAULT_FONT_FAMILY } from '../../core/tokens/tokens.js';
import { interFaces } from '../../themes/fonts/inter/index.js';

/**
 * Defines Inter, unless that is done, and requests the files that nearly every page needs. Call it as a tag is defined:
 * the code has arrived by then, so the font does not compete with it, and nothing has been drawn yet.
 */
export function useDefaultFont(): void {
  const { fonts } = engine();
  if (!hasPage || fonts.has(DEFAULT_FONT_FAMILY)) return;
  fonts.define({ family: DEFAULT_FONT_FAMILY, faces: interFaces });
  // A page that names another font for all of its widgets needs none of Inter.
  const chosen = getComputedStyle(home.document.documentElement).getPropertyValue('--ui-font-family');
  fonts.faceFor(chosen || DEFAULT_FONT_FAMILY, 400)?.request('a');
}
