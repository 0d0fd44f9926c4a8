import { TextDecorator } from '../../../core/draw/text-decorator.js';
import { engine } from '../../../core/engine/engine.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Radio } from './radio.js';
import { RadioGroup } from './radio-group.js';

shareSurfaces();
useSlottedText();
engine().optionalCode.provide({ TextDecorator });
useOptionalPainters();
define('ui-radio-group', RadioGroup);
define('ui-radio', Radio);

export { Radio, RadioGroup };

declare global {
  interface HTMLElementTagNameMap {
    'ui-radio-group': RadioGroup;
    'ui-radio': Radio;
  }
}
