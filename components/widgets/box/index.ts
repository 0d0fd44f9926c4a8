import { ImagePainter } from '../../../core/draw/image-painter.js';
import { engine } from '../../../core/engine/engine.js';
import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Box } from './box.js';

engine().optionalCode.provide({ ImagePainter });
shareSurfaces();
define('ui-box', Box);

export { Box };

declare global {
  interface HTMLElementTagNameMap {
    'ui-box': Box;
  }
}
