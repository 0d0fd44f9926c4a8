import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { define } from '../../define.js';
import { FpsMeter } from './fps.js';

engine().optionalCode.provide({ ScreenWatch });
define('ui-fps', FpsMeter);

export { FpsMeter };

declare global {
  interface HTMLElementTagNameMap {
    'ui-fps': FpsMeter;
  }
}
