import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Tooltip } from './tooltip.js';

shareSurfaces();
define('ui-tooltip', Tooltip);

export { Tooltip };

declare global {
  interface HTMLElementTagNameMap {
    'ui-tooltip': Tooltip;
  }
}
