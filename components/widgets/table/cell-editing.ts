import { create } from '../../../core/base/dom.js';
import { isSame } from '../../../core/base/same.js';
import { offerStep } from '../../../core/element/steps.js';
import type { CellControl } from '../../lists/cell-control.js';
import '../number-input/index.js';
import '../text-input/index.js';
import type { TableAccess } from './access.js';
import { accessOf } from './cell-value.js';
import type { TableColumn, TableRow } from './columns.js';
import { CellEditEvent } from './events.js';
import type { RowMark } from './row-set.js';

type Opener = Partial<Record<'select' | 'showPicker', () => void>>;

/** Opens the editor of a cell, or switches its check box. Returns whether it has either. */
export function editCell(table: TableAccess, index: number, at: number): boolean {
  const { source, layout } = table;
  const [row, column] = [source.rowAt(index), layout.all[at]];
  if (!row || !column?.editor) return false;
  const { key } = column;
  const mark = source.mark(index);
  if (column.editor === 'checkbox') {
    edit(table, mark, column, !row[key]);
    return true;
  }
  const control = controlFor(column, row);
  if (!control) return false;
  table.choose(index, 'none');
  table.moveCursor(at, false);
  control.ariaLabel ??= column.label;
  const access = accessOf(control);
  access.show(row[key]);
  const before = access.read(row[key]);
  const held: unknown = row[key];
  const columnAt = (): number => layout.all.findIndex((each) => each.key === key);
  table.startEdit({
    control,
    place() {
      const [shownAt, across] = [source.indexOfMarked(mark), columnAt()];
      if (shownAt < 0 || across < 0) return null;
      // Without ids, the keys would stay at the old index.
      table.list.moveTo(shownAt);
      return { index: shownAt, x: layout.edges[across], width: layout.widthOf(across) };
    },
    commit() {
      const value = access.read(held);
      if (JSON.stringify(value) !== JSON.stringify(before)) edit(table, mark, column, value);
    },
    advance: (step) => editNext(table, source.indexOfMarked(mark), columnAt(), step),
  });
  if (control.localName === 'ui-number-input') control.click();
  else if (control.localName === 'ui-select') (control as Opener).showPicker!();
  else (control as Opener).select?.();
  return true;
}

function controlFor({ editor, key, format }: TableColumn, row: TableRow): CellControl | null {
  if (typeof editor === 'function') return editor(row);
  if (editor === 'text')
    return Object.assign(create('ui-text-input'), { multiline: /[\r\n]/.test(row[key] ?? '') });
  // With the column's format, the control reads back what the cell shows.
  return Object.assign(create('ui-number-input'), {
    format: format && ((value: number) => format(value, row)),
  });
}

/** Tab goes along the row and on to the next, past cells that cannot be typed in. */
function editNext(table: TableAccess, index: number, at: number, step: number): void {
  const { all } = table.layout;
  for (let offset = 1; offset <= all.length; offset++) {
    const place = index * all.length + at + offset * step;
    const [row, column] = [Math.floor(place / all.length), place % all.length];
    if (place < 0 || (all[column].editor !== 'checkbox' && editCell(table, row, column))) return;
  }
}

/** Makes the user's edit, and offers it as a step of undo unless the app has prevented it. */
function edit(table: TableAccess, mark: RowMark, { key, label }: TableColumn, value: unknown): void {
  const { source } = table;
  const at = source.findMarked(mark);
  const row = source.all[at];
  const before: unknown = row?.[key];
  if (!row || !write(table, at, key, value)) return;
  const edited = { ...mark, row };
  const travel = (from: unknown, to: unknown) => (): void => {
    const now = source.findMarked(edited);
    // Other data may use the same ids. A copy of the row still has the value that the step left there.
    if (source.all[now] === row || (now >= 0 && isSame(source.all[now][key], from)))
      write(table, now, key, to);
    else Reflect.set(row, key, to);
  };
  offerStep(table, { label, undo: travel(value, before), redo: travel(before, value) });
}

/** `at` is the row's place in `rows`. Returns false if the app prevents it. */
function write(table: TableAccess, at: number, key: string, value: unknown): boolean {
  const row = table.source.all[at];
  const isAllowed = table.dispatchEvent(new CellEditEvent(table.source.idOf(at), row, key, value));
  // A frozen row stays as it is: its app sets `rows` anew.
  if (isAllowed) Reflect.set(row, key, value);
  table.refresh();
  return isAllowed;
}
