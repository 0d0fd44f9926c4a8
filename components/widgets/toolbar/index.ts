import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import '../scroll/index.js';
import { Toolbar } from './toolbar.js';

shareSurfaces();
define('ui-toolbar', Toolbar);

export { Toolbar };

declare global {
  interface HTMLElementTagNameMap {
    'ui-toolbar': Toolbar;
  }
}
