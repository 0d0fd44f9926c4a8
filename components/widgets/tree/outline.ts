import { hasWords, searchWords } from '../../../core/base/search.js';
import { describe, type RowId, type Rows } from '../../lists/rows.js';
import { Checks } from './checks.js';
import { changeItem } from './edits.js';
import { createRoot, inOrder, readItems, type TreeItem, type TreeNode } from './nodes.js';

/** A tree's data, what is open in it and what its filter keeps, as a list of rows. It touches no DOM. */
export class Outline implements Rows {
  root = createRoot([]);
  readonly checks = new Checks(() => this.root);
  /** What the filter looks for. */
  words: readonly string[] = [];
  #nodes = new Map<RowId, TreeNode>();
  readonly #open = new Map<RowId, boolean>();
  /** While there is a filter, this stands in for `#open`, which is then as it was afterwards. */
  readonly #openInFilter = new Map<RowId, boolean>();
  #filterRun = 0;
  #rows: TreeNode[] | undefined;
  #nested = false;

  /** `onUnloaded` is told of each open row whose children are missing. */
  constructor(private readonly onUnloaded: (node: TreeNode) => void) {}

  get items(): readonly TreeItem[] {
    return this.root.item.children!;
  }

  get rows(): readonly TreeNode[] {
    return (this.#rows ??= this.#flatten());
  }

  get count(): number {
    return this.rows.length;
  }

  /** Whether any row can be opened. If none can, it is a list. */
  get nested(): boolean {
    return this.count > 0 && this.#nested;
  }

  idAt(index: number): RowId | undefined {
    return this.rows[index]?.id;
  }

  indexOf(id: RowId): number {
    const [{ rows }, node] = [this, this.#nodes.get(id)];
    return node && rows[node.row] === node ? node.row : -1;
  }

  has(id: RowId): boolean {
    return this.#nodes.has(id);
  }

  labelAt(index: number): string {
    return this.rows[index].label;
  }

  standInFor(id: RowId): number {
    const above = this.#nodes.get(id)?.ancestors() ?? [];
    return above.find((node) => this.indexOf(node.id) >= 0)?.row ?? -1;
  }

  find(id: RowId): TreeNode | undefined {
    return this.#nodes.get(id);
  }

  get(id: RowId): TreeNode {
    if (this.#nodes.has(id)) return this.#nodes.get(id)!;
    throw new RangeError(`This tree has no item with the id ${describe(id)}`);
  }

  /** Throws, and changes nothing, unless the items are sound. */
  replace(items: readonly TreeItem[]): void {
    const root = createRoot(items);
    try {
      this.#nodes = readItems(root, items, { earlier: this.#nodes });
    } catch {
      // Children that were loaded earlier may be elsewhere by now.
      this.#nodes = readItems(root, items);
    }
    this.root = root;
    this.changed();
  }

  /** Gives a node the children that were loaded for it, in place of any that it has. Throws as `replace` does. */
  setLoaded(node: TreeNode, items: unknown): void {
    const earlier = new Map(
      inOrder(node)
        .slice(1)
        .map((each) => [each.id, each]),
    );
    const taken = { get: (id: RowId) => (earlier.has(id) ? undefined : this.#nodes.get(id)) };
    const wasChecked = this.checks.stateOf(node) === true;
    let added;
    try {
      added = readItems(node, items, { taken, earlier });
    } catch {
      added = readItems(node, items, { taken });
    }
    for (const id of earlier.keys()) this.#nodes.delete(id);
    for (const [id, each] of added) this.#nodes.set(id, each);
    // After an edit, the old children are in the tree's copy of the item too.
    if (node.item.children) changeItem(node, { children: items });
    node.loaded = true;
    if (wasChecked) this.checks.add(node.id);
    this.changed();
  }

  /** Call after an edit of the nodes. */
  changed(): void {
    this.checks.treeChanged();
    this.#refilter();
  }

  setFilter(text: string): void {
    this.words = searchWords(text);
    this.#openInFilter.clear();
    this.#refilter();
  }

  isOpen(node: TreeNode): boolean {
    if (!node.expandable) return false;
    if (this.words.length > 0) return this.#openInFilter.get(node.id) ?? this.#holdsMatch(node);
    return this.#open.get(node.id) ?? Boolean(node.item.expanded);
  }

  setOpen(node: TreeNode, open: boolean): void {
    (this.words.length > 0 ? this.#openInFilter : this.#open).set(node.id, open);
    this.#rows = undefined;
  }

  /** Opening leaves out what would have to be loaded. */
  setAllOpen(open: boolean): void {
    for (const node of this.#nodes.values())
      if (open ? node.children : node.expandable) this.setOpen(node, open);
  }

  /** Also for when the filter has gone. */
  openAbove(node: TreeNode): void {
    for (const above of node.ancestors()) {
      this.#open.set(above.id, true);
      this.setOpen(above, true);
    }
  }

  #holdsMatch(node: TreeNode): boolean {
    return this.words.length > 0 && node.holdsMatchIn === this.#filterRun;
  }

  #refilter(): void {
    this.#rows = undefined;
    if (this.words.length > 0) this.#runFilter();
  }

  #runFilter(): void {
    const run = ++this.#filterRun;
    this.root.holdsMatchIn = run;
    for (const node of this.#nodes.values()) {
      if (!hasWords(node.label, this.words)) continue;
      node.keptIn = run;
      for (let above = node.parent!; above.holdsMatchIn !== run; above = above.parent!)
        above.keptIn = above.holdsMatchIn = run;
    }
  }

  #flatten(): TreeNode[] {
    const [rows, pending]: TreeNode[][] = [[], []];
    const enter = (parent: TreeNode, depth: number): void => {
      const all = parent.children ?? [];
      // A match with none inside it can be opened, and then shows all that it has.
      const shown = this.#holdsMatch(parent) ? all.filter(({ keptIn }) => keptIn === this.#filterRun) : all;
      for (let index = shown.length - 1; index >= 0; index--) {
        const node = shown[index];
        node.depth = depth;
        node.position = index + 1;
        node.siblings = shown.length;
        pending.push(node);
      }
    };
    this.#nested = false;
    enter(this.root, 0);
    for (let node; (node = pending.pop());) {
      node.row = rows.push(node) - 1;
      this.#nested ||= node.expandable;
      if (!this.isOpen(node)) continue;
      if (node.unloaded) this.onUnloaded(node);
      else enter(node, node.depth + 1);
    }
    return rows;
  }
}
