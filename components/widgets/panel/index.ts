import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Panel } from './panel.js';

shareSurfaces();
define('ui-panel', Panel);

export { Panel };

declare global {
  interface HTMLElementTagNameMap {
    'ui-panel': Panel;
  }
}
