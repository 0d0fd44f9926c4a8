import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Progress } from './progress.js';

define('ui-progress', Progress);

export { Progress };

declare global {
  interface HTMLElementTagNameMap {
    'ui-progress': Progress;
  }
}
