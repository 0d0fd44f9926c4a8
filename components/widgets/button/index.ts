import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Button } from './button.js';

useSlottedText();
define('ui-button', Button);

export { Button };

declare global {
  interface HTMLElementTagNameMap {
    'ui-button': Button;
  }
}
