import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Dialog } from './dialog.js';

define('ui-dialog', Dialog);

export { Dialog };

declare global {
  interface HTMLElementTagNameMap {
    'ui-dialog': Dialog;
  }
}
