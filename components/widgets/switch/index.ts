import { TextDecorator } from '../../../core/draw/text-decorator.js';
import { engine } from '../../../core/engine/engine.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Switch } from './switch.js';

useSlottedText();
engine().optionalCode.provide({ TextDecorator });
useOptionalPainters();
define('ui-switch', Switch);

export { Switch };

declare global {
  interface HTMLElementTagNameMap {
    'ui-switch': Switch;
  }
}
