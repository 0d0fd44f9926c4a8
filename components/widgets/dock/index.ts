import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import '../pane-group/index.js';
import '../split/index.js';
import { Dock } from './dock.js';

shareSurfaces();
define('ui-dock', Dock);

export { Dock };
export { definePane, type PaneKind } from './kinds.js';
export type { DockLayout } from './model/layout.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-dock': Dock;
  }
}
