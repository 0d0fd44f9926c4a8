import '../../../themes/flat/index.js';
import { ImagePainter } from '../../../core/draw/image-painter.js';
import { engine } from '../../../core/engine/engine.js';
import { define } from '../../define.js';
import { Image } from './image.js';

engine().images.provide(ImagePainter);
define('ui-image', Image);

export { Image };

declare global {
  interface HTMLElementTagNameMap {
    'ui-image': Image;
  }
}
