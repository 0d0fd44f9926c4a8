import {
  contains,
  EMPTY_RECT,
  inset,
  intersection,
  isEmpty,
  overlaps,
  type Rect,
  sameRect,
  union,
} from '../base/rect.js';
import type { Four, QuadList } from '../gl/quads.js';
import type { SceneNode } from '../scene/node.js';
import type { Capture } from './captures.js';
import { Damage } from './damage.js';
import { PixelGrid } from './pixel-grid.js';
import type { Space } from './style-cache.js';
import { SurfaceElement } from './surface-element.js';

/** How far beyond the viewport a surface holds pixels, in CSS pixels, so that scrolling needs no script. */
export const WINDOW_MARGIN = 600;
/** Room for a focus ring, in CSS pixels. It grows when a widget paints further out. */
const USUAL_SPILL = 4;
/** No one can tell which part of a rotated surface is on screen, so it keeps at most this many pixels a side. */
const MAX_TURNED_SIDE = 8192;

interface Arrangement {
  readonly owner: { readonly node: SceneNode; readonly space: Space };
  readonly members: readonly { node: SceneNode; rect: Rect; traits: { readonly borders: Four | null } }[];
}

/** A place in the page that shows some of the scene's nodes. Its coordinates are device pixels. */
export class Surface {
  readonly element: SurfaceElement;
  readonly damage = new Damage();
  /** In paint order. */
  members: readonly SceneNode[] = [];
  /** The part that holds pixels. It is empty when the surface is far off screen. */
  window: Rect = EMPTY_RECT;
  grid!: PixelGrid;
  /** The browser is scaling the whole page, as on a pinch. */
  pinched = false;
  /** What takes its pixels, if the page does not show them. */
  capture: Capture | undefined;
  /** Changes whenever its pixels do. */
  version = 0;

  /** Around all of the members' boxes. */
  #extent: Rect = EMPTY_RECT;
  #spill = 0;
  /** The viewport and its margin, and the least that must hold pixels. */
  #near: Rect = EMPTY_RECT;
  #urgent: Rect = EMPTY_RECT;
  /** The members that may paint inside the window, and where each last did. */
  #shown = new Map<SceneNode, Rect>();
  #rearranged = false;
  #topmost: SceneNode | null = null;

  constructor(
    readonly owner: SceneNode,
    pinned: boolean,
  ) {
    this.element = new SurfaceElement(owner.host.element, pinned);
  }

