import {
  contains,
  EMPTY_RECT,
  inset,
  intersection,
  isEmpty,
  overlaps,
  type Point,
  type Rect,
  union,
} from '../../base/rect.js';
import { windowOf } from '../../base/windows.js';
import type { QuadList } from '../../gl/quads.js';
import type { Textures } from '../../gl/textures.js';
import type { Capture } from '../../page/captures.js';
import { isFarFromScreen } from '../../page/measure.js';
import type { Space } from '../../page/space.js';
import type { SceneNode } from '../../scene/node.js';
import type { LayoutNode } from '../plan/layout-node.js';
import type { PaintOrder } from '../plan/plan.js';
import { chooseBacking, fullCoverage, NO_COVERAGE, viewportCoverage } from './backing.js';
import { Damage } from './damage.js';
import { Member, type Placement } from './member.js';
import { PixelGrid } from './pixel-grid.js';
import { SurfaceElement } from './surface-element.js';

/** The ink overflow that a surface allows for at first, in CSS pixels. It is room for a focus ring. */
const USUAL_OVERFLOW = 4;
/** The bounds are found anew once this share of the members has changed, so that no one change costs a pass over all. */
const RECOMPUTE_AFTER = 1 / 8;

/**
 * A place in the page that shows some widgets, its members. It draws those near the screen that have changed, and keeps
 * the damage for the compositor. Its coordinates are device pixels from the corner of its owner.
 */
export class Surface {
  readonly element: SurfaceElement;
  readonly damage = new Damage();
  /** The part that has pixels. It is empty when the surface is far off screen. */
  backing: Rect = EMPTY_RECT;
  grid!: PixelGrid;
  /** The browser scales its pixels, because of pinch zoom or a transform that the grid does not yet allow for. */
  isResampled = false;
  /** What takes its pixels, if the page does not show them. */
  capture: Capture | undefined;
  /** Changes whenever its pixels do. */
  version = 0;

  readonly #members = new Map<SceneNode, Member>();
  /** The members that have got a new box since the last `settle`. */
  readonly #moved: Member[] = [];
  /** The members that may paint inside the backing, in paint order. */
  #visible: Member[] = [];
  /** `#visible` is out of order, or has members that have left it. */
  #needsSorting = false;
  #topmost: SceneNode | null = null;
  /** Around all of the members' boxes, and perhaps larger. */
  #bounds: Rect = EMPTY_RECT;
  #changesToBounds = 0;
  /** The ink overflow: how far any member may paint beyond its box. */
  #overflow = 0;
  /** The overflow that the backing and `#visible` allow for. */
  #settledOverflow = 0;
  #viewport = NO_COVERAGE;
  #isFullyCovered = false;
  /** The grid that it should have, while it keeps an older one. */
  #dueGrid: PixelGrid | null = null;

  /** `onVisible` is told as members come into the backing and leave it. Several widgets need `compareOrder`. */
  constructor(
    readonly owner: SceneNode,
    pinned: boolean,
    textures: Pick<Textures, 'watchForWipes'>,
    private readonly onVisible?: (node: SceneNode, isVisible: boolean) => void,
    private readonly compareOrder?: PaintOrder,
  ) {
    this.element = new SurfaceElement(owner.host.element, pinned, textures);
  }

