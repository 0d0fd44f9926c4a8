import { isEmpty } from '../../base/rect.js';
import { home } from '../../base/windows.js';
import type { Textures } from '../../gl/textures.js';
import { setOverride } from '../../page/host-overrides.js';
import { MANY_WIDGETS } from '../../page/measure.js';
import type { Space } from '../../page/space.js';
import type { SceneNode } from '../../scene/node.js';
import type { PaintOrder, Revision } from '../plan/plan.js';
import type { LayoutNode, SurfaceGroup } from '../plan/layout-node.js';
import type { Compositor } from './compositor.js';
import type { Placement } from './member.js';
import { Surface } from './surface.js';

/** The surfaces of hidden widgets keep this many pixels between them, which is 64 MB. */
const MAX_HIDDEN_PIXELS = 4096 * 4096;

/** In print each widget has a canvas of its own. 10,000 of them took Chromium 80 s and 6 GB. */
const MAX_PRINTED = 2000;

/**
 * WebKit on Linux rebuilds the layers of canvases as the page changes, and can then show one blank, or with other pixels,
 * until it is next painted. So one pixel of each is painted this many frames after the plan has last changed.
 */
const TOUCH_AFTER = 3;

/** A node of the plan, with what it takes to show it. Only widgets have a scene node. */
export type PresentedNode = LayoutNode &
  Placement & { readonly sceneNode: SceneNode | null; readonly space: Space };

export interface PresenterListener<Item> {
  /** A widget has gained its first surface, or lost its last. */
  ownsSurface(owner: Element, owns: boolean): void;
  /** A widget that is painted on another's surface has come into its backing, or has left it. */
  shownShared(node: SceneNode, shares: boolean): void;
  /** All surfaces must be painted again, which takes a frame. */
  pixelsLost(): void;
  requestFrame(): void;
  /** A surface has moved or scaled, and stays blurred until `sharpen` is called. */
  blurred(owner: Item): void;
}

/**
 * Keeps a surface for each group of the plan. In a frame, `apply` takes the plan's changes, `refresh` and `settle` draw
 * the widgets that need it, and `present` hands the damage to the compositor.
 */
export class Presenter<Item extends PresentedNode> {
  /** While this is set, up to `MAX_PRINTED` surfaces are painted whole, however far from the screen. */
  isPrinting = false;

  readonly #surfaces = new Map<SurfaceGroup<Item>, Surface>();
  readonly #floating = new Set<Surface>();
  readonly #showing = new Map<SceneNode, Surface>();
  /** The surfaces that have a backing. */
  readonly #active = new Set<Surface>();
  /** The surfaces of hidden widgets that still have their pixels, by how long they have been hidden. */
  readonly #hidden = new Set<Surface>();
  /** The surfaces that have changed since the last `settle`. */
  readonly #unsettled = new Set<Surface>();
  /** The surfaces that are painted whole for print. */
  readonly #printed = new Set<Surface>();
  #framesUntilTouch = 0;
  #raised: ReadonlySet<Item> = new Set();

  constructor(
    private readonly compositor: Pick<Compositor, 'present'>,
    private readonly textures: Pick<Textures, 'watchForWipes'>,
    private readonly listener: PresenterListener<Item>,
  ) {}

