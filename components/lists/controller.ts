import { clamp } from '../../core/base/math.js';
import { type Keystroke, TypeAhead } from '../../core/input/type-ahead.js';
import type { RowId, Rows } from './rows.js';
import { placeForUser, type Sighting, sightingAt } from './sighting.js';
import { Viewport } from './viewport.js';

/** What a click or key does to the selection. `add-range` keeps what was selected before. */
export type Choosing = 'none' | 'only' | 'toggle' | 'range' | 'add-range';

export type Move = 'next' | 'previous' | 'next-page' | 'previous-page' | 'first' | 'last';

/** What the user points at. It is taken at the press, since rows can move before the click. */
export interface Aim<Id = RowId> {
  readonly row: Sighting<Id>;
  /** The rows from the anchor to this one. */
  readonly range?: { readonly anchor: Sighting<Id>; readonly ids: readonly Id[] };
}

/** For so few ids, looking each up is quicker than going through the rows. */
const FEW = 8;

export function isRange(how: Choosing): boolean {
  return how === 'range' || how === 'add-range';
}

/**
 * The state of a tree, a table or a select's list: the rows in view, the active row, the selection and type-ahead. It touches
 * no DOM, and keeps nothing for a row that is not selected. It goes by id, so a row that leaves and returns is still selected.
 */
export class ListController<Id = RowId> {
  readonly view = new Viewport();
  readonly #typeAhead = new TypeAhead();
  #selected = new Set<Id>();
  /** Where a range starts. */
  #anchor: Sighting<Id> | undefined;
  /** `first-selected` waits for the rows, which script may give after the selection. */
  #active: Sighting<Id> | 'first-selected' | undefined;
  /** Where the active row was last found. */
  #activeAt = -1;
  #isActiveByUser = false;
  /** A selected row that left the data while it was active. It takes the keys back if it returns, as after an undo. */
  #departed: Id | undefined;

  constructor(private readonly source: () => Rows<Id>) {}

