import { TextDecorator } from '../../../core/draw/text-decorator.js';
import { engine } from '../../../core/engine/engine.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Button } from './button.js';

useSlottedText();
engine().optionalCode.provide({ TextDecorator });
define('ui-button', Button);

export { Button };

declare global {
  interface HTMLElementTagNameMap {
    'ui-button': Button;
  }
}
