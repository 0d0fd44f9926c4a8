import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { Folder } from './folder.js';

shareSurfaces();
useOptionalPainters();
define('ui-folder', Folder);

export { Folder };

declare global {
  interface HTMLElementTagNameMap {
    'ui-folder': Folder;
  }
}
