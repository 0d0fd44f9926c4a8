import { OnDemand } from '../base/on-demand.js';
import type { RangeEditor } from './range-editor.js';

/** The text field and the number parser. A slider is shown without them, so they load when one is first approached. */
export class RangeEditorCode extends OnDemand<{ RangeEditor: typeof RangeEditor }> {
  constructor() {
    super('the code for typing a value', () => import('./range-editor.js'), { export: 'RangeEditor' });
  }
}
