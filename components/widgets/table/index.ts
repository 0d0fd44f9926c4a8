import '../../../themes/flat/index.js';
import { define } from '../../define.js';
import { Table } from './table.js';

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
