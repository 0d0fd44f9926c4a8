import { withDecimalMark } from '../../../core/base/phrases.js';
import type { TableColumn, TableRow } from './columns.js';

const lastFaults = new WeakMap<TableColumn, string>();

/** One fault in a column's function must not blank the table, or be reported for every cell of every frame. */
export function reportFault(column: TableColumn, error: unknown): void {
  if (lastFaults.get(column) !== String(error))
    reportError(new Error(`The column "${column.key}" failed: ${String(error)}`, { cause: error }));
  lastFaults.set(column, String(error));
}

export function cellText(table: Element, column: TableColumn, row: TableRow): string {
  const value: unknown = row[column.key];
  if (typeof value === 'number' && !column.format) return withDecimalMark(table, String(value));
  try {
    return String((column.format ? column.format(value, row) : value) ?? '');
  } catch (error) {
    reportFault(column, error);
    return typeof value === 'object' ? '' : String(value ?? '');
  }
}
