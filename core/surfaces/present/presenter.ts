import { isEmpty } from '../../base/rect.js';
import type { Textures } from '../../gl/textures.js';
import { setOverride } from '../../page/host-overrides.js';
import type { Space } from '../../page/space.js';
import type { SceneNode } from '../../scene/node.js';
import type { Revision } from '../plan/plan.js';
import type { LayoutNode, SurfaceGroup } from '../plan/layout-node.js';
import { Compositor } from './compositor.js';
import type { Placement } from './member.js';
import { Surface } from './surface.js';

/** A node of the plan, with what it takes to show it. Only widgets have a scene node. */
export type PresentedNode = LayoutNode &
  Placement & { readonly sceneNode: SceneNode | null; readonly space: Space };

export interface PresenterListener {
  /** A widget has gained its first surface, or lost its last. */
  owns(owner: Element, owns: boolean): void;
  /** A widget has come into the window of another's surface, or has left it. */
  shownShared(node: SceneNode, shown: boolean): void;
  pixelsLost(): void;
}

/** Keeps a surface for each group of the plan, and gets their pixels onto the screen. */
export class Presenter<Member extends PresentedNode> {
  /** Surfaces that no plan knows of. Whoever adds one keeps it up to date. */
  readonly floating = new Set<Surface>();
  /** All of every surface counts as near the screen. */
  whole = false;

  readonly #surfaces = new Map<SurfaceGroup<Member>, Surface>();
  readonly #showing = new Map<SceneNode, Surface>();
  /** Those that hold pixels. */
  readonly #active = new Set<Surface>();
  readonly #unsettled = new Set<Surface>();
  #raised: ReadonlySet<Member> = new Set();
  #compositor: Compositor | undefined;

  constructor(
    private readonly textures: Textures,
    private readonly listener: PresenterListener,
  ) {}

  get all(): Surface[] {
    return [...this.#surfaces.values()];
  }

  /** Those near the screen. */
  get active(): Surface[] {
    return [...this.#active];
  }

  showing(node: SceneNode): Surface | undefined {
    return this.#showing.get(node);
  }

  apply({ left, placed, groups, raised }: Revision<Member>): void {
    for (const [{ sceneNode: node }, group] of left) {
      this.#surfaces.get(group)?.drop(node!);
      this.#showing.delete(node!);
    }
    // All writes come before all reads, so the page is laid out once.
    const kept: SurfaceGroup<Member>[] = [];
    for (const group of groups) {
      if (group.members.size > 0) kept.push(group);
      else this.#close(group);
    }
    const surfaces = kept.map((group) => this.#open(group));
    this.#raise(raised);
    for (const { element } of surfaces) if (element.pinned) element.allowForPadding();

    kept.forEach(({ owner, members }, i) => {
      if (surfaces[i].regrid(owner.space)) for (const member of members) placed.add(member);
    });
    for (const member of placed) {
      const surface = this.#surfaces.get(member.group!)!;
      surface.put(member.sceneNode!, member, member);
      this.#showing.set(member.sceneNode!, surface);
    }
    for (const surface of surfaces) this.#locate(surface);
  }

  /** After a scroll. Reads layout. */
  locateAll(): void {
    for (const surface of this.#surfaces.values()) this.#locate(surface);
  }

  /** A surface that is larger than its window can be moved by a transform or a sibling, unseen by observers. */
  locatePartlyHeld(): void {
    for (const surface of this.#active) if (surface.isPartlyHeld) this.#locate(surface);
  }

  /** Draws a node that has changed. Call `settle` afterwards. */
  refresh(node: SceneNode): void {
    const surface = this.#showing.get(node);
    if (!surface) return;
    surface.refresh(node);
    this.#unsettled.add(surface);
  }

  settle(): void {
    for (const surface of this.#unsettled) {
      surface.settle();
      if (!isEmpty(surface.window)) this.#active.add(surface);
      else if (this.#active.delete(surface)) surface.element.hide();
    }
    this.#unsettled.clear();
  }

  repaintAll(): void {
    for (const surface of [...this.#active, ...this.floating]) surface.damageAll();
    this.listener.pixelsLost();
  }

  /** While `capturing`, the painter is needed even if there is no surface. */
  present(capturing: boolean): void {
    if (this.#surfaces.size + this.floating.size === 0 && !capturing) return;
    this.#compositor ??= new Compositor(this.textures, () => this.repaintAll());
    const active = this.active;
    for (const surface of this.floating) {
      if (isEmpty(surface.window)) surface.element.hide();
      else active.push(surface);
    }
    this.#compositor.present(active, this.whole);
  }

  #locate(surface: Surface): void {
    surface.locate(this.whole);
    this.#unsettled.add(surface);
  }

  #open(group: SurfaceGroup<Member>): Surface {
    const { owner, pinned } = group;
    const node = owner.sceneNode!;
    let surface = this.#surfaces.get(group);
    if (!surface) {
      surface = new Surface(node, pinned, (member, shown) => {
        if (member !== node) this.listener.shownShared(member, shown);
      });
      this.#surfaces.set(group, surface);
      this.listener.owns(node.host.element, true);
    }
    this.#isolate(owner);
    return surface;
  }

  #close(group: SurfaceGroup<Member>): void {
    const surface = this.#surfaces.get(group);
    if (!surface) return;
    surface.element.remove();
    this.#surfaces.delete(group);
    this.#active.delete(surface);
    this.#unsettled.delete(surface);
    this.#isolate(group.owner);
    if (this.#ownedBy(group.owner).length === 0) this.listener.owns(surface.owner.host.element, false);
  }

  #ownedBy(owner: Member): Surface[] {
    return [owner.group, owner.childGroup].flatMap(
      (group) => (group?.owner === owner && this.#surfaces.get(group)) || [],
    );
  }

  #isolate(owner: Member): void {
    const { isolates } = owner;
    setOverride(owner.sceneNode!.host.element, 'isolated', isolates);
    for (const { element } of this.#ownedBy(owner)) element.setIsolated(isolates);
  }

  #raise(raised: ReadonlySet<Member>): void {
    for (const old of this.#raised)
      if (!raised.has(old)) setOverride(old.sceneNode!.host.element, 'raised', false);
    for (const owner of raised) setOverride(owner.sceneNode!.host.element, 'raised', true);
    this.#raised = raised;
  }
}
