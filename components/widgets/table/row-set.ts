import { describe, isRecord, isRowId, type RowId, type Rows } from '../../lists/rows.js';
import type { TableRow } from './columns.js';
import { IdIndex } from './id-index.js';

/** Rows that have been checked. Ids that rise, as those of a log do, are unique and can be found with no index. */
interface Checked {
  readonly rows: readonly TableRow[];
  readonly count: number;
  readonly hasIds: boolean;
  readonly rising: boolean;
  byId: IdIndex | undefined;
}

/** Finds a row again after the rows have changed. */
export interface RowMark {
  readonly id: RowId;
  readonly row: TableRow;
  /** How many rows there were. */
  readonly count: number;
}

/** Checks the rows that `known` has not. */
function check(rows: readonly TableRow[], known?: Checked): Checked {
  const from = known?.count ?? 0;
  const hasIds = from > 0 ? known!.hasIds : rows[0]?.id !== undefined;
  let rising = known?.rising ?? true;
  let byId = known?.byId && known.byId.capacity >= rows.length ? known.byId : undefined;
  let last: RowId = rows[from - 1]?.id;
  for (let index = from; index < rows.length; index++) {
    const row: unknown = rows[index];
    if (!isRecord(row))
      throw new TypeError(`The row at index ${index} must be an object, not ${describe(row)}`);
    if (!hasIds) continue;
    const { id } = row;
    if (!isRowId(id))
      throw new TypeError(
        `The row at index ${index} needs a string or number as its id, not ${describe(id)}`,
      );
    rising &&= index === 0 || (typeof id === typeof last && id > last);
    last = id;
    const twin = rising ? index : (byId ??= new IdIndex(rows, index)).add(id, index);
    if (twin === index) continue;
    throw new TypeError(`Duplicate id ${describe(id)}: the rows at index ${twin} and ${index} both have it`);
  }
  // Rows that are only looked at need no index.
  return { rows, count: rows.length, hasIds, rising, byId: known && byId };
}

/** The app's rows, which it never copies, in the order in which they show. */
export class RowSet implements Rows {
  readonly isLive = true;
  /** Indexes into `all`, while the table is sorted. */
  order: readonly number[] | null = null;
  #checked = check([]);
  /** The last row that was checked. While it keeps its place, rows have only been added. */
  #last: TableRow | undefined;

  get all(): readonly TableRow[] {
    return this.#checked.rows;
  }

  /** How many of `all` have been checked. */
  get size(): number {
    return this.#checked.count;
  }

  get count(): number {
    return this.order?.length ?? this.size;
  }

  /** Throws, and changes nothing, unless the rows are sound. */
  replace(rows: readonly TableRow[]): void {
    this.#take(check(rows));
  }

  /** For an array that has changed in place. Added rows cost only their own check. */
  refresh(): void {
    const { all, size } = this;
    try {
      this.#take(check(all, all[size - 1] === this.#last ? this.#checked : undefined));
    } catch (error) {
      // It may have rows that were refused.
      this.#checked.byId = undefined;
      throw error;
    }
  }

  /** `undefined` also if the app has taken it out and has yet to say so. */
  rowAt(index: number): TableRow | undefined {
    return index < this.count ? this.all[this.sourceOf(index)] : undefined;
  }

  /** From a row's place on the screen to its place in `all`. */
  sourceOf(index: number): number {
    return this.order ? this.order[index] : index;
  }

  idAt(index: number): RowId | undefined {
    return this.rowAt(index) && this.idOf(this.sourceOf(index));
  }

  /** The id of the row at this place in `all`. */
  idOf(at: number): RowId {
    return this.#checked.hasIds ? this.all[at].id : at;
  }

  mark(index: number): RowMark {
    return { id: this.idAt(index)!, row: this.rowAt(index)!, count: this.size };
  }

  /** The place in `all` of a marked row, or -1. Without ids it is the same object, or else a copy in the same place. */
  findMarked({ id, row, count }: RowMark): number {
    if (this.#checked.hasIds) return this.find(id);
    const at = this.all[id as number] === row ? (id as number) : this.all.indexOf(row);
    return at < 0 && count === this.size ? this.find(id) : at;
  }

  /** The place of a marked row on the screen, or -1. */
  indexOfMarked(mark: RowMark): number {
    return this.order ? this.order.indexOf(this.findMarked(mark)) : this.findMarked(mark);
  }

  indexOf(id: RowId): number {
    return this.order ? this.order.indexOf(this.find(id)) : this.find(id);
  }

  has(id: RowId): boolean {
    return this.find(id) >= 0;
  }

  /** The place in `all` of the row with this id, or -1. */
  find(id: RowId): number {
    const { rows, count, hasIds, rising } = this.#checked;
    if (!hasIds) return Number.isInteger(id) && Number(id) >= 0 && Number(id) < count ? Number(id) : -1;
    if (!rising) return (this.#checked.byId ??= new IdIndex(rows, count)).find(id);
    let low = 0;
    for (let high = count - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (rows[middle]?.id < id) low = middle + 1;
      else high = middle;
    }
    return rows[low]?.id === id ? low : -1;
  }

  #take(checked: Checked): void {
    if (checked.count < this.size) this.order &&= this.order.filter((index) => index < checked.count);
    this.#checked = checked;
    this.#last = checked.rows.at(-1);
  }
}