  /** It holds pixels, but not for all of its members. */
  get isPartlyHeld(): boolean {
    return !isEmpty(this.window) && !contains(this.window, this.#extent);
  }

  /** Takes the members of a new survey. Reads layout. */
  arrange({ owner, members }: Arrangement): void {
    const grid = new PixelGrid(this.element.frame, owner.node.host.element, owner.space);
    if (grid.scale !== this.grid?.scale || grid.step !== this.grid.step) {
      this.window = EMPTY_RECT;
      this.damage.clear();
      this.#spill = Math.ceil(USUAL_SPILL * grid.scale);
    }
    this.grid = grid;
    this.capture = owner.space.capture;
    const before = new Set(this.members);
    // Overlapping members are always ancestor and descendant, so a change of order alone cannot show.
    this.members = members.map(({ node }) => node);
    this.#extent = EMPTY_RECT;
    for (const { node, rect, traits } of members) {
      const box = grid.insideBorders(grid.snap(rect), traits.borders);
      const stayed = before.delete(node);
      if (!stayed || !sameRect(box, node.box)) this.#rearranged = true;
      node.setBox(box, grid.scale, grid.turned);
      this.#extent = union(this.#extent, box);
    }
    if (before.size > 0) this.#rearranged = true;
  }

  /** Finds where the viewport is now. With `whole`, all of the surface counts as near it. Reads layout. */
  locate(whole = false): void {
    this.pinched = (visualViewport?.scale ?? 1) !== 1;
    const { unmeasuredZoom: zoom } = this.grid;
    const viewport = { x: 0, y: 0, width: innerWidth / zoom, height: innerHeight / zoom };
    const [near, urgent] = [inset(viewport, -WINDOW_MARGIN), inset(viewport, -WINDOW_MARGIN / 2)];
    if (whole || this.grid.turned || this.capture) {
      const onScreen =
        whole || this.capture || overlaps(near, inset(this.owner.host.element.getBoundingClientRect(), -1));
      const corner = inset(this.#extent, -WINDOW_MARGIN);
      this.#near = this.#urgent = onScreen
        ? { ...corner, width: MAX_TURNED_SIDE, height: MAX_TURNED_SIDE }
        : EMPTY_RECT;
    } else {
      const origin = this.element.frame.getBoundingClientRect();
      this.#near = this.grid.snap(near, origin);
      this.#urgent = this.grid.snap(urgent, origin);
    }
  }

  /** Moves the window if it must, and draws the members that have come into it. */
  settle(): void {
    let spill: number;
    do {
      spill = this.#spill;
      const moved = this.#placeWindow();
      if (!moved && !this.#rearranged) return;
      this.#rearranged = false;
      if (moved) this.damageAll();
      this.#chooseShown();
    } while (spill !== this.#spill);
  }

  /** Draws a member that changed, unless it is far off screen. Call `settle` afterwards. */
  refresh(node: SceneNode): void {
    if (this.#shown.has(node)) this.#repaint(node, this.#shown.get(node));
  }

  /** Paints one more node above all the members, at once. */
  setTopmost(node: SceneNode | null): void {
    this.#topmost = node;
    this.#rearranged = true;
    this.settle();
  }

  damageAll(): void {
    this.damage.clear();
    this.damage.add(this.window);
  }

  /** Appends the quads that touch `region`, moved so that it lands on `target`. */
  collect(region: Rect, target: Rect, quads: QuadList): void {
    const reach = inset(region, -this.#spill);
    const dx = target.x - region.x;
    const dy = target.y - region.y;
    for (const node of this.#shown.keys()) {
      if (overlaps(node.box, reach)) quads.append(node.quads, node.box.x + dx, node.box.y + dy, target);
    }
  }

  #chooseShown(): void {
    const before = this.#shown;
    const reach = inset(this.window, -this.#spill);
    this.#shown = new Map();
    const nodes = this.#topmost ? [...this.members, this.#topmost] : this.members;
    for (const node of isEmpty(this.window) ? [] : nodes) {
      if (!overlaps(node.box, reach)) continue;
      const was = before.get(node);
      before.delete(node);
      if (was && !node.stale && sameRect(was, node.painted)) this.#shown.set(node, was);
      else this.#repaint(node, was);
    }
    for (const was of before.values()) this.damage.add(intersection(was, this.window));
  }

  #repaint(node: SceneNode, was: Rect = EMPTY_RECT): void {
    if (node.stale) node.redraw();
    const { box, painted } = node;
    this.#shown.set(node, painted);
    this.damage.add(intersection(painted, this.window));
    if (!sameRect(was, painted)) this.damage.add(intersection(was, this.window));
    if (isEmpty(painted)) return;
    const right = painted.x + painted.width - box.x - box.width;
    const bottom = painted.y + painted.height - box.y - box.height;
    const spill = Math.max(box.x - painted.x, box.y - painted.y, right, bottom);
    if (spill <= this.#spill) return;
    // With some to spare, so that a growing shadow does not resize the canvas every frame.
    this.#spill = Math.ceil(spill * 1.25);
    this.#rearranged = true;
  }

  #placeWindow(): boolean {
    const paintable = isEmpty(this.#extent) ? EMPTY_RECT : inset(this.#extent, -this.#spill);
    const wanted = intersection(paintable, this.#near);
    const needed = intersection(paintable, this.#urgent);
    const next = isEmpty(wanted) ? EMPTY_RECT : this.grid.align(wanted);
    const oversized = this.window.width * this.window.height > 2 * next.width * next.height;
    const suffices = isEmpty(needed) || contains(this.window, needed);
    if (sameRect(next, this.window) || (suffices && !oversized && !isEmpty(this.window))) return false;
    this.window = next;
    return true;
  }
}
