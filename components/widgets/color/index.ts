import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { ColorPicker } from './color.js';

define('ui-color', ColorPicker);

export { ColorPicker };

declare global {
  interface HTMLElementTagNameMap {
    'ui-color': ColorPicker;
  }
}
