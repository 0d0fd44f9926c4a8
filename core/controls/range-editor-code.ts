import { OnDemand } from '../base/on-demand.js';
import { singleton } from '../base/singleton.js';
import type { RangeEditor } from './range-editor.js';

/** The text field and the number parser. A slider is shown without them, so they load when one is first approached. */
export class RangeEditorCode extends OnDemand<{ RangeEditor: typeof RangeEditor }> {
  constructor() {
    super('the code for typing a value', () => import('./range-editor.js'), { export: 'RangeEditor' });
  }
}

/** For an entry that has imported the class anyway. It spares the download. */
export function includeRangeEditor(kind: typeof RangeEditor): void {
  singleton(RangeEditorCode).value = { RangeEditor: kind };
}
