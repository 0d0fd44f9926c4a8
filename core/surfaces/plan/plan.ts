import { EMPTY_RECT, isEmpty, type Rect } from '../../base/rect.js';
import { type PaintedArea, AreaGrid, trulyOverlap } from './painted-areas.js';
import { bearsOn, judge, nodeOf, trappingOwners } from './sharing.js';
import type { ExtraArea, SurfaceGroup, LayoutNode } from './layout-node.js';

/** What has changed in a plan since it last settled. */
export interface Revision<Member> {
  /** Members that have left a group. */
  readonly left: [Member, SurfaceGroup<Member>][];
  /** Members that are new on their group, or have another box there. */
  readonly placed: Set<Member>;
  /** Sheets that have changed or moved. One with no members needs no surface. */
  readonly groups: Set<SurfaceGroup<Member>>;
  /** All the owners that must be raised by one level, to let a dropdown out. */
  raised: ReadonlySet<Member>;
}

/** Siblings are numbered anew when there is less room than this between two. */
const MIN_RANK_GAP = 1e-6;

/**
 * Decides which widgets share a surface. It is told of changes to a tree of layoutNodes, revisits only the widgets that
 * those can affect, and knows nothing of the DOM.
 */
export class Plan<Member extends LayoutNode> {
  readonly roots = new Set<Member>();
  readonly #undecided = new Set<Member>();
  readonly #lifted = new Set<PaintedArea>();
  #revision: Revision<Member> | null = null;
  #sharing = true;

  /** `standsInFlow` is asked only about widgets that overlap a float, or float over something. */
  constructor(private readonly standsInFlow: (widget: Member) => boolean) {}

  /** Adds a layoutNode with no children. With no `parent` it is a root, and with no `next` a last child. */
  insert(layoutNode: Member, parent: Member | null, next: Member | null = null): void {
    Object.assign(layoutNode, { parent, next, inPlan: true });
    this.#reconsider(layoutNode);
    if (!parent) return void this.roots.add(layoutNode);
    const previous = (layoutNode.previous = next ? next.previous : parent.last);
    if (previous) previous.next = layoutNode;
    else parent.first = layoutNode;
    if (next) next.previous = layoutNode;
    else parent.last = layoutNode;

    layoutNode.rank = !next
      ? (previous?.rank ?? 0) + 1
      : !previous
        ? next.rank - 1
        : (previous.rank + next.rank) / 2;
    if (!next || next.rank - layoutNode.rank >= MIN_RANK_GAP) return;
    for (let child = parent.first, rank = 0; child; child = child.next) child.rank = rank++;
  }

  /** Takes out a layoutNode and all that is inside it. */
  remove(layoutNode: Member): void {
    const forget = (each: Member): void => {
      each.inPlan = false;
      this.#undecided.delete(each);
      this.#uncover(each);
      this.#assign(each, null, false);
      this.#touch(each.childGroup, each);
      each.childGroup = null;
    };
    forget(layoutNode);
    layoutNode.walk(forget);
    const { parent, previous, next } = layoutNode;
    if (!parent) return void this.roots.delete(layoutNode);
    if (previous) previous.next = next;
    else parent.first = next;
    if (next) next.previous = previous;
    else parent.last = previous;
  }

  place(layoutNode: Member, rect: Rect): void {
    const covers = layoutNode.kind !== 'wrapper' || layoutNode.style.barrier;
    this.#moveCover(layoutNode, rect, covers ? layoutNode.boundaryAbove : null);
    if (layoutNode.kind !== 'widget') return;
    this.#reseat(layoutNode);
    const { childGroup } = layoutNode;
    // Inside a layer, nothing has moved with it.
    if (childGroup?.owner === layoutNode && !layoutNode.isBoundary)
      for (const member of childGroup.members) this.#reseat(member);
    this.#touch(childGroup, layoutNode);
  }

  /** Replaces its marks. Their boxes count from where its own does. */
  mark(layoutNode: Member, marks: readonly ExtraArea[]): void {
    for (const old of layoutNode.marks ?? []) this.#moveCover(old, EMPTY_RECT, null);
    const layer = layoutNode.isBoundary ? null : layoutNode.boundaryAbove;
    layoutNode.marks = marks.map(({ rect, style }) => {
      const cover: PaintedArea = { rect, style, layoutNode, index: null, overlaps: null };
      this.#moveCover(cover, rect, layer);
      return cover;
    });
  }

  /** Call when `paints` has changed, or the style of a layoutNode that is as much of a layer as before. */
  restack(layoutNode: Member): void {
    this.#reconsider(layoutNode);
    for (const other of layoutNode.overlaps ?? []) this.#reconsider(other);
    this.place(layoutNode, layoutNode.rect);
  }

  /** Call when `barrier` or `backdrop` has changed, and then place and mark it and all inside it again. */
  relayer(layoutNode: Member): void {
    const reset = (each: Member): void => {
      this.#uncover(each);
      this.#reconsider(each);
    };
    reset(layoutNode);
    layoutNode.walk(reset);
  }

