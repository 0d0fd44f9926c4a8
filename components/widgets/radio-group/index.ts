import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Radio } from './radio.js';
import { RadioGroup } from './radio-group.js';

shareSurfaces();
useSlottedText();
define('ui-radio-group', RadioGroup);
define('ui-radio', Radio);

export { Radio, RadioGroup };

declare global {
  interface HTMLElementTagNameMap {
    'ui-radio-group': RadioGroup;
    'ui-radio': Radio;
  }
}
