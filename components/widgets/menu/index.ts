import { TextDecorator } from '../../../core/draw/text-decorator.js';
import { engine } from '../../../core/engine/engine.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Menu } from './menu.js';
import { MenuItem } from './menu-item.js';

shareSurfaces();
useSlottedText();
engine().optionalCode.provide({ TextDecorator });
useOptionalPainters();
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
