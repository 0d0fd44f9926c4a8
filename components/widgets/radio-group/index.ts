import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Radio } from './radio.js';
import { RadioGroup } from './radio-group.js';

define('ui-radio-group', RadioGroup);
define('ui-radio', Radio);

export { Radio, RadioGroup };

declare global {
  interface HTMLElementTagNameMap {
    'ui-radio-group': RadioGroup;
    'ui-radio': Radio;
  }
}
