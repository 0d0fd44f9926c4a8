import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { ColorPicker } from './color.js';

shareSurfaces();
define('ui-color', ColorPicker);

export { ColorPicker };

declare global {
  interface HTMLElementTagNameMap {
    'ui-color': ColorPicker;
  }
}
