import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { NumberText } from './number.js';

useSlottedText();
define('ui-number', NumberText);

export { NumberText };

declare global {
  interface HTMLElementTagNameMap {
    'ui-number': NumberText;
  }
}
