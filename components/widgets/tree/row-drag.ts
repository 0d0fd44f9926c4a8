import { clamp } from '../../../core/base/math.js';
import type { Point } from '../../../core/base/rect.js';
import { inNextFrame, later } from '../../../core/base/timing.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import type { TreeAccess } from './access.js';
import { canTake, type Place, placeBeside, placeInside } from './edits.js';
import { LABEL } from './geometry.js';
import type { TreeNode } from './nodes.js';

/** A finger that moves sooner scrolls. */
const HOLD_MS = 350;
const OPEN_AFTER_MS = 600;
/** In pixels a frame, for each pixel that the pointer is past the first or last whole row. */
const SCROLL_RATE = 0.35;

/** Into the row with this index, or with a `depth`, into the gap above it. */
export interface Drop {
  readonly row: number;
  readonly depth?: number;
  place(): Place;
}

/** Moves rows with the pointer. It scrolls near the ends, and opens a row that the pointer rests on. */
export class RowDrag {
  lifted: ReadonlySet<TreeNode> = new Set();
  drop: Drop | null = null;
  /** The last press became a drag. */
  dragged = false;
  #held = false;
  #point: Point = { x: 0, y: 0 };
  #cancelOpening: (() => void) | undefined;

  constructor(private readonly tree: TreeAccess) {}

  listen(): void {
    const { scroller } = this.tree.view;
    drag(scroller, (_, press) => this.#onPress(press));
    // It must be there before the touch begins, or the browser does not wait for it.
    scroller.addEventListener('touchmove', (event) => this.#held && event.preventDefault(), {
      passive: false,
    });
    scroller.addEventListener('contextmenu', (event) => this.lifted.size > 0 && event.preventDefault(), {
      capture: true,
    });
  }

  #onPress(press: PointerEvent): DragHandlers | void {
    const { tree } = this;
    this.dragged = false;
    const hit = tree.hitAt(tree.view.pointOf(press));
    if (!tree.reorderable || tree.isDisabled || hit?.part !== LABEL) return;
    const id = tree.source.idAt(hit.index)!;
    const byFinger = press.pointerType === 'touch';
    const cancelHold = later(() => (this.#held = byFinger), HOLD_MS);
    const stop = (): void => {
      cancelHold();
      this.#held = false;
      this.lifted = new Set();
      this.#aim(null);
    };
    return {
      threshold: true,
      move: (_, event) => {
        this.#point = tree.view.pointOf(event);
        if (!this.dragged) {
          if (byFinger && !this.#held) return cancelHold();
          this.#lift(tree.source.indexOf(id));
        }
        if (this.lifted.size === 0) return;
        this.#aim(this.#find());
        inNextFrame(this.#scroll);
      },
      end: () => {
        const [nodes, drop] = [[...this.lifted], this.lifted.size > 0 ? this.#find() : null];
        stop();
        if (drop && !tree.isDisabled) tree.moveByUser(nodes, drop.place());
      },
      cancel: stop,
    };
  }

  #lift(index: number): void {
    const { tree } = this;
    const node = tree.source.rows[index];
    this.dragged = true;
    if (!node) return;
    this.lifted = new Set(tree.movingWith(node));
    if (!tree.chosen.has(node.id)) tree.choose(index, 'only');
  }

  readonly #scroll = (): void => {
    const { view } = this.tree;
    if (this.lifted.size === 0 || !view.shown) return;
    const { y } = this.#point;
    const past = y - clamp(y, view.rowHeight, Math.max(view.rowHeight, view.height - view.rowHeight));
    const { top } = view;
    view.scrollBy(Math.sign(past) * Math.ceil(Math.abs(past) * SCROLL_RATE));
    if (view.top === top) return;
    this.#aim(this.#find());
    inNextFrame(this.#scroll);
  };

  #aim(drop: Drop | null): void {
    const { tree } = this;
    const intoOf = (each: Drop | null): number => (each && each.depth === undefined ? each.row : -1);
    if (intoOf(drop) !== intoOf(this.drop)) {
      const node = tree.source.rows[intoOf(drop)];
      this.#cancelOpening?.();
      if (node) this.#cancelOpening = later(() => tree.openByUser(node, true), OPEN_AFTER_MS);
    }
    if (!drop && !this.drop && !this.dragged) return;
    this.drop = drop;
    tree.rowsChanged();
  }

  #find(): Drop | null {
    const { view, source: outline, geometry } = this.tree;
    const [{ rows }, { x, y }] = [outline, this.#point];
    // The app may have replaced its items since the drag began.
    const moved = (this.lifted = new Set([...this.lifted].flatMap(({ id }) => outline.find(id) ?? [])));
    if (x < 0 || x > view.width || rows.length === 0 || moved.size === 0) return null;
    const at = clamp(view.rowAt(clamp(y, 0, view.height)), 0, rows.length);
    const over = rows[Math.floor(at)];
    if (over && Math.abs((at % 1) - 0.5) < 0.25 && canTake(over, moved))
      return { row: over.row, place: () => placeInside(over, moved) };

    const row = Math.round(at);
    const [above, below] = [rows[row - 1], rows[row]];
    // Where branches end, one gap is at several depths. The pointer picks among them.
    const pointed = over ? Math.floor((x - geometry.slot) / geometry.indent) : 0;
    const least = below?.depth ?? 0;
    const depth = clamp(pointed, least, Math.max(least, above?.depth ?? 0));
    const beside = below?.depth === depth ? below : [above, ...above.ancestors()][above.depth - depth];
    if (!canTake(beside.parent!, moved)) return null;
    return { row, depth, place: () => placeBeside(beside, beside !== below, moved) };
  }
}
