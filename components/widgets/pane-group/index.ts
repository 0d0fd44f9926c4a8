import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Pane } from './pane.js';
import { PaneGroup } from './pane-group.js';

shareSurfaces();
useSlottedText();
useOptionalPainters();
define('ui-pane', Pane);
define('ui-pane-group', PaneGroup);

export { Pane, PaneGroup };
export type { PaneEvent } from './pane.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-pane': Pane;
    'ui-pane-group': PaneGroup;
  }
}
