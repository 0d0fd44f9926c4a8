import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Toast } from './toast.js';

shareSurfaces();
define('ui-toast', Toast);

export { Toast };
export { toast, type ToastOptions } from './region.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-toast': Toast;
  }
}
