import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { useInlineFont } from '../../fonts/inline-font.js';
import { ColorPicker } from './color.js';

shareSurfaces();
useInlineFont();
define('ui-color', ColorPicker);

export { ColorPicker };

declare global {
  interface HTMLElementTagNameMap {
    'ui-color': ColorPicker;
  }
}
