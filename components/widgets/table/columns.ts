import type { Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { CellControl } from '../../lists/cell-control.js';
import { describe, isRecord, listOf } from '../../lists/rows.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- only the app knows what its rows hold */

/** Any object. Its `id`, if the first row has one, is what it is selected by; otherwise its index is. */
export type TableRow = Record<string, any>;

/** One column of a `<ui-table>`. */
export interface TableColumn {
  /** The property of a row that it shows. */
  readonly key: string;
  readonly label: string;
  /** In CSS pixels. Columns without one share the rest. */
  readonly width?: number;
  /** Defaults to `end` for numbers, and otherwise to `start`. */
  readonly align?: 'start' | 'center' | 'end';
  /** The cell's text, which is also what is read out and copied. */
  format?(value: any, row: any): string;
  /** Paints the cell instead of its text. It is clipped to `rect`. */
  draw?(cx: DrawCx, rect: Rect, value: any, row: any): void;
  /** Orders two values, neither of them empty. */
  compare?(a: any, b: any): number;
  /** Lets the user edit its cells. A function makes the control for a row, or returns `null` for none. */
  readonly editor?: 'text' | 'number' | 'checkbox' | ((row: any) => CellControl | null);
  /** `false` leaves it out of a table's `sortable`. */
  readonly sortable?: boolean;
  /** `false` keeps the user from resizing it. */
  readonly resizable?: boolean;
}

/* eslint-enable @typescript-eslint/no-explicit-any */

export const LEAST_WIDTH = 32;
/** For a column without a width, in row heights. */
const LEAST_SHARE = 3;

const optional = (test: (value: unknown) => boolean) => (value: unknown) =>
  value === undefined || value === null || test(value);
const isFunction = (value: unknown): boolean => typeof value === 'function';
const RULES: Record<string, [expected: string, test: (value: unknown) => boolean]> = {
  label: ['a string', (value) => typeof value === 'string'],
  width: ['a number above 0', optional((value) => Number.isFinite(value) && (value as number) > 0)],
  align: ['start, center or end', optional((value) => /^(start|center|end)$/.test(String(value)))],
  format: ['a function', optional(isFunction)],
  draw: ['a function', optional(isFunction)],
  compare: ['a function', optional(isFunction)],
  editor: [
    'text, number, checkbox or a function',
    optional((value) => isFunction(value) || /^(text|number|checkbox)$/.test(String(value))),
  ],
};

function check(columns: readonly TableColumn[]): void {
  const keys = new Set<string>();
  for (const [index, column] of columns.entries()) {
    if (!isRecord(column) || typeof column.key !== 'string')
      throw new TypeError(`The column at index ${index} must be an object with a string as its key`);
    if (keys.has(column.key)) throw new TypeError(`Two columns have the key ${describe(column.key)}`);
    keys.add(column.key);
    for (const [name, [expected, test]] of Object.entries(RULES)) {
      if (!test(column[name]))
        throw new TypeError(
          `The ${name} of the column ${describe(column.key)} must be ${expected}, not ${describe(column[name])}`,
        );
    }
  }
}

/** A table's columns, and where they are. */
export class Columns {
  all: readonly TableColumn[] = [];
  /** From the start of a row to each column, and last to the end of them all. */
  edges: number[] = [0];
  /** What the user has dragged them to. One lasts until the app gives that column another width. */
  readonly #resized = new Map<string, { given: number | undefined; width: number }>();

  replace(given: readonly TableColumn[] | null | undefined): void {
    const columns = listOf(given, 'The columns of a table');
    check(columns);
    this.all = columns;
    for (const { key, width } of columns)
      if (this.#resized.get(key)?.given !== width) this.#resized.delete(key);
  }

  widthOf(index: number): number {
    return this.edges[index + 1] - this.edges[index];
  }

  /** The least room that they need. */
  leastWidth(rowHeight: number): number {
    return this.all.reduce((sum, column) => sum + (this.#fixedWidth(column) ?? LEAST_SHARE * rowHeight), 0);
  }

  layOut(room: number, rowHeight: number): void {
    const sharing = this.all.filter((column) => this.#fixedWidth(column) === undefined).length;
    const share = LEAST_SHARE * rowHeight + Math.max(0, room - this.leastWidth(rowHeight)) / sharing;
    let edge = 0;
    this.edges = [0, ...this.all.map((column) => Math.round((edge += this.#fixedWidth(column) ?? share)))];
  }

  /** The columns before it keep their widths, so that its edge stays under the pointer. */
  resize(index: number, width: number): void {
    this.all.slice(0, index + 1).forEach((column, at) => {
      const own = at === index ? Math.max(LEAST_WIDTH, Math.round(width)) : this.widthOf(at);
      this.#resized.set(column.key, { given: column.width, width: own });
    });
  }

  /** -1 past the last. */
  at(x: number): number {
    return this.all.findIndex((_, index) => x < this.edges[index + 1]);
  }

  /** The first that shows between two places, and the one after the last. */
  between(from: number, to: number): [number, number] {
    const last = this.at(to);
    return [Math.max(0, this.at(from)), last < 0 ? this.all.length : last + 1];
  }

  #fixedWidth({ key, width }: TableColumn): number | undefined {
    return this.#resized.get(key)?.width ?? width ?? undefined;
  }
}
