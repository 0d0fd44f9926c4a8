import { home } from '../../core/base/windows.js';
import { engine } from '../../core/engine/engine.js';
import { firstFamily } from '../../core/text/fonts.js';
import { DEFAULT_FONT_FAMILY } from '../../core/tokens/tokens.js';
import { interFaces } from '../../themes/fonts/inter/index.js';

/**
 * Defines Inter, and requests the files that nearly every page needs. It is made as the first tag is defined: the code has
 * arrived by then, so the font does not compete with it, and nothing has been drawn yet.
 */
export class DefaultFont {
  /** False on a page that names another font for all of its widgets. */
  readonly isInUse: boolean;

  constructor() {
    const { fonts } = engine();
    if (!fonts.has(DEFAULT_FONT_FAMILY))
      fonts.define(
        { family: DEFAULT_FONT_FAMILY, faces: interFaces },
        () => import('../../themes/fonts/inter/other-scripts.js'),
      );
    const { body, documentElement } = home.document;
    const chosen = getComputedStyle(body ?? documentElement).getPropertyValue('--ui-font-family');
    this.isInUse = !chosen || firstFamily(chosen) === firstFamily(DEFAULT_FONT_FAMILY);
    fonts.faceFor(chosen || DEFAULT_FONT_FAMILY, 400)?.request('a');
  }
}
