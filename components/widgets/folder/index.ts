import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Folder } from './folder.js';

shareSurfaces();
define('ui-folder', Folder);

export { Folder };

declare global {
  interface HTMLElementTagNameMap {
    'ui-folder': Folder;
  }
}
