import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useInlineFont } from '../../fonts/inline-font.js';
import { TextInput } from './text-input.js';

useInlineFont();
useOptionalPainters();
define('ui-text-input', TextInput);

export { TextInput };

declare global {
  interface HTMLElementTagNameMap {
    'ui-text-input': TextInput;
  }
}
