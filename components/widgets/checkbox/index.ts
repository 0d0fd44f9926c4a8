import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Checkbox } from './checkbox.js';

define('ui-checkbox', Checkbox);

export { Checkbox };

declare global {
  interface HTMLElementTagNameMap {
    'ui-checkbox': Checkbox;
  }
}
