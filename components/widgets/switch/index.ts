import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Switch } from './switch.js';

define('ui-switch', Switch);

export { Switch };

declare global {
  interface HTMLElementTagNameMap {
    'ui-switch': Switch;
  }
}