  /** The selected ids that are in the data, in the order in which they were selected. */
  get selection(): Id[] {
    const rows = this.source();
    return [...this.#selected].filter((id) => rows.has(id));
  }

  /** The index of the row that the keys are on, or -1. If that row goes, the nearest takes over. */
  get active(): number {
    const [rows, active] = [this.source(), this.#active];
    if (active === undefined || rows.count === 0) return -1;
    if (active === 'first-selected') return this.#activate(this.#firstSelected());
    const returned = this.#takeReturned();
    if (returned >= 0) return this.#activate(returned);
    if (rows.idAt(this.#activeAt) === active.id) return this.#activeAt;
    const found = rows.indexOf(active.id);
    if (found >= 0) return (this.#activeAt = found);
    if (this.#selected.has(active.id) && !rows.has(active.id)) this.#departed ??= active.id;
    const standIn = rows.standInFor?.(active.id) ?? -1;
    return this.#activate(standIn < 0 ? clamp(this.#activeAt, 0, rows.count - 1) : standIn);
  }

  isSelected(index: number): boolean {
    return this.#selected.size > 0 && this.#selected.has(this.source().idAt(index)!);
  }

  /** For script. The keys go on from the first of these, unless the user has left them on another. */
  select(ids: readonly Id[]): void {
    if (!this.#take(new Set(ids))) return;
    if (!this.#selected.has(this.#departed as Id)) this.#departed = undefined;
    const active = typeof this.#active === 'object' && this.#isActiveByUser ? this.#active : undefined;
    if (!this.#selected.has(this.#anchor?.id as Id)) this.#anchor = undefined;
    if (active && (ids.length === 0 || this.#selected.has(active.id))) return;
    this.#active = ids.length > 0 ? 'first-selected' : undefined;
    this.#isActiveByUser = false;
  }

  /** Makes a row active, or with -1 none. */
  moveTo(index: number): void {
    this.#activate(index);
    this.#isActiveByUser = index >= 0;
    this.#departed = undefined;
  }

  /** Focus has come. Returns whether the active row is new to the user, and so may be out of view. */
  enter(): boolean {
    if (this.#isActiveByUser || this.source().count === 0) return false;
    const { active } = this;
    if (active < 0) this.#activate(Math.min(this.view.firstWhole, this.source().count - 1));
    this.#isActiveByUser = true;
    return true;
  }

  /** The row that a move leads to, past any that are disabled. It is the active one if there is no other. */
  destination(move: Move, how: Choosing = 'none'): number {
    const { count } = this.source();
    const from = isRange(how) ? this.#activePlace : this.active;
    const first = (): number => this.#enabledFrom(0, 1) ?? from;
    const last = (): number => this.#enabledFrom(count - 1, -1) ?? from;
    switch (move) {
      case 'next':
        return this.#enabledFrom(from + 1, 1) ?? from;
      case 'previous':
        return from < 0 ? last() : (this.#enabledFrom(from - 1, -1) ?? from);
      case 'next-page':
        return this.#enabledFrom(from + this.view.page, 1) ?? last();
      case 'previous-page':
        return this.#enabledFrom(from - this.view.page, -1) ?? first();
      case 'first':
        return first();
      case 'last':
        return last();
    }
  }

  aim(index: number, withRange: boolean): Aim<Id> {
    const rows = this.source();
    const row = sightingAt(rows, index)!;
    if (!withRange) return { row };
    const anchorAt = this.#anchor
      ? placeForUser(this.#anchor, rows.indexOf(this.#anchor.id), rows, this.view)
      : -1;
    const from = [anchorAt, this.#activePlace, index].find((place) => place >= 0)!;
    const ids = this.#enabledIds(Math.min(from, index), Math.max(from, index));
    return { row, range: { anchor: sightingAt(rows, from) ?? row, ids } };
  }

  /** Makes a row active, and returns whether the selection has changed. `aim` is from a press on that row. */
  choose(index: number, how: Choosing, aim?: Aim<Id>): boolean {
    const { row, range } = aim && (aim.range || !isRange(how)) ? aim : this.aim(index, isRange(how));
    this.moveTo(index);
    this.#active = row;
    if (how === 'none' || !row) return false;
    this.#anchor = isRange(how) ? range!.anchor : row;
    if (how === 'only') return this.#take(new Set([row.id]));
    if (how === 'range') return this.#take(new Set(range!.ids));
    if (how === 'add-range') return this.#take(new Set([...this.#selected, ...range!.ids]));
    if (!this.#selected.delete(row.id)) this.#selected.add(row.id);
    return true;
  }

  /** Returns whether the selection has changed. */
  chooseAll(): boolean {
    this.#departed = undefined;
    return this.#take(new Set(this.#enabledIds(0, this.source().count - 1)));
  }

  /** Whether type-ahead takes this key. */
  takes(keystroke: Keystroke): boolean {
    return this.#typeAhead.takes(keystroke);
  }

  /** The row that the letters typed so far lead to, or -1. */
  typeAhead(keystroke: Keystroke): number {
    const rows = this.source();
    const labelAt = (index: number): string | null =>
      rows.isEnabled?.(index) === false ? null : (rows.labelAt?.(index) ?? null);
    return this.#typeAhead.type(keystroke, rows.count, this.active, labelAt);
  }

  /** The next letter starts a new word. */
  endTypeAhead(): void {
    this.#typeAhead.reset();
  }

  get #activePlace(): number {
    const { active } = this;
    return active < 0 ? -1 : placeForUser(this.#active as Sighting<Id>, active, this.source(), this.view);
  }

  #activate(index: number): number {
    this.#active = sightingAt(this.source(), index);
    return (this.#activeAt = index);
  }

  /** The index of the departed row if it is back and shows, or -1. */
  #takeReturned(): number {
    const [rows, id] = [this.source(), this.#departed];
    if (id === undefined || !rows.has(id)) return -1;
    this.#departed = undefined;
    return rows.indexOf(id);
  }

  /** If none of them shows, the row that stands in for the first, or else the top one. */
  #firstSelected(): number {
    const [rows, ids] = [this.source(), this.#selected];
    if (ids.size <= FEW) {
      const places = [...ids].map((id) => rows.indexOf(id)).filter((index) => index >= 0);
      if (places.length > 0) return Math.min(...places);
    } else {
      for (let index = 0; index < rows.count; index++) if (ids.has(rows.idAt(index)!)) return index;
    }
    const [first] = ids;
    return Math.max(0, rows.standInFor?.(first) ?? 0);
  }

  #enabledFrom(start: number, step: number): number | undefined {
    const rows = this.source();
    for (let index = start; index >= 0 && index < rows.count; index += step)
      if (rows.isEnabled?.(index) !== false) return index;
    return undefined;
  }

  #enabledIds(first: number, last: number): Id[] {
    const rows = this.source();
    const ids: Id[] = [];
    for (let index = first; index <= last; index++)
      if (rows.isEnabled?.(index) !== false) ids.push(rows.idAt(index)!);
    return ids;
  }

  #take(ids: Set<Id>): boolean {
    const same = ids.size === this.#selected.size && [...ids].every((id) => this.#selected.has(id));
    this.#selected = ids;
    return !same;
  }
}
