import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { Tooltip } from './tooltip.js';

shareSurfaces();
useSlottedText();
define('ui-tooltip', Tooltip);

export { Tooltip };

declare global {
  interface HTMLElementTagNameMap {
    'ui-tooltip': Tooltip;
  }
}
