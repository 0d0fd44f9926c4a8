import type { RowId } from '../../lists/rows.js';
import { inOrder, type TreeNode } from './nodes.js';

export type CheckState = boolean | 'mixed';

/** The check boxes of a tree. A leaf has its own state, and a branch that of all inside it. It touches no DOM. */
export class Checks {
  /** Checked leaves. A branch is here only until its children are known, and then hands its tick down to them. */
  #ticked = new Set<RowId>();
  /** Branches that were cleared before their children came. Ids that wait for those children count no more. */
  readonly #cleared = new Set<RowId>();
  /** The branches that are not unchecked, or `undefined` when they must be worked out again. */
  #branches: Map<TreeNode, CheckState> | undefined;

  constructor(private readonly root: () => TreeNode) {}

  /** All that are wholly checked, branches too, in the order of the tree. */
  get ids(): RowId[] {
    if (this.#ticked.size === 0) return [];
    return inOrder(this.root())
      .filter((node) => node.parent && this.stateOf(node) === true)
      .map(({ id }) => id);
  }

  /** Ids that are not in the tree yet wait for their items. */
  set ids(ids: readonly RowId[]) {
    this.#ticked = new Set(ids);
    this.#cleared.clear();
    this.treeChanged();
  }

  stateOf(node: TreeNode): CheckState {
    const branches = this.#catchUp();
    return isBranch(node) ? (branches.get(node) ?? false) : this.#ticked.has(node.id);
  }

  /** Checks or clears a node and all inside it. It costs by those, and by the siblings on the way up. */
  set(node: TreeNode, checked: boolean): void {
    const branches = this.#catchUp();
    for (const each of inOrder(node)) {
      if (isBranch(each)) branches.set(each, checked);
      else this.#ticked[checked ? 'add' : 'delete'](each.id);
      if (each.unloaded) this.#cleared[checked ? 'delete' : 'add'](each.id);
    }
    for (const above of node.ancestors()) branches.set(above, this.#sumUp(above));
  }

  /** Checks an item and all that it will have inside it. */
  add(id: RowId): void {
    this.#ticked.add(id);
    this.treeChanged();
  }

  /** Call after items have come, gone or moved. */
  treeChanged(): void {
    this.#branches = undefined;
  }

  #catchUp(): Map<TreeNode, CheckState> {
    if (this.#branches) return this.#branches;
    const states = (this.#branches = new Map());
    const branches =
      this.#ticked.size + this.#cleared.size === 0
        ? []
        : inOrder(this.root()).filter((node) => node.parent && isBranch(node));
    for (const { id, children } of branches) {
      if (this.#ticked.delete(id)) for (const child of children!) this.#ticked.add(child.id);
      if (!this.#cleared.delete(id)) continue;
      for (const child of children!) {
        this.#ticked.delete(child.id);
        if (child.unloaded || isBranch(child)) this.#cleared.add(child.id);
      }
    }
    for (const node of branches.reverse()) states.set(node, this.#sumUp(node));
    return states;
  }

  #sumUp({ children }: TreeNode): CheckState {
    const first = this.stateOf(children![0]);
    return children!.every((child) => this.stateOf(child) === first) ? first : 'mixed';
  }
}

function isBranch(node: TreeNode): boolean {
  return Boolean(node.children?.length);
}
