import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { Dialog } from './dialog.js';

shareSurfaces();
useOptionalPainters();
define('ui-dialog', Dialog);

export { Dialog };

declare global {
  interface HTMLElementTagNameMap {
    'ui-dialog': Dialog;
  }
}
