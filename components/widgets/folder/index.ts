import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Folder } from './folder.js';

define('ui-folder', Folder);

export { Folder };

declare global {
  interface HTMLElementTagNameMap {
    'ui-folder': Folder;
  }
}
