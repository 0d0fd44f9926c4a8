import { TextDecorator } from '../../../core/draw/text-decorator.js';
import { ContentMirror } from '../../../core/element/content-mirror.js';
import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { Tree } from './tree.js';

useOptionalPainters();
engine().optionalCode.provide({ ContentMirror, ScreenWatch, TextDecorator });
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
