import type { Hit, ListAccess } from '../../lists/access.js';
import type { CellEdit } from '../../lists/editing.js';
import type { Columns } from './columns.js';
import type { RowSet } from './row-set.js';
import type { TableSort } from './sorting.js';

/** A table, as its input, its editors and its painting use it. */
export interface TableAccess extends ListAccess {
  readonly source: RowSet;
  readonly layout: Columns;
  readonly sortable: boolean;
  readonly appearance: 'framed' | 'plain';
  readonly hovered: Hit | null;
  sort: TableSort | null;
  /** The cell that the keys are on. In the body, its row is the list's active one. */
  readonly cursor: { readonly column: number; readonly inHeader: boolean };
  /** Moves the keys to a column of the header or of the active row, and shows it. */
  moveCursor(column: number, inHeader: boolean): void;
  startEdit(edit: CellEdit): void;
  /** Whether an editor lies over this cell. */
  isEditing(index: number, column: number): boolean;
  refresh(): void;
}
