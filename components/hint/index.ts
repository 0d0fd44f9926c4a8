import { define } from '../define.js';
import { Hint } from './hint.js';

define('ui-hint', Hint);

export { Hint };

declare global {
  interface HTMLElementTagNameMap {
    'ui-hint': Hint;
  }
}
