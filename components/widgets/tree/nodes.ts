import { describe, isRecord, isRowId, type RowId } from '../../lists/rows.js';

/** One row of a `<ui-tree>`. It may have more of the app's own data. */
export interface TreeItem {
  /** Unique in the whole tree. */
  readonly id: RowId;
  readonly label: string;
  /** An SVG before the label, as for `<ui-icon src>`. */
  readonly icon?: string;
  /** Only an item that has this list, even an empty one, can be given children by a move. */
  readonly children?: readonly TreeItem[];
  /** `loadChildren` is asked for them when it is opened. */
  readonly hasChildren?: boolean;
  /** It is open until the user or a script closes it. */
  readonly expanded?: boolean;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- with `unknown`, an app's own interface would not fit
  readonly [toggleOrOwn: string]: any;
}

/** The tree's own record of an item, so that it never writes to the app's. */
export class TreeNode {
  children: TreeNode[] | undefined;
  /** Its children came from `loadChildren`. */
  loaded = false;
  /** Where it last showed: its row, its depth, and its place among those of its siblings that show. */
  row = -1;
  depth = 0;
  position = 0;
  siblings = 0;
  /** The last run of the filter that kept it, and the last that found a match inside it. */
  keptIn = 0;
  holdsMatchIn = 0;

  constructor(
    readonly id: RowId,
    public item: TreeItem,
    public parent: TreeNode | null,
  ) {}

  get label(): string {
    return this.item.label;
  }

  /** It waits for `loadChildren`. */
  get unloaded(): boolean {
    return !this.children && Boolean(this.item.hasChildren);
  }

  get expandable(): boolean {
    return this.children ? this.children.length > 0 : this.unloaded;
  }

  /** From its parent up, without the root. */
  ancestors(): TreeNode[] {
    const found = [];
    for (let above = this.parent; above?.parent; above = above.parent) found.push(above);
    return found;
  }
}

type NodeIndex = Pick<ReadonlyMap<RowId, TreeNode>, 'get'>;

export function createRoot(items: readonly TreeItem[]): TreeNode {
  return new TreeNode('', { id: '', label: '', children: items }, null);
}

/**
 * Makes nodes of `items` for `top`, and returns those and all below them by id. It throws before it changes anything.
 * `taken` has the ids that are in use, and `earlier` the nodes whose loaded children carry over.
 */
export function readItems(
  top: TreeNode,
  items: unknown,
  { taken, earlier }: { taken?: NodeIndex; earlier?: NodeIndex } = {},
): Map<RowId, TreeNode> {
  const made = new Map<RowId, TreeNode>();
  const pending: TreeNode[] = [];
  const read = (parent: TreeNode, list: unknown): TreeNode[] => {
    if (!Array.isArray(list))
      throw new TypeError(`The children of ${nameOf(parent)} must be an array, not ${describe(list)}`);
    const nodes = new Array<TreeNode>(list.length);
    for (let index = 0; index < list.length; index++) {
      const item = checked(list[index], index, parent);
      const twin = made.get(item.id) ?? taken?.get(item.id);
      if (twin) throw clash(twin, item, parent);
      made.set(item.id, (nodes[index] = new TreeNode(item.id, item, parent)));
      if ((item.children ?? null) !== null || item.hasChildren) pending.push(nodes[index]);
    }
    return nodes;
  };
  const children = read(top, items);
  // Not by recursion, which a deep tree would overflow.
  for (let node; (node = pending.pop());) {
    const before = earlier?.get(node.id);
    node.loaded = !node.item.children && Boolean(before?.loaded);
    const list = node.loaded ? before!.children!.map(({ item }) => item) : node.item.children;
    if ((list ?? null) !== null) node.children = read(node, list);
  }
  top.children = children;
  return made;
}

function checked(item: unknown, index: number, parent: TreeNode): TreeItem {
  if (isRecord(item) && isRowId(item.id) && typeof item.label === 'string')
    return item as unknown as TreeItem;
  const where = `The item at index ${index} of ${nameOf(parent)}`;
  if (!isRecord(item)) throw new TypeError(`${where} must be an object, not ${describe(item)}`);
  if (isRowId(item.id))
    throw new TypeError(
      `The item ${describe(item.id)} needs a string as its label, not ${describe(item.label)}`,
    );
  const label = typeof item.label === 'string' ? ` (${describe(item.label)})` : '';
  throw new TypeError(`${where}${label} needs a string or number as its id, not ${describe(item.id)}`);
}

function clash(twin: TreeNode, item: TreeItem, parent: TreeNode): Error {
  if (twin.item === item && (twin === parent || parent.ancestors().includes(twin)))
    return new TypeError(`The item ${describe(item.id)} is inside itself, which makes a cycle`);
  return new TypeError(
    `Duplicate id ${describe(item.id)}: both ${describe(twin.label)} and ${describe(item.label)} have it`,
  );
}

function nameOf(node: TreeNode): string {
  return node.parent ? `the item ${describe(node.id)}` : 'the tree';
}

/** A node and all inside it, each before its children. Not by recursion, which a deep tree would overflow. */
export function inOrder(top: TreeNode): TreeNode[] {
  const found: TreeNode[] = [];
  const pending = [top];
  for (let node; (node = pending.pop());) {
    found.push(node);
    for (let index = (node.children?.length ?? 0) - 1; index >= 0; index--)
      pending.push(node.children![index]);
  }
  return found;
}
