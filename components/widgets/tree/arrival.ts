import { phrase } from '../../../core/base/phrases.js';
import type { RowId } from '../../lists/rows.js';
import type { TreeAccess } from './access.js';
import type { MoveEvent } from './events.js';
import type { TreeNode } from './nodes.js';

/**
 * Follows moved items to their new place: opens it, keeps the keys on them and announces it. An app may prevent the move and
 * make it itself, at once or after a round trip, so this waits until the items are where the user asked for them.
 */
export class Arrival {
  #awaited:
    | { readonly move: MoveEvent; readonly active: RowId | undefined; readonly keepsParent: boolean }
    | undefined;

  constructor(private readonly tree: TreeAccess) {}

  expect(move: MoveEvent): void {
    const { source, list } = this.tree;
    const { parent } = source.get(move.ids[0]);
    const keepsParent = (parent!.parent && parent!.id) === move.parent;
    this.#awaited = { move, active: source.idAt(list.active), keepsParent };
  }

  /** The user has gone on to something else. */
  forget(): void {
    this.#awaited = undefined;
  }

  /** Call when the items may have changed. */
  check(): void {
    if (!this.#awaited) return;
    const { tree } = this;
    const { move, active, keepsParent } = this.#awaited;
    const first = tree.source.find(move.ids[0]);
    const parent = move.parent === null ? tree.source.root : tree.source.find(move.parent);
    if (!first || first.parent !== parent) return;
    // Into another parent, the app may have a place of its own for them.
    if (keepsParent && parent.children![move.index] !== first) return;
    this.forget();
    for (const above of first.ancestors().reverse()) tree.openByUser(above, true);
    tree.reveal(first.id);
    const activeAt = active === undefined ? -1 : tree.source.indexOf(active);
    if (activeAt >= 0) tree.list.moveTo(activeAt);
    tree.announce(this.#describe(first, move.ids.length));
  }

  #describe({ label, parent, id }: TreeNode, moved: number): string {
    const { tree } = this;
    return phrase(tree, 'item_moved', '%{label}: %{index} of %{count} in %{parent}', {
      label: moved > 1 ? phrase(tree, 'items', '%{count} items', { count: moved }) : label,
      index: parent!.children!.findIndex((each) => each.id === id) + 1,
      count: parent!.children!.length,
      parent: parent!.label || phrase(tree, 'top_level', 'the top level'),
    });
  }
}
