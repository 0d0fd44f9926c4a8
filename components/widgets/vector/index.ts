import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Vector } from './vector.js';

shareSurfaces();
define('ui-vector', Vector);

export { Vector };

declare global {
  interface HTMLElementTagNameMap {
    'ui-vector': Vector;
  }
}
