import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { Progress } from './progress.js';

useOptionalPainters();
engine().optionalCode.provide({ ScreenWatch });
define('ui-progress', Progress);

export { Progress };

declare global {
  interface HTMLElementTagNameMap {
    'ui-progress': Progress;
  }
}
