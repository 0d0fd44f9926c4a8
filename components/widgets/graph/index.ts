import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { define } from '../../define.js';
import { Graph } from './graph.js';

engine().optionalCode.provide({ ScreenWatch });
define('ui-graph', Graph);

export { Graph };

declare global {
  interface HTMLElementTagNameMap {
    'ui-graph': Graph;
  }
}
