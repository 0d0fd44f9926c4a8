import { singleton } from '../../../core/base/singleton.js';
import type { PlotView } from './types.js';

export interface GroupMember {
  /** The x values that it would show by itself, if it has any. */
  extent(): PlotView | null;
  redraw(): void;
}

/** The page's groups that have a name and a member. */
class NamedGroups extends Map<string, Group> {}

/** The view and cursor of one plot, or of all that name the same `group`. */
export class Group {
  readonly #members = new Set<GroupMember>();
  #view: PlotView | null = null;
  #cursor: (() => number) | null = null;
  #cursorOwner: GroupMember | null = null;
  /** `undefined` while it is out of date. */
  #whole: PlotView | null | undefined;

  constructor(
    first: GroupMember,
    readonly name: string = '',
  ) {
    this.#members.add(first);
  }

  /** `null` while all the data shows. */
  get view(): PlotView | null {
    return this.#view;
  }

  set view(view: PlotView | null) {
    this.#view = view;
    this.#redraw();
  }

  get cursor(): number | null {
    return this.#cursor?.() ?? null;
  }

  /** Around the data of all the members. */
  get whole(): PlotView | null {
    if (this.#whole !== undefined) return this.#whole;
    const all = [...this.#members].flatMap((member) => member.extent() ?? []);
    const [from, to] = [Math.min(...all.map(({ from }) => from)), Math.max(...all.map(({ to }) => to))];
    return (this.#whole = all.length > 0 ? { from, to } : null);
  }

  /** The place is a function, so that a cursor stays under a pointer while the data scrolls by. */
  setCursor(owner: GroupMember, place: (() => number) | null): void {
    this.#cursor = place;
    this.#cursorOwner = owner;
    this.#redraw();
  }

  ownsCursor(member: GroupMember): boolean {
    return this.#cursor !== null && member === this.#cursorOwner;
  }

  /** Leaves the cursor of another member where it is. */
  dropCursor(owner: GroupMember): boolean {
    const owned = this.ownsCursor(owner);
    if (owned) this.setCursor(owner, null);
    return owned;
  }

  /** However many members change, the others are told once a frame. */
  extentChanged(): void {
    if (this.#whole === undefined) return;
    this.#whole = undefined;
    if (!this.#view) this.#redraw();
  }

  /** Moves a member to the group of that name, or to one of its own. Its view goes along, unless that group has one. */
  move(member: GroupMember, name: string): Group {
    if (name === this.name) return this;
    this.dropCursor(member);
    this.#members.delete(member);
    this.extentChanged();
    const named = singleton(NamedGroups);
    if (this.#members.size === 0) named.delete(this.name);
    const next = named.get(name) ?? new Group(member, name);
    if (name) named.set(name, next);
    next.#members.add(member);
    next.#whole = undefined;
    next.view ??= this.#view;
    next.#redraw();
    return next;
  }

  #redraw(): void {
    for (const member of this.#members) member.redraw();
  }
}
