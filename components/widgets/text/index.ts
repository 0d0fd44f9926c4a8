import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Text } from './text.js';

useSlottedText();
define('ui-text', Text);

export { Text };

declare global {
  interface HTMLElementTagNameMap {
    'ui-text': Text;
  }
}
