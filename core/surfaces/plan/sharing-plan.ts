import type { Rect } from '../../base/rect.js';
import type { IndexedArea, LayoutNode, PaintedArea } from './layout-node.js';
import { compareOrder, walk, widgetAbove } from './traversal.js';
import { Overlaps } from './overlaps.js';
import type { Plan, Revision } from './plan.js';
import { judge, trappingOwners } from './sharing-rules.js';
import { link, unlink } from './siblings.js';
import { ownGroup, type SurfaceGroups } from './surface-groups.js';

/**
 * The plan in which a widget paints on the surface of the widget around it wherever that looks the same. After an edit
 * it decides again only for the widgets whose style, overlaps or ancestors the edit has changed.
 */
export class SharingPlan<TNode extends LayoutNode> implements Plan<TNode> {
  readonly roots = new Set<TNode>();
  readonly #undecided = new Set<TNode>();
  readonly #overlaps = new Overlaps({
    overlapsChanged: (area) => this.#reconsider(area),
    dropdownsChanged: () => this.groups.revise(),
  });
  #suspended = false;

  /** `standsInFlow` is slow, so it is asked only about widgets that overlap a float, or float over something. */
  constructor(
    private readonly groups: SurfaceGroups<TNode>,
    private readonly standsInFlow: (widget: TNode) => boolean,
  ) {}

  /** Adds a node that has no children yet. With no `parent` it is a root, and with no `next` a last child. */
  insert(node: TNode, parent: TNode | null, next: TNode | null): void {
    node.inPlan = true;
    if (parent) link(node, parent, next);
    else this.roots.add(node);
    this.#reconsider(node);
  }

  /** Brings back a node that was removed, with its descendants and all their boxes as they were. */
  reinsert(node: TNode, parent: TNode | null, next: TNode | null): void {
    const restore = (each: TNode): void => {
      each.inPlan = true;
      this.#setGroupsHidden(each, false);
      this.#reconsider(each);
      this.#overlaps.place(each, each.rect);
      if (each.areas) this.#overlaps.setAreas(each, each.areas);
    };
    this.insert(node, parent, next);
    restore(node);
    walk(node, restore);
  }

  /** Removes a node and its descendants, which stay linked to each other. With `hides`, the descendants keep their own groups. */
  remove(node: TNode, hides: boolean = false): void {
    const forget = (each: TNode): void => {
      each.inPlan = false;
      this.#undecided.delete(each);
      this.#overlaps.withdraw(each);
      if (hides && each !== node) this.#setGroupsHidden(each, true);
      if (!each.group?.isHidden) this.ungroup(each);
    };
    forget(node);
    walk(node, forget);
    if (node.parent) unlink(node);
    else this.roots.delete(node);
  }

  /** Takes a node out of its groups. Call it for each hidden node that will not come back. */
  ungroup(node: TNode): void {
    this.groups.assign(node, null);
    this.groups.noteSurface(node.childGroup, node);
    node.childGroup = null;
  }

  place(node: TNode, rect: Rect): void {
    this.#overlaps.place(node, rect);
    if (node.kind !== 'widget') return;
    this.groups.noteBox(node);
    const { childGroup } = node;
    // Unless it is a boundary, its members' boxes count from further up, so each has a new place on its surface.
    if (childGroup?.owner === node && !node.isBoundary)
      for (const member of childGroup.members) this.groups.noteBox(member);
    this.groups.noteSurface(childGroup, node);
  }

  setAreas(node: TNode, areas: readonly PaintedArea[]): void {
    this.#overlaps.setAreas(node, areas);
  }

  /**
   * Call when a node's `style` or `paints` has changed. With `resetsBoxes`, the boxes inside it may count from another
   * corner now, so it and all its descendants must be placed again.
   */
  restyle(node: TNode, resetsBoxes: boolean): void {
    this.#reconsider(node);
    if (resetsBoxes) {
      this.#overlaps.remove(node);
      walk(node, (inner) => {
        this.#overlaps.remove(inner);
        this.#reconsider(inner);
      });
    } else {
      for (const other of node.overlaps ?? []) this.#reconsider(other);
      this.#overlaps.removeOverflow(node);
      this.place(node, node.rect);
    }
  }

  realign(node: TNode): void {
    const note = (each: TNode): void => {
      this.groups.noteSurface(each.group, each);
      this.groups.noteSurface(each.childGroup, each);
    };
    note(node);
    walk(node, note);
  }

  /** While sharing is suspended, every widget has a surface of its own. */
  suspendSharing(suspended: boolean): void {
    if (suspended === this.#suspended) return;
    this.#suspended = suspended;
    for (const root of this.roots) walk(root, (node) => this.#reconsider(node));
  }

  settle(): Revision<TNode> | null {
    this.#overlaps.settle();
    for (const widget of this.#undecided) this.#decide(widget);
    const revision = this.groups.takeRevision();
    if (!revision) return null;
    revision.raised = trappingOwners(this.#overlaps.dropdowns) as Set<TNode>;
    revision.compareOrder = compareOrder;
    return revision;
  }

  #setGroupsHidden(owner: TNode, isHidden: boolean): void {
    for (const group of [owner.group, owner.childGroup]) {
      if (group?.owner !== owner) continue;
      group.isHidden = isHidden;
      this.groups.noteSurface(group, owner);
    }
  }

  /** Only a widget's own box has a decision to make. */
  #reconsider(area: IndexedArea): void {
    const node = area.node as TNode;
    if (node === area && node.kind === 'widget' && node.inPlan) this.#undecided.add(node);
  }

  #decide(widget: TNode): void {
    // Ancestors come first, because the group that a widget may join depends on theirs.
    const above = widgetAbove(widget);
    if (above) this.#decide(above);
    if (!this.#undecided.delete(widget)) return;

    const offered = this.#suspended ? null : above?.childGroup;
    const verdict = offered ? judge(widget, offered.owner, this.standsInFlow) : 'apart';
    const { scrolls } = widget.style;
    const group = verdict === 'apart' ? ownGroup(widget, widget.group, scrolls) : offered!;
    const childGroup = scrolls ? ownGroup(widget, widget.childGroup, false) : group;
    this.groups.assign(widget, group, verdict === 'under-float');
    if (childGroup === widget.childGroup) return;
    widget.childGroup = childGroup;
    walk(widget, (inner) => {
      this.#reconsider(inner);
      return inner.kind !== 'widget';
    });
  }
}
