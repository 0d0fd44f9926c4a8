import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Toast } from './toast.js';

shareSurfaces();
useSlottedText();
useOptionalPainters();
define('ui-toast', Toast);

export { Toast };
export { toast, type ToastOptions } from './region.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-toast': Toast;
  }
}
