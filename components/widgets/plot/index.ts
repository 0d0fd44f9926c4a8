import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { define } from '../../define.js';
import { useSlottedText } from '../../fonts/slotted-text.js';
import { SeriesToggleEvent } from './events.js';
import { Plot } from './plot.js';
import type { PlotData, PlotSeries, PlotView } from './types.js';

useSlottedText();
engine().optionalCode.provide({ ScreenWatch });
define('ui-plot', Plot);

export { Plot, type PlotData, type PlotSeries, type PlotView, SeriesToggleEvent };

declare global {
  interface HTMLElementTagNameMap {
    'ui-plot': Plot;
  }
}