  /** The surfaces of a layoutNode and of all inside it have moved against the screen's pixels. */
  shift(layoutNode: Member): void {
    const touch = (each: Member): void => {
      this.#touch(each.group, each);
      this.#touch(each.childGroup, each);
    };
    touch(layoutNode);
    layoutNode.walk(touch);
  }

  /** Without sharing, every widget has a surface of its own. */
  setSharing(sharing: boolean): void {
    if (sharing === this.#sharing) return;
    this.#sharing = sharing;
    for (const root of this.roots) root.walk((layoutNode) => this.#reconsider(layoutNode));
  }

  /** Decides what is open. Returns `null` if nothing has changed. */
  settle(): Revision<Member> | null {
    for (const widget of this.#undecided) this.#decide(widget);
    const revision = this.#revision;
    this.#revision = null;
    if (revision) revision.raised = trappingOwners(this.#lifted) as Set<Member>;
    return revision;
  }

  #revise(): Revision<Member> {
    return (this.#revision ??= { left: [], placed: new Set(), groups: new Set(), raised: new Set() });
  }

  #touch(group: SurfaceGroup<Member> | null, owner: Member): void {
    if (group?.owner === owner) this.#revise().groups.add(group);
  }

  #reconsider(cover: PaintedArea): void {
    const layoutNode = nodeOf(cover) as Member;
    if (layoutNode === cover && layoutNode.kind === 'widget' && layoutNode.inPlan)
      this.#undecided.add(layoutNode);
  }

  #reseat(member: Member): void {
    if (!member.group?.members.has(member)) return;
    const { placed, groups } = this.#revise();
    placed.add(member);
    groups.add(member.group);
  }

  #uncover(layoutNode: Member): void {
    this.#moveCover(layoutNode, EMPTY_RECT, null);
    for (const mark of layoutNode.marks ?? []) this.#moveCover(mark, EMPTY_RECT, null);
    layoutNode.marks = null;
  }

  #moveCover(cover: PaintedArea, rect: Rect, layer: Member | null): void {
    const indexed = layer !== null && !isEmpty(rect);
    if (cover.overlaps) {
      for (const other of cover.overlaps)
        if (!indexed || !trulyOverlap(rect, other.rect)) this.#part(cover, other);
    }
    if (indexed) {
      (layer.inside ??= new AreaGrid()).move(cover, rect, this.#meet);
    } else {
      cover.index?.delete(cover);
      cover.rect = rect;
    }
    const lifted = cover.style.lifted && !isEmpty(rect);
    if (lifted) this.#lifted.add(cover);
    if (lifted || this.#lifted.delete(cover)) this.#revise();
  }

  readonly #meet = (a: PaintedArea, b: PaintedArea): void => {
    if (a.overlaps?.has(b) || !(bearsOn(a, b) || bearsOn(b, a))) return;
    (a.overlaps ??= new Set()).add(b);
    (b.overlaps ??= new Set()).add(a);
    this.#reconsider(a);
    this.#reconsider(b);
  };

  #part(a: PaintedArea, b: PaintedArea): void {
    a.overlaps!.delete(b);
    b.overlaps!.delete(a);
    this.#reconsider(a);
    this.#reconsider(b);
  }

  /** Those above it come first, because what it may share depends on them. */
  #decide(widget: Member): void {
    const above = widget.widgetAbove;
    if (above) this.#decide(above);
    if (!this.#undecided.delete(widget)) return;

    const inherited = this.#sharing ? above?.childGroup : null;
    const verdict = inherited
      ? judge(widget, inherited.owner, this.standsInFlow as (widget: LayoutNode) => boolean)
      : 'apart';
    const own = (old: SurfaceGroup<Member> | null, pinned: boolean): SurfaceGroup<Member> =>
      old?.owner === widget && old.pinned === pinned
        ? old
        : { owner: widget, pinned, members: new Set(), floated: 0 };
    const { scrolls } = widget.style;
    const group = verdict === 'apart' ? own(widget.group, scrolls) : inherited!;
    const childGroup = scrolls ? own(widget.childGroup, false) : group;
    this.#assign(widget, group, verdict === 'under-float');
    if (childGroup === widget.childGroup) return;
    widget.childGroup = childGroup;
    widget.walk((inner) => {
      this.#reconsider(inner);
      return inner.kind !== 'widget';
    });
  }

  #assign(widget: Member, group: SurfaceGroup<Member> | null, underFloat: boolean): void {
    const old = widget.group;
    const wasMember = old?.members.has(widget) ?? false;
    if (old === group && wasMember === (group !== null && widget.paints) && underFloat === widget.underFloat)
      return;
    if (old && wasMember) {
      old.members.delete(widget);
      old.floated -= Number(widget.underFloat);
      const { left, placed, groups } = this.#revise();
      left.push([widget, old]);
      placed.delete(widget);
      groups.add(old);
    }
    widget.group = group;
    widget.underFloat = underFloat;
    if (!group || !widget.paints) return;
    group.members.add(widget);
    group.floated += Number(underFloat);
    this.#reseat(widget);
  }
}
