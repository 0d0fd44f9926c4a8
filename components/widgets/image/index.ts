import { ImagePainter } from '../../../core/draw/image-painter.js';
import { engine } from '../../../core/engine/engine.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { Image } from './image.js';

engine().optionalCode.provide({ ImagePainter });
useOptionalPainters();
define('ui-image', Image);

export { Image };

declare global {
  interface HTMLElementTagNameMap {
    'ui-image': Image;
  }
}
