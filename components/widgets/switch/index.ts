import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Switch } from './switch.js';

useSlottedText();
define('ui-switch', Switch);

export { Switch };

declare global {
  interface HTMLElementTagNameMap {
    'ui-switch': Switch;
  }
}
