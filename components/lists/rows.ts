export type RowId = string | number;

/** The rows of a tree, a table or a select's list, in the order in which they show. */
export interface Rows<Id = RowId> {
  readonly count: number;
  /** They can change places while the user watches, as under a sort of live values. */
  readonly isLive?: boolean;
  idAt(index: number): Id | undefined;
  /** -1 if that row does not show. */
  indexOf(id: Id): number;
  /** Whether it is in the data, even if it does not show. */
  has(id: Id): boolean;
  /** The row that takes over from one that no longer shows, or -1. */
  standInFor?(id: Id): number;
  /** Moves, ranges and type-ahead pass over a row for which this is false. */
  isEnabled?(index: number): boolean;
  /** What type-ahead goes by. */
  labelAt?(index: number): string;
}

export function isRowId(id: unknown): id is RowId {
  return typeof id === 'string' || Number.isFinite(id);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as an error message names it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return isRecord(value) ? 'an object' : String(value);
}

/** `null` and `undefined` are an empty list, as frameworks expect. */
export function listOf<Entry>(given: readonly Entry[] | null | undefined, name: string): readonly Entry[] {
  if (Array.isArray(given ?? [])) return given ?? [];
  throw new TypeError(`${name} must be an array, not ${describe(given)}`);
}

/** What to tell the user of a rejected promise. */
export function reasonOf(error: unknown): string {
  return String((error as Error | null)?.message ?? error);
}

export function idsOf(given: readonly RowId[] | null | undefined, name: string): readonly RowId[] {
  const ids = listOf(given, name);
  const stray = ids.findIndex((id) => !isRowId(id));
  if (stray >= 0) throw new TypeError(`${name} must hold ids, not ${describe(ids[stray])}`);
  return ids;
}
