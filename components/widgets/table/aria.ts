import { writeAttribute } from '../../../core/element/attribute.js';
import { childrenFor, nameByText, placeCell } from '../../lists/aria-rows.js';
import type { TableAccess } from './access.js';
import { cellText } from './cell-text.js';
import { canSort } from './header.js';

/** On each side of the view. A table with few columns has them all. */
const SPARE_COLUMNS = 12;

/** The columns near the view, and the one that the keys are on. */
function nearColumns({ layout, view, cursor }: TableAccess): number[] {
  const [first, end] = layout.between(view.start, view.start + view.width);
  const isNear = (at: number): boolean => at >= first - SPARE_COLUMNS && at < end + SPARE_COLUMNS;
  return [...layout.all.keys()].filter((at) => isNear(at) || at === cursor.column);
}

/** Writes the cells of a row, or with -1 those of the header. */
export function describeCells(table: TableAccess, element: HTMLElement, index: number): void {
  const { layout, sort } = table;
  const [row, columns] = [table.source.rowAt(index), nearColumns(table)];
  // The ARIA grid pattern marks no cell as read-only in a grid that has no editing.
  const hasEditors = layout.all.some(({ editor }) => editor);
  writeAttribute(element, 'role', 'row');
  writeAttribute(element, 'aria-rowindex', index + 2);
  childrenFor(element, columns.length).forEach((cell, place) => {
    const at = columns[place];
    const column = layout.all[at];
    writeAttribute(cell, 'role', index < 0 ? 'columnheader' : 'gridcell');
    writeAttribute(cell, 'aria-colindex', at + 1);
    writeAttribute(cell, 'data-part', at);
    placeCell(cell, layout.edges[at], layout.widthOf(at));
    if (index < 0) {
      const unsorted = canSort(table, at) ? 'none' : null;
      writeAttribute(cell, 'aria-sort', sort?.key === column.key ? sort.direction : unsorted);
      // In a grid with editing, a header counts as editable unless it says otherwise.
      writeAttribute(cell, 'aria-readonly', hasEditors || null);
      return nameByText(cell, column.label);
    }
    writeAttribute(cell, 'aria-readonly', (hasEditors && !column.editor) || null);
    const isCheckBox = column.editor === 'checkbox';
    if (isCheckBox !== cell.childElementCount > 0) cell.replaceChildren();
    if (!isCheckBox) return nameByText(cell, row ? cellText(table, column, row) : '');
    writeAttribute(cell, 'aria-label', null);
    const [box] = childrenFor(cell, 1);
    writeAttribute(box, 'role', 'checkbox');
    writeAttribute(box, 'aria-label', column.label);
    writeAttribute(box, 'aria-checked', Boolean(row?.[column.key]));
    writeAttribute(box, 'data-part', at);
    placeCell(box, 0, layout.widthOf(at));
  });
}

/** The cell of `row` that the keys are on, with an id that is new for each row and column. */
export function activeCell({ cursor }: TableAccess, row: HTMLElement | undefined): HTMLElement | undefined {
  const cells = [...(row?.children ?? [])] as HTMLElement[];
  const active = cells.find(({ dataset }) => dataset.part === String(cursor.column));
  for (const cell of cells)
    writeAttribute(cell, 'id', cell === active ? `${row!.id}-${cursor.column}` : null);
  return active;
}
