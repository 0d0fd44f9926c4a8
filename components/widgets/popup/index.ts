import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Popup } from './popup.js';

shareSurfaces();
define('ui-popup', Popup);

export { Popup };

declare global {
  interface HTMLElementTagNameMap {
    'ui-popup': Popup;
  }
}
