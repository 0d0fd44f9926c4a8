import {
  contains,
  EMPTY_RECT,
  inset,
  intersection,
  isEmpty,
  overlaps,
  type Rect,
  union,
} from '../../base/rect.js';
import { windowOf } from '../../base/windows.js';
import type { QuadList } from '../../gl/quads.js';
import type { Capture } from '../../page/captures.js';
import type { Space } from '../../page/space.js';
import type { SceneNode } from '../../scene/node.js';
import { compareOrder, type LayoutNode } from '../plan/layout-node.js';
import { Damage } from './damage.js';
import { Member, type Placement } from './member.js';
import { PixelGrid } from './pixel-grid.js';
import { SurfaceElement } from './surface-element.js';
import { chooseWindow, isNearScreen, NO_VIEW, viewFrom, viewOfAll } from './surface-window.js';

/** Room for a focus ring, in CSS pixels. It grows when a widget paints further out. */
const USUAL_SPILL = 4;
/** The extent shrinks once this share of the members has changed, so that no one change costs a pass over all. */
const REMEASURE_AFTER = 1 / 8;

const inPaintOrder = ({ order: a }: Member, { order: b }: Member): number =>
  a && b ? compareOrder(a, b) : Number(!a) - Number(!b);

/** A place in the page that shows some of the scene's nodes. Its coordinates are device pixels. */
export class Surface {
  readonly element: SurfaceElement;
  readonly damage = new Damage();
  /** The part that holds pixels. It is empty when the surface is far off screen. */
  window: Rect = EMPTY_RECT;
  grid!: PixelGrid;
  /** The browser is scaling the whole page, as on a pinch. */
  pinched = false;
  /** What takes its pixels, if the page does not show them. */
  capture: Capture | undefined;
  /** Changes whenever its pixels do. */
  version = 0;

  readonly #members = new Map<SceneNode, Member>();
  /** Those that have a new box. */
  readonly #moved: Member[] = [];
  /** Those that may paint inside the window, in paint order once it has settled. */
  #shown: Member[] = [];
  #disordered = false;
  #topmost: SceneNode | null = null;
  /** Around all of the members' boxes, and perhaps larger. */
  #extent: Rect = EMPTY_RECT;
  #changesToExtent = 0;
  #spill = 0;
  #settledSpill = 0;
  #view = NO_VIEW;
  #whole = false;

  /** `onShown` is told as members come into the window and leave it. */
  constructor(
    readonly owner: SceneNode,
    pinned: boolean,
    private readonly onShown?: (node: SceneNode, shown: boolean) => void,
  ) {
    this.element = new SurfaceElement(owner.host.element, pinned, owner.resources.textures);
  }

