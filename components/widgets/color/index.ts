import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useInlineFont } from '../../fonts/inline-font.js';
import { ColorPicker } from './color.js';

shareSurfaces();
useInlineFont();
useOptionalPainters();
define('ui-color', ColorPicker);

export { ColorPicker };

declare global {
  interface HTMLElementTagNameMap {
    'ui-color': ColorPicker;
  }
}
