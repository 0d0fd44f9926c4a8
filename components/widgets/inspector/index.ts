import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import '../scroll/index.js';
import '../text-input/index.js';
import { Inspector } from './inspector.js';

shareSurfaces();
useOptionalPainters();
define('ui-inspector', Inspector);

export { Inspector };
export type { UndoStep } from '../../../core/edits/undo-stack.js';
export { type UndoEvent, type UndoHistory, undoHistory } from './undo.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-inspector': Inspector;
  }
}
