import { clamp } from '../../../core/base/math.js';
import type { Point } from '../../../core/base/rect.js';
import { inNextFrame, later } from '../../../core/base/timing.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import { FINGER_SLOP } from '../../../core/input/thresholds.js';
import type { TreeAccess } from './access.js';
import { canTake, type Place, placeBeside, placeInside } from './edits.js';
import { LABEL } from './geometry.js';
import type { TreeNode } from './nodes.js';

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
  /** The press is on a row that can be dragged. */
  #isPressed = false;
  /** Set once a finger has rested. One that moves sooner scrolls. */
  #onFingerDrag: (() => void) | undefined;
  #point: Point = { x: 0, y: 0 };
  #cancelOpening: (() => void) | undefined;

  constructor(private readonly tree: TreeAccess) {}

  listen(area: HTMLElement): void {
    drag(area, (_, press) => this.#onPress(press));
    area.addEventListener('contextmenu', (event) => this.lifted.size > 0 && event.preventDefault(), {
      capture: true,
    });
  }

  /** A finger has rested. Returns whether it can now drag, and calls `onDrag` if it does. */
  hold(onDrag: () => void): boolean {
    if (this.#isPressed) this.#onFingerDrag = onDrag;
    return this.#isPressed;
  }

  #onPress(press: PointerEvent): DragHandlers | void {
    const { tree } = this;
    this.dragged = false;
    const hit = tree.hitAt(tree.pointOf(press));
    if (!tree.reorderable || tree.isDisabled || hit?.part !== LABEL) return;
    const id = tree.source.idAt(hit.index)!;
    const byFinger = press.pointerType === 'touch';
    this.#isPressed = true;
    const stop = (): void => {
      this.#isPressed = false;
      this.#onFingerDrag = undefined;
      this.lifted = new Set();
      this.#aim(null);
    };
    return {
      threshold: true,
      move: (_, event) => {
        this.#point = tree.pointOf(event);
        if (!this.dragged) {
          const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
          if (byFinger && (!this.#onFingerDrag || distance <= FINGER_SLOP)) return;
          this.#onFingerDrag?.();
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
    if (!tree.list.isSelected(index)) tree.choose(index, 'only');
  }

  readonly #scroll = (): void => {
    const { view } = this.tree;
    if (this.lifted.size === 0 || !view.shown) return;
    const { y } = this.#point;
    const past = y - clamp(y, view.rowHeight, Math.max(view.rowHeight, view.height - view.rowHeight));
    const { top } = view;
    this.tree.scrollRows(Math.sign(past) * Math.ceil(Math.abs(past) * SCROLL_RATE));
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
