import { ImagePainter } from '../../../core/draw/image-painter.js';
import { TextDecorator } from '../../../core/draw/text-decorator.js';
import { ContentMirror } from '../../../core/element/content-mirror.js';
import { ScreenWatch } from '../../../core/element/screen-watch.js';
import { engine } from '../../../core/engine/engine.js';
import { Overlays } from '../../../core/surfaces/present/overlays.js';
import { useOptionalPainters } from '../../../themes/flat/optional-painters.js';
import { define } from '../../define.js';
import { Table } from './table.js';

useOptionalPainters();
// A column's `draw` is the app's code, which may use any of these.
engine().optionalCode.provide({ ContentMirror, ImagePainter, Overlays, ScreenWatch, TextDecorator });
define('ui-table', Table);

export { Table };
export type { ActivateEvent, SelectionEvent } from '../../lists/events.js';
export type { TableColumn, TableRow } from './columns.js';
export type { CellEditEvent, ColumnResizeEvent, SortEvent } from './events.js';
export type { TableSort } from './sorting.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-table': Table;
  }
}
