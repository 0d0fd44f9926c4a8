import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Tree } from './tree.js';

define('ui-tree', Tree);

export { Tree };
export type { ActivateEvent, SelectionEvent } from '../../lists/events.js';
export type { CheckEvent, ExpandEvent, ItemToggleEvent, MoveEvent, RenameEvent } from './events.js';
export type { TreeToggle } from './geometry.js';
export type { TreeItem } from './nodes.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-tree': Tree;
  }
}
