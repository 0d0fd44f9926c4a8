import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { Spinner } from './spinner.js';

useOptionalPainters();
engine().optionalCode.provide({ ScreenWatch });
define('ui-spinner', Spinner);

export { Spinner };

declare global {
  interface HTMLElementTagNameMap {
    'ui-spinner': Spinner;
  }
}