  /** It holds pixels, but not for all of its members. */
  get isPartlyHeld(): boolean {
    return !isEmpty(this.window) && !contains(this.window, this.#extent);
  }

  /** Finds where its pixels lie. Returns whether that has changed, so that all members must be put again. Reads layout. */
  regrid(space: Space): boolean {
    const { frame, pinned } = this.element;
    const grid = new PixelGrid(frame, this.owner.host.element, pinned, space);
    this.capture = space.capture;
    if (this.grid?.equals(grid)) return false;
    if (grid.scale !== this.grid?.scale || grid.step !== this.grid.step) {
      this.window = EMPTY_RECT;
      this.damage.clear();
      this.#spill = Math.ceil(USUAL_SPILL * grid.scale);
    }
    this.grid = grid;
    return true;
  }

  /** Adds or moves a member. Call `locate` and `settle` afterwards. */
  put(node: SceneNode, placement: Placement, order: LayoutNode | null): void {
    const member = this.#members.get(node) ?? this.#join(node, order);
    member.place(placement, this.grid);
    this.#moved.push(member);
    this.#extent = union(this.#extent, member.box);
    this.#changesToExtent++;
  }

  drop(node: SceneNode): void {
    const member = this.#members.get(node);
    if (!member) return;
    this.#members.delete(node);
    this.#hide(member);
    this.#changesToExtent++;
  }

  /** Finds where the viewport is now. With `whole`, all of the surface counts as near it. Reads layout. */
  locate(whole = false): void {
    const { grid, capture } = this;
    const unlocatable = grid.turned || grid.sliced;
    this.pinched = (windowOf(this.element.frame).visualViewport?.scale ?? 1) !== 1;
    this.#whole =
      whole || capture !== undefined || (unlocatable && isNearScreen(this.owner.host.element, grid));
    this.#view = this.#whole || unlocatable ? NO_VIEW : viewFrom(this.element.frame, grid);
  }

  /** Moves the window if it must, and draws the members that have moved or come into it. */
  settle(): void {
    if (this.#changesToExtent > this.#members.size * REMEASURE_AFTER) this.#remeasureExtent();
    do {
      const grown = this.#spill !== this.#settledSpill;
      this.#settledSpill = this.#spill;
      const moved = this.#placeWindow();
      if (moved) this.damageAll();
      const reach = isEmpty(this.window) ? null : inset(this.window, -this.#spill);
      const unsure = moved || grown ? this.#members.values() : this.#moved;
      for (const member of unsure) this.#review(member, reach);
      this.#moved.length = 0;
    } while (this.#spill !== this.#settledSpill);
    if (this.#disordered) this.#sortShown();
  }

  /** Draws a member that changed, unless it is far off screen. Call `settle` afterwards. */
  refresh(node: SceneNode): void {
    const member = this.#members.get(node);
    if (member?.painted) this.#repaint(member);
  }

  /** Paints one more node above all the members, at once, in the box that it has. */
  setTopmost(node: SceneNode | null): void {
    if (this.#topmost) this.drop(this.#topmost);
    if ((this.#topmost = node)) this.#moved.push(this.#join(node, null));
    this.settle();
  }

  damageAll(): void {
    this.damage.clear();
    this.damage.add(this.window);
  }

  /** Appends the quads that touch `region`, moved so that it lands on `target`. */
  collect(region: Rect, target: Rect, quads: QuadList): void {
    for (const member of this.#shown) member.collect(region, target, quads);
  }

  #join(node: SceneNode, order: LayoutNode | null): Member {
    const member = new Member(node, order);
    this.#members.set(node, member);
    return member;
  }

  #review(member: Member, reach: Rect | null): void {
    const { node, painted } = member;
    if (this.#members.get(node) !== member) return;
    if (!reach || !overlaps(member.box, reach)) return this.#hide(member);
    if (painted && !node.stale && painted === member.ink) return;
    this.#repaint(member);
    if (painted) return;
    if (!member.listed) this.#shown.push(member);
    member.listed = this.#disordered = true;
    this.onShown?.(node, true);
  }

  #hide(member: Member): void {
    if (!member.painted) return;
    this.damage.add(intersection(member.painted, this.window));
    member.painted = null;
    this.#disordered = true;
    this.onShown?.(member.node, false);
  }

  #sortShown(): void {
    this.#disordered = false;
    this.#shown = this.#shown
      .filter((member) => (member.listed = member.painted !== null))
      .sort(inPaintOrder);
  }

  #repaint(member: Member): void {
    const { node, painted: was } = member;
    if (node.stale) node.redraw();
    const { box, ink } = member;
    member.painted = ink;
    this.damage.add(intersection(ink, this.window));
    if (was && was !== ink) this.damage.add(intersection(was, this.window));
    if (isEmpty(ink)) return;
    const right = ink.x + ink.width - box.x - box.width;
    const bottom = ink.y + ink.height - box.y - box.height;
    const spill = Math.max(box.x - ink.x, box.y - ink.y, right, bottom);
    // With some to spare, so that a growing shadow does not resize the canvas every frame.
    if (spill > this.#spill) this.#spill = Math.ceil(spill * 1.25);
  }

  #remeasureExtent(): void {
    this.#changesToExtent = 0;
    this.#extent = EMPTY_RECT;
    for (const { box } of this.#members.values()) this.#extent = union(this.#extent, box);
  }

  #placeWindow(): boolean {
    const [before, extent] = [this.window, this.#extent];
    const paintable = isEmpty(extent) ? EMPTY_RECT : inset(extent, -this.#spill);
    this.window = chooseWindow(before, paintable, this.#whole ? viewOfAll(extent) : this.#view, this.grid);
    return this.window !== before;
  }
}
