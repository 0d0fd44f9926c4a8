import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Stage } from './stage.js';

shareSurfaces();
define('ui-stage', Stage);

export { Stage };

declare global {
  interface HTMLElementTagNameMap {
    'ui-stage': Stage;
  }
}
