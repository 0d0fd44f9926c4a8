import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { NavMenu } from './nav-menu.js';

shareSurfaces();
define('ui-nav-menu', NavMenu);

export { NavMenu };
export type { NavigateEvent } from '../../../core/navigation/event.js';
export { nav } from '../../../core/navigation/nav.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-nav-menu': NavMenu;
  }
}
