import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import '../menu/index.js';
import { MenuBar } from './menu-bar.js';

shareSurfaces();
define('ui-menu-bar', MenuBar);

export { MenuBar };

declare global {
  interface HTMLElementTagNameMap {
    'ui-menu-bar': MenuBar;
  }
}
