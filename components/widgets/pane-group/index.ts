import '../../../themes/flat/index.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Pane } from './pane.js';
import { PaneGroup } from './pane-group.js';

shareSurfaces();
useSlottedText();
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
