import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useInlineFont } from '../../fonts/inline-font.js';
import { OptionGroup } from './option-group.js';
import { Option } from './option.js';
import { Select } from './select.js';

shareSurfaces();
useInlineFont();
useOptionalPainters();
engine().optionalCode.provide({ ScreenWatch });
define('ui-select', Select);
define('ui-option', Option);
define('ui-option-group', OptionGroup);

export { Option, OptionGroup, Select };
export type { SelectItem } from './option-loader.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-select': Select;
    'ui-option': Option;
    'ui-option-group': OptionGroup;
  }
}
