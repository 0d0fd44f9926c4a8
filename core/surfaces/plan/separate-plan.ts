import type { Rect } from '../../base/rect.js';
import type { LayoutNode, PaintedArea } from './layout-node.js';
import { type Plan, type Revision, sticksOut } from './plan.js';
import { ownGroup, type SurfaceGroups } from './surface-groups.js';

/** The plan of a page that has no container: every widget is a root, with a surface of its own. */
export class SeparatePlan<TNode extends LayoutNode> implements Plan<TNode> {
  readonly roots = new Set<TNode>();
  readonly #raised = new Set<TNode>();

  constructor(private readonly groups: SurfaceGroups<TNode>) {}

  insert(node: TNode): void {
    this.roots.add(node);
    this.restyle(node);
  }

  remove(node: TNode): void {
    this.roots.delete(node);
    this.#raised.delete(node);
    this.groups.assign(node, null);
  }

  place(node: TNode, rect: Rect): void {
    node.rect = rect;
    this.groups.noteBox(node);
    this.#decideRaised(node);
  }

  setAreas(node: TNode, areas: readonly PaintedArea[]): void {
    node.areas = areas;
    this.#decideRaised(node);
  }

  /** Call when a node's `style` or `paints` has changed. */
  restyle(node: TNode): void {
    if (node.kind === 'widget') this.groups.assign(node, ownGroup(node, node.group, node.style.scrolls));
    this.place(node, node.rect);
  }

  realign(node: TNode): void {
    this.groups.noteSurface(node.group, node);
  }

  settle(): Revision<TNode> | null {
    const revision = this.groups.takeRevision();
    if (revision) revision.raised = new Set(this.#raised);
    return revision;
  }

  #decideRaised(node: TNode): void {
    const wasRaised = this.#raised.delete(node);
    const hasDropdown = node.areas?.some(
      ({ rect, style }) => style.hasPositiveZIndex && sticksOut(rect, node.rect),
    );
    if (hasDropdown && node.isolates && !node.style.scrolls) this.#raised.add(node);
    if (wasRaised || hasDropdown) this.groups.revise();
  }
}
