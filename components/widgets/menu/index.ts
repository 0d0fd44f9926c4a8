import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Menu } from './menu.js';
import { MenuItem } from './menu-item.js';

shareSurfaces();
useSlottedText();
define('ui-menu', Menu);
define('ui-menu-item', MenuItem);

export { Menu, MenuItem };
export type { MenuContext } from '../../popups/context.js';
export type { MenuSelectEvent } from './select-event.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-menu': Menu;
    'ui-menu-item': MenuItem;
  }
}
