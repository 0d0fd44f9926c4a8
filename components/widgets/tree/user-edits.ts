import { phrase } from '../../../core/base/phrases.js';
import { offerStep } from '../../../core/element/steps.js';
import { ListEvent } from '../../lists/events.js';
import type { RowId } from '../../lists/rows.js';
import type { TreeAccess } from './access.js';
import type { Arrival } from './arrival.js';
import { canTake, changeItem, changesNothing, moveNodes, type Place, placeBeside } from './edits.js';
import { ItemToggleEvent, MoveEvent, RenameEvent } from './events.js';
import type { TreeToggle } from './geometry.js';
import type { TreeNode } from './nodes.js';

/** A place that outlasts other edits: after a sibling, or with `null` first in its parent. A `null` parent is the top. */
interface Anchor {
  readonly parent: RowId | null;
  readonly after: RowId | null;
}

/** The user's edits of a tree. Each fires its event, and unless that is prevented, is made and becomes a step of undo. */
export class UserEdits {
  constructor(
    private readonly tree: TreeAccess,
    private readonly arrival: Arrival,
  ) {}

  rename({ id, label: before }: TreeNode, label: string): void {
    const set = (to: string) => (): boolean => this.#change(id, new RenameEvent(id, to), { label: to });
    if (set(label)())
      this.#offer(
        phrase(this.tree, 'rename', 'Rename %{label}', { label: before }),
        [id],
        set(before),
        set(label),
      );
  }

  /** Returns whether it went through. */
  toggle({ id }: TreeNode, { key, label }: TreeToggle, on: boolean): boolean {
    const set = (to: boolean) => (): boolean =>
      this.#change(id, new ItemToggleEvent(id, key, to), { [key]: to });
    if (!set(on)()) return false;
    this.#offer(label, [id], set(!on), set(on));
    return true;
  }

  /** `nodes` are in the order of their rows. */
  move(nodes: readonly TreeNode[], place: Place): void {
    const ids = nodes.map(({ id }) => id);
    const moved = new Set(nodes);
    const runs = runsOf(moved);
    const goal = anchorAt(
      place.parent,
      place.parent.children!.filter((each) => !moved.has(each)),
      place.index,
    );
    if (!this.#move(nodes, place)) return;
    this.#offer(
      phrase(this.tree, 'move', 'Move'),
      ids,
      () => runs.forEach((run) => this.#moveTo(run.ids, run.origin)),
      () => this.#moveTo(ids, goal),
    );
  }

  #offer(label: string, ids: readonly RowId[], undo: () => void, redo: () => void): void {
    const { tree } = this;
    offerStep(tree, {
      label,
      undo,
      redo,
      isLive: () => tree.isConnected && ids.some((id) => tree.source.has(id)),
    });
  }

  #change(id: RowId, event: Event, change: object): boolean {
    const node = this.tree.source.find(id);
    return node !== undefined && this.#edit(event, () => changeItem(node, change));
  }

  #moveTo(ids: readonly RowId[], anchor: Anchor): void {
    const { source } = this.tree;
    const nodes = ids.flatMap((id) => source.find(id) ?? []);
    const moved = new Set(nodes);
    const parent = anchor.parent === null ? source.root : source.find(anchor.parent);
    if (!parent || !canTake(parent, moved)) return;
    const sibling = anchor.after === null ? undefined : source.find(anchor.after);
    this.#move(nodes, sibling?.parent === parent ? placeBeside(sibling, true, moved) : { parent, index: 0 });
  }

  #move(nodes: readonly TreeNode[], place: Place): boolean {
    const { parent, index } = place;
    const event = new MoveEvent(
      nodes.map(({ id }) => id),
      parent.parent && parent.id,
      index,
    );
    if (changesNothing(nodes, place)) return false;
    this.arrival.expect(event);
    const wentThrough = this.#edit(event, () => moveNodes(nodes, place));
    this.arrival.check();
    return wentThrough;
  }

  /** Makes an edit, unless a listener prevents it or has made it already by setting `items`. */
  #edit(event: Event, apply: () => void): boolean {
    const { tree } = this;
    const { root } = tree.source;
    if (!tree.dispatchEvent(event)) return false;
    if (tree.source.root === root) apply();
    tree.source.changed();
    tree.rowsChanged();
    tree.dispatchEvent(new ListEvent('ui-change'));
    return true;
  }
}

function anchorAt(parent: TreeNode, siblings: readonly TreeNode[], index: number): Anchor {
  return { parent: parent.parent && parent.id, after: siblings[index - 1]?.id ?? null };
}

/** The moved nodes as runs of neighbours, each with its place. A run follows a node that stays, so any order puts them back. */
function runsOf(moved: ReadonlySet<TreeNode>): { ids: RowId[]; origin: Anchor }[] {
  const runs: { ids: RowId[]; origin: Anchor }[] = [];
  for (const parent of new Set([...moved].map((node) => node.parent!))) {
    parent.children!.forEach((node, index, siblings) => {
      if (!moved.has(node)) return;
      if (moved.has(siblings[index - 1])) runs.at(-1)!.ids.push(node.id);
      else runs.push({ ids: [node.id], origin: anchorAt(parent, siblings, index) });
    });
  }
  return runs;
}
