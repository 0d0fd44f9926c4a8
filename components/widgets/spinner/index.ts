import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Spinner } from './spinner.js';

define('ui-spinner', Spinner);

export { Spinner };

declare global {
  interface HTMLElementTagNameMap {
    'ui-spinner': Spinner;
  }
}
