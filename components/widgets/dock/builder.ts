import { Pane } from '../pane-group/pane.js';
import { completeSizes, type Orientation } from '../split/shares.js';
import { describePane, type PaneOptions } from './created-panes.js';
import { type PaneKind, paneKinds } from './kinds.js';
import { type CreatedPane, type DockLayout, EMPTY_LAYOUT, type LayoutNode } from './model/layout.js';

/** What the builders of one layout share. */
export interface Draft {
  /** The name of a pane that the dock has, or `undefined`. */
  nameOf(pane: Pane | string): string | undefined;
  apply(layout: DockLayout): void;
  readonly used: Set<string>;
  readonly created: CreatedPane[];
}

abstract class PartBuilder {
  /** @internal */
  constructor(
    protected readonly draft: Draft,
    private readonly parent: SplitBuilder | null,
    readonly size: number | null,
  ) {
    if (size !== null && !(size > 0 && Number.isFinite(size)))
      throw new RangeError(`A size must be a number above 0, not ${size}`);
  }

  /** Goes back to the split that this is in. */
  end(): SplitBuilder {
    if (!this.parent) throw new RangeError('end() was called on the outermost split');
    return this.parent;
  }

  /** Gives the whole layout to the dock. Panes that it leaves out are closed. */
  apply(): void {
    if (this.parent) return this.parent.apply();
    this.draft.apply({ ...EMPTY_LAYOUT, root: this.node(1), created: this.draft.created });
  }

  /** @internal */
  abstract node(size: number): LayoutNode;
}

export class SplitBuilder extends PartBuilder {
  readonly #parts: PartBuilder[] = [];

  /** @internal */
  constructor(
    draft: Draft,
    parent: SplitBuilder | null,
    size: number | null,
    private readonly orientation: Orientation,
  ) {
    super(draft, parent, size);
    if (orientation !== 'horizontal' && orientation !== 'vertical')
      throw new TypeError(`An orientation is horizontal or vertical, not "${String(orientation)}"`);
  }

  /** Returns the new split. */
  addSplit(orientation: Orientation, size?: number): SplitBuilder {
    return this.#add(new SplitBuilder(this.draft, this, size ?? null, orientation));
  }

  /** Returns the new group. */
  addGroup(size?: number): GroupBuilder {
    return this.#add(new GroupBuilder(this.draft, this, size ?? null));
  }

  /** @internal */
  node(size: number): LayoutNode {
    const sizes = completeSizes(this.#parts.map((part) => part.size));
    return {
      type: 'split',
      size,
      orientation: this.orientation,
      children: this.#parts.map((part, i) => part.node(sizes[i])),
    };
  }

  #add<Part extends PartBuilder>(part: Part): Part {
    this.#parts.push(part);
    return part;
  }
}

export class GroupBuilder extends PartBuilder {
  readonly #panes: string[] = [];

  /** Adds a pane that the dock has, or makes one of a kind. */
  addPane(pane: Pane | string): this;
  addPane<Params>(kind: PaneKind<Params> | string, params: Params, options?: PaneOptions): this;
  addPane(kind: PaneKind): this;
  addPane(pane: Pane | PaneKind<never> | string, params?: unknown, options: PaneOptions = {}): this {
    const { draft } = this;
    const isElement = pane instanceof Pane;
    let name =
      isElement || (typeof pane === 'string' && params === undefined) ? draft.nameOf(pane) : undefined;
    if (name === undefined) {
      if (isElement || (typeof pane === 'string' && !paneKinds().get(pane)))
        throw new RangeError(
          `"${isElement ? pane.key : pane}" is neither a pane of this dock nor a kind of pane`,
        );
      const created = describePane(
        pane,
        params,
        options,
        (each) => draft.used.has(each) || draft.nameOf(each) !== undefined,
      );
      draft.created.push(created);
      name = created.name;
    }
    if (draft.used.has(name)) throw new RangeError(`The pane "${name}" is in this layout already`);
    draft.used.add(name);
    this.#panes.push(name);
    return this;
  }

  /** Takes out a pane by its element, its name or its index in this group. */
  removePane(pane: Pane | string | number): this {
    const panes = this.#panes;
    const name =
      typeof pane === 'number' ? panes[pane] : typeof pane === 'string' ? pane : this.draft.nameOf(pane);
    if (name === undefined || !panes.includes(name)) {
      const which =
        typeof pane === 'number' ? `at index ${pane}` : `"${typeof pane === 'string' ? pane : pane?.key}"`;
      throw new RangeError(`This group has no pane ${which}. It has: ${panes.join(', ') || 'none'}`);
    }
    panes.splice(panes.indexOf(name), 1);
    this.draft.used.delete(name);
    const made = this.draft.created.findIndex((each) => each.name === name);
    if (made >= 0) this.draft.created.splice(made, 1);
    return this;
  }

  /** @internal */
  node(size: number): LayoutNode {
    return { type: 'group', size, panes: [...this.#panes], active: this.#panes[0] };
  }
}
