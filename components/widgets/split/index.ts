import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Split } from './split.js';

shareSurfaces();
define('ui-split', Split);

export { Split };
export type { LayoutEvent } from './layout-event.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-split': Split;
  }
}
