import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Checkbox } from './checkbox.js';

useSlottedText();
define('ui-checkbox', Checkbox);

export { Checkbox };

declare global {
  interface HTMLElementTagNameMap {
    'ui-checkbox': Checkbox;
  }
}