  get all(): Surface[] {
    return [...this.#surfaces.values()];
  }

  /** The surfaces near the screen. */
  get active(): Surface[] {
    return [...this.#active];
  }

  /** The surface that a widget is painted on. */
  showing(node: SceneNode): Surface | undefined {
    return this.#showing.get(node);
  }

  /** Shows a surface that is outside the plan, such as that of a focus ring. The caller keeps it up to date. */
  addFloating(surface: Surface): void {
    this.#floating.add(surface);
  }

  /** Stops showing a surface that is outside the plan, and frees its canvases. */
  removeFloating(surface: Surface): void {
    this.#floating.delete(surface);
    surface.hide();
  }

  /** Opens, closes and fills surfaces to match a revision of the plan. Reads layout. */
  apply({ left, placed, groups, raised, compareOrder }: Revision<Item>): void {
    for (const [{ sceneNode: node }, group] of left) {
      this.#surfaces.get(group)?.remove(node!);
      this.#showing.delete(node!);
    }
    // All writes come before all reads, so the page is laid out once.
    const kept: SurfaceGroup<Item>[] = [];
    for (const group of groups) {
      if (group.members.size === 0) this.#close(group);
      else if (group.isHidden) this.#putAside(this.#surfaces.get(group));
      else kept.push(group);
    }
    const surfaces = kept.map((group) => this.#open(group, compareOrder));
    this.#raise(raised);
    for (const { element } of surfaces) if (element.pinned) element.allowForPadding();
    this.#fill(kept, placed, !this.isPrinting);
    if (CSS.supports('-webkit-hyphens', 'none') && home.navigator.platform.startsWith('Linux'))
      this.#framesUntilTouch = TOUCH_AFTER;
  }

  /** Paints the surfaces that motion has blurred afresh, for where they are now. Reads layout. */
  sharpen(): void {
    const blurred = [...this.#surfaces].flatMap(([group, { isBlurred }]) =>
      isBlurred && !group.isHidden ? [group] : [],
    );
    this.#fill(blurred, new Set(), false);
  }

  /** Call after a scroll. Among many surfaces, one with no pixels waits until its owner `isNear`. Reads layout. */
  findAllViewports(isNear: (owner: Element) => boolean): void {
    const asksAll = this.isPrinting || this.#surfaces.size <= MANY_WIDGETS;
    for (const [group, surface] of this.#surfaces)
      if (
        !group.isHidden &&
        (asksAll || this.#active.has(surface) || surface.capture || isNear(surface.owner.host.element))
      )
        this.#findViewport(surface);
  }

  /**
   * Call after any other change. A transform or a sibling can move a surface without any observer's notice, which matters
   * only if some of it has no pixels. Reads layout.
   */
  findPartlyBackedViewports(): void {
    for (const surface of this.#active) if (surface.isPartlyBacked) this.#findViewport(surface);
  }

  /** Draws a node that has changed. Call `settle` afterwards. */
  refresh(node: SceneNode): void {
    const surface = this.#showing.get(node);
    // It may have been hidden since it asked to be drawn.
    if (!surface || !node.tokens) return;
    surface.refresh(node);
    this.#unsettled.add(surface);
  }

  /** Brings each changed surface's backing up to date, and frees the canvases of those that are far off screen. */
  settle(): void {
    for (const surface of this.#unsettled) {
      surface.settle();
      if (!isEmpty(surface.backing)) this.#active.add(surface);
      else if (this.#active.delete(surface)) surface.hide();
      if (this.isPrinting && isEmpty(surface.backing)) surface.owner.leaveTextToBrowser();
    }
    this.#unsettled.clear();
  }

  repaintAll(): void {
    for (const surface of [...this.#active, ...this.#hidden, ...this.#floating]) surface.damageAll();
    this.listener.pixelsLost();
  }

  /** While `capturing`, the painter is needed even if there is no surface. */
  present(capturing: boolean): void {
    if (this.#surfaces.size + this.#floating.size === 0 && !capturing) return;
    const active = this.active;
    if (this.#framesUntilTouch > 0) this.#touchWhenDue();
    for (const surface of this.#floating) {
      if (isEmpty(surface.backing)) surface.hide();
      else active.push(surface);
    }
    this.compositor.present(active, this.isPrinting);
  }

  /** Finds the grids of some surfaces, and places their members: all where the grid is new, and else those in `placed`. */
  #fill(groups: readonly SurfaceGroup<Item>[], placed: Set<Item>, mayBlur: boolean): void {
    for (const group of groups) {
      const surface = this.#surfaces.get(group)!;
      this.#hidden.delete(surface);
      if (surface.updateGrid(group.owner.space, mayBlur))
        for (const member of group.members) placed.add(member);
      if (surface.isBlurred) this.listener.blurred(group.owner);
      this.#findViewport(surface);
    }
    for (const member of placed) {
      const surface = this.#surfaces.get(member.group!)!;
      surface.place(member.sceneNode!, member, member);
      this.#showing.set(member.sceneNode!, surface);
    }
  }

  #touchWhenDue(): void {
    if (--this.#framesUntilTouch > 0) return this.listener.requestFrame();
    for (const { damage, element } of this.#active)
      for (const { area } of element.bands) damage.add({ ...area, width: 1, height: 1 });
  }

  #findViewport(surface: Surface): void {
    if (this.isPrinting && this.#printed.size < MAX_PRINTED) this.#printed.add(surface);
    surface.findViewport(this.isPrinting && this.#printed.has(surface));
    this.#unsettled.add(surface);
  }

  #open(group: SurfaceGroup<Item>, compareOrder?: PaintOrder): Surface {
    const { owner, pinned } = group;
    const node = owner.sceneNode!;
    let surface = this.#surfaces.get(group);
    if (!surface) {
      const onVisible = (member: SceneNode, isVisible: boolean): void => {
        if (member !== node) this.listener.shownShared(member, isVisible);
      };
      surface = new Surface(node, pinned, this.textures, onVisible, compareOrder);
      this.#surfaces.set(group, surface);
      this.listener.ownsSurface(node.host.element, true);
    }
    this.#isolate(owner);
    return surface;
  }

  #putAside(surface: Surface | undefined): void {
    if (!surface || !this.#active.delete(surface)) return;
    this.#unsettled.delete(surface);
    let pixels = 0;
    for (const each of [...this.#hidden.add(surface)].reverse()) {
      pixels += each.backing.width * each.backing.height;
      if (pixels > MAX_HIDDEN_PIXELS && this.#hidden.delete(each)) each.hide();
    }
  }

  #close(group: SurfaceGroup<Item>): void {
    const surface = this.#surfaces.get(group);
    if (!surface) return;
    surface.element.remove();
    this.#surfaces.delete(group);
    this.#active.delete(surface);
    this.#hidden.delete(surface);
    this.#printed.delete(surface);
    this.#unsettled.delete(surface);
    this.#isolate(group.owner);
    if (this.#ownedBy(group.owner).length === 0) this.listener.ownsSurface(surface.owner.host.element, false);
  }

  #ownedBy(owner: Item): Surface[] {
    return [owner.group, owner.childGroup].flatMap(
      (group) => (group?.owner === owner && this.#surfaces.get(group)) || [],
    );
  }

  /** Makes an owner a stacking context if its surfaces must lie below its content, and undoes that if not. */
  #isolate(owner: Item): void {
    const { isolates } = owner;
    setOverride(owner.sceneNode!.host.element, 'isolated', isolates);
    for (const { element } of this.#ownedBy(owner)) element.setIsolated(isolates);
  }

  /** Raises the owners whose stacking context would trap a dropdown of the page's, and lowers those that no longer would. */
  #raise(raised: ReadonlySet<Item>): void {
    for (const old of this.#raised)
      if (!raised.has(old)) setOverride(old.sceneNode!.host.element, 'raised', false);
    for (const owner of raised) setOverride(owner.sceneNode!.host.element, 'raised', true);
    this.#raised = raised;
  }
}
