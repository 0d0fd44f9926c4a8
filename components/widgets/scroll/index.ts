import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { ScrollArea } from './scroll.js';

shareSurfaces();
useOptionalPainters();
define('ui-scroll', ScrollArea);

export { ScrollArea };

declare global {
  interface HTMLElementTagNameMap {
    'ui-scroll': ScrollArea;
  }
}
