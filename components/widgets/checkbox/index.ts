import { TextDecorator } from '../../../core/draw/text-decorator.js';
import { engine } from '../../../core/engine/engine.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Checkbox } from './checkbox.js';

useSlottedText();
engine().optionalCode.provide({ TextDecorator });
useOptionalPainters();
define('ui-checkbox', Checkbox);

export { Checkbox };

declare global {
  interface HTMLElementTagNameMap {
    'ui-checkbox': Checkbox;
  }
}
