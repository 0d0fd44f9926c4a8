import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Dialog } from './dialog.js';

shareSurfaces();
define('ui-dialog', Dialog);

export { Dialog };

declare global {
  interface HTMLElementTagNameMap {
    'ui-dialog': Dialog;
  }
}