  /** It has pixels, but not for all of its members. */
  get isPartlyBacked(): boolean {
    return !isEmpty(this.backing) && !contains(this.backing, this.#bounds);
  }

  /** It has moved or scaled, and keeps the pixels from before that. */
  get isBlurred(): boolean {
    return this.#dueGrid !== null;
  }

  /**
   * Finds how its pixels lie on the screen's. Returns whether it has taken a new grid, so that all members must be placed
   * again. With `mayBlur`, it keeps a grid that can stand in for the new one. Reads layout.
   */
  updateGrid(space: Space, mayBlur: boolean = false): boolean {
    const { canvasParent, pinned } = this.element;
    const grid = new PixelGrid(canvasParent, this.owner.host.element, pinned, space);
    const isSame = this.grid?.equals(grid);
    const blurs = !isSame && mayBlur && this.capture === space.capture && this.grid?.standsInFor(grid);
    this.#dueGrid = blurs ? grid : null;
    this.capture = space.capture;
    if (isSame || blurs) return false;
    if (grid.scale !== this.grid?.scale || grid.step !== this.grid.step) {
      this.backing = EMPTY_RECT;
      this.damage.clear();
      this.#overflow = Math.ceil(USUAL_OVERFLOW * grid.scale);
    }
    this.grid = grid;
    return true;
  }

  /** Adds or moves a member. `order` gives its paint order. Call `findViewport` and `settle` afterwards. */
  place(node: SceneNode, placement: Placement, order: LayoutNode | null): void {
    const member = this.#members.get(node) ?? this.#addMember(node, order);
    member.place(placement, this.grid);
    this.#moved.push(member);
    this.#bounds = union(this.#bounds, member.box);
    this.#changesToBounds++;
  }

  remove(node: SceneNode): void {
    const member = this.#members.get(node);
    if (!member) return;
    this.#members.delete(node);
    this.#hide(member);
    this.#changesToBounds++;
  }

  /** Finds which part of the surface is near the screen. For print, all of it is. Reads layout. */
  findViewport(isPrinting = false): void {
    const { grid, capture } = this;
    const { canvasParent } = this.element;
    const isUnknown = grid.rotated || grid.sliced;
    this.isResampled =
      (windowOf(canvasParent).visualViewport?.scale ?? 1) !== 1 || this.#dueGrid?.exact === false;
    this.#isFullyCovered =
      isPrinting ||
      capture !== undefined ||
      (isUnknown && !isFarFromScreen(this.owner.host.element, grid.unmeasuredZoom));
    this.#viewport = this.#isFullyCovered || isUnknown ? NO_COVERAGE : viewportCoverage(canvasParent, grid);
  }

  /** Moves the backing if it must, and draws the members that have moved or come into it. */
  settle(): void {
    if (this.#changesToBounds > this.#members.size * RECOMPUTE_AFTER) this.#recomputeBounds();
    // Drawing a member may raise the overflow, which can grow the backing and bring others into it.
    do {
      const overflowGrew = this.#overflow !== this.#settledOverflow;
      this.#settledOverflow = this.#overflow;
      const backingMoved = this.#updateBacking();
      if (backingMoved) this.damageAll();
      const reach = isEmpty(this.backing) ? null : inset(this.backing, -this.#overflow);
      const affected = backingMoved || overflowGrew ? this.#members.values() : this.#moved;
      for (const member of affected) this.#showOrHide(member, reach);
      this.#moved.length = 0;
    } while (this.#overflow !== this.#settledOverflow);
    if (this.#needsSorting) this.#sortVisible();
  }

  /** Draws a member that has changed, unless it is far off screen. Call `settle` afterwards. */
  refresh(node: SceneNode): void {
    const member = this.#members.get(node);
    if (member?.painted) this.#draw(member);
  }

  /** Shows one more node, such as a focus ring, above all the members. It is drawn at once, in the box that it has. */
  setTopmost(node: SceneNode | null): void {
    if (this.#topmost) this.remove(this.#topmost);
    this.#topmost = node;
    if (node) this.#moved.push(this.#addMember(node, null));
    this.settle();
  }

  damageAll(): void {
    this.damage.clear();
    this.damage.add(this.backing);
  }

  /** Appends the quads that touch `region`, moved so that it lands on `target`. */
  collectQuads(region: Rect, target: Rect, quads: QuadList): void {
    for (const member of this.#visible) member.collectQuads(region, target, quads);
  }

  /** Puts canvases in the page for the backing: the painter's `shared` one, or with `null` its own. */
  show(shared: HTMLCanvasElement | null): void {
    if (this.element.show(shared, this)) this.damageAll();
  }

  /** Takes the new pixels of `region` from `source`, where they start at `from`. */
  copyIn(region: Rect, source: HTMLCanvasElement, from: Point): void {
    this.element.copyIn(region, source, from);
  }

  /** Takes its canvases out of the page, and frees them. */
  hide(): void {
    this.element.hide();
  }

  #addMember(node: SceneNode, order: LayoutNode | null): Member {
    const member = new Member(node, order);
    this.#members.set(node, member);
    return member;
  }

  /** A member can paint in the backing only if its box touches `reach`. */
  #showOrHide(member: Member, reach: Rect | null): void {
    const { node, painted } = member;
    // It may have been removed since it moved.
    if (this.#members.get(node) !== member) return;
    if (!reach || !overlaps(member.box, reach)) return this.#hide(member);
    if (painted && !node.stale && painted === member.ink) return;
    this.#draw(member);
    if (painted) return;
    if (!member.isListed) this.#visible.push(member);
    member.isListed = this.#needsSorting = true;
    this.onVisible?.(node, true);
  }

  #hide(member: Member): void {
    if (!member.painted) return;
    this.damage.add(intersection(member.painted, this.backing));
    member.painted = null;
    this.#needsSorting = true;
    this.onVisible?.(member.node, false);
  }

  #sortVisible(): void {
    this.#needsSorting = false;
    this.#visible = this.#visible
      .filter((member) => (member.isListed = member.painted !== null))
      .sort(({ order: a }, { order: b }) => (a && b ? this.compareOrder!(a, b) : Number(!a) - Number(!b)));
  }

  /** Brings a member's quads up to date, and damages both where it painted and where it paints now. */
  #draw(member: Member): void {
    const { node, painted: before } = member;
    if (node.stale) node.redraw();
    const { box, ink } = member;
    member.painted = ink;
    this.damage.add(intersection(ink, this.backing));
    if (before && before !== ink) this.damage.add(intersection(before, this.backing));
    if (isEmpty(ink)) return;
    const right = ink.x + ink.width - box.x - box.width;
    const bottom = ink.y + ink.height - box.y - box.height;
    const overflow = Math.max(box.x - ink.x, box.y - ink.y, right, bottom);
    // With some to spare, so that a growing shadow does not resize the canvas in every frame.
    if (overflow > this.#overflow) this.#overflow = Math.ceil(overflow * 1.25);
  }

  #recomputeBounds(): void {
    this.#changesToBounds = 0;
    this.#bounds = EMPTY_RECT;
    for (const { box } of this.#members.values()) this.#bounds = union(this.#bounds, box);
  }

  /** Returns whether the backing has changed. */
  #updateBacking(): boolean {
    const before = this.backing;
    const bounds = this.#bounds;
    const paintable = isEmpty(bounds) ? EMPTY_RECT : inset(bounds, -this.#overflow);
    const coverage = this.#isFullyCovered ? fullCoverage(bounds) : this.#viewport;
    this.backing = chooseBacking(before, paintable, coverage, this.grid);
    return this.backing !== before;
  }
}
