import type { LayoutNode, SurfaceGroup } from './layout-node.js';
import type { Revision } from './plan.js';

/** A group that `owner` owns: `current` if that will do, so that its surface is kept. */
export function ownGroup<TNode>(
  owner: TNode,
  current: SurfaceGroup<TNode> | null,
  pinned: boolean,
): SurfaceGroup<TNode> {
  return current?.owner === owner && current.pinned === pinned
    ? current
    : { owner, pinned, members: new Set(), membersUnderFloats: 0 };
}

/** Moves widgets between groups as a plan decides, and records that as a revision. */
export class SurfaceGroups<TNode extends LayoutNode> {
  #revision: Revision<TNode> | null = null;

  /** The revision that is being recorded. Asking for it starts one. */
  revise(): Revision<TNode> {
    return (this.#revision ??= { left: [], placed: new Set(), groups: new Set(), raised: new Set() });
  }

  takeRevision(): Revision<TNode> | null {
    const revision = this.#revision;
    this.#revision = null;
    return revision;
  }

  /** Sets a widget's `group`. Only a widget that paints becomes a member of it. */
  assign(widget: TNode, group: SurfaceGroup<TNode> | null, underFloat: boolean = false): void {
    const old = widget.group;
    const wasMember = old?.members.has(widget) ?? false;
    const isMember = group !== null && widget.paints;
    if (old === group && wasMember === isMember && underFloat === widget.underFloat) return;
    if (old && wasMember) {
      old.members.delete(widget);
      old.membersUnderFloats -= Number(widget.underFloat);
      const { left, placed, groups } = this.revise();
      left.push([widget, old]);
      placed.delete(widget);
      groups.add(old);
    }
    widget.group = group;
    widget.underFloat = underFloat;
    if (!isMember) return;
    group.members.add(widget);
    group.membersUnderFloats += Number(underFloat);
    this.noteBox(widget);
  }

  /** Records that a widget's box on its surface may have changed. */
  noteBox(widget: TNode): void {
    if (!widget.group?.members.has(widget)) return;
    const { placed, groups } = this.revise();
    placed.add(widget);
    groups.add(widget.group);
  }

  /** Records that the surface of `group` may have moved, if it belongs to `owner`. */
  noteSurface(group: SurfaceGroup<TNode> | null, owner: TNode): void {
    if (group?.owner === owner) this.revise().groups.add(group);
  }
}
