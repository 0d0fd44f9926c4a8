import { EMPTY_RECT, fromEdges, intersection, isEmpty, type Rect, union } from '../../base/rect.js';

/** Something with a place in a grid. Only the grid sets these. */
export interface GridItem {
  rect: Rect;
  grid: { delete(item: GridItem): void } | null;
}

const CELL_WIDTH = 256;
const CELL_HEIGHT = 64;
/** An item that crosses more cells than this is kept in one list of large items, not in each cell. */
const MAX_CELLS = 32;
/** Cells that are this many columns apart share a key, which costs only time. */
const COLUMNS = 1024;
/** Boxes that only touch can overlap by a rounding error, in CSS pixels. */
export const TOUCHING = 0.5;

/** Whether two boxes overlap by more than `TOUCHING`. */
export function trulyOverlap(a: Rect, b: Rect): boolean {
  return (
    a.x + TOUCHING < b.x + b.width &&
    b.x + TOUCHING < a.x + a.width &&
    a.y + TOUCHING < b.y + b.height &&
    b.y + TOUCHING < a.y + a.height
  );
}

const column = (x: number): number => Math.floor(x / CELL_WIDTH);
const row = (y: number): number => Math.floor(y / CELL_HEIGHT);

function cellCount({ x, y, width, height }: Rect): number {
  return (column(x + width) - column(x) + 1) * (row(y + height) - row(y) + 1);
}

function sameCells(a: Rect, b: Rect): boolean {
  return (
    column(a.x) === column(b.x) &&
    row(a.y) === row(b.y) &&
    column(a.x + a.width) === column(b.x + b.width) &&
    row(a.y + a.height) === row(b.y + b.height)
  );
}

function forEachCell({ x, y, width, height }: Rect, visit: (key: number) => void): void {
  for (let down = row(y); down <= row(y + height); down++)
    for (let across = column(x); across <= column(x + width); across++) visit(down * COLUMNS + across);
}

/** The parts of `rect` that `before` did not cover, so that a large box which grows a little is cheap to test. */
function gainedParts(rect: Rect, before: Rect): Rect[] {
  const kept = intersection(rect, before);
  if (isEmpty(kept) || cellCount(rect) <= MAX_CELLS) return [rect];
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  const [keptRight, keptBottom] = [kept.x + kept.width, kept.y + kept.height];
  return [
    fromEdges(rect.x, rect.y, right, kept.y),
    fromEdges(rect.x, keptBottom, right, bottom),
    fromEdges(rect.x, rect.y, kept.x, bottom),
    fromEdges(keptRight, rect.y, right, bottom),
  ]
    .filter((strip) => !isEmpty(strip))
    .map(({ x, y, width, height }) => fromEdges(x - 1, y - 1, x + width + 1, y + height + 1));
}

/** Whether a box that changes from `before` to `after` lets go of an edge of `extent`, which may then shrink. */
function leavesEdge(before: Rect, after: Rect, extent: Rect): boolean {
  const right = ({ x, width }: Rect): number => x + width + TOUCHING;
  const bottom = ({ y, height }: Rect): number => y + height + TOUCHING;
  return (
    (before.x <= extent.x && after.x > before.x) ||
    (before.y <= extent.y && after.y > before.y) ||
    (right(before) >= extent.x + extent.width && right(after) < right(before)) ||
    (bottom(before) >= extent.y + extent.height && bottom(after) < bottom(before))
  );
}

/** A spatial hash, which finds the items that overlap a box without looking at the rest. */
export class AreaGrid<Item extends GridItem> {
  readonly #cells = new Map<number, Item[]>();
  readonly #large = new Set<Item>();
  /** `null` until it is next asked for. */
  #extent: Rect | null = null;

  /** The box around all of the items. */
  get extent(): Rect {
    if (this.#extent) return this.#extent;
    let extent = EMPTY_RECT;
    for (const items of [this.#large, ...this.#cells.values()])
      for (const { rect } of items) extent = union(extent, rect);
    return (this.#extent = extent);
  }

  /** Adds or moves an item. Calls `onOverlap`, perhaps twice, with each other item that it may have come to overlap. */
  move(item: Item, rect: Rect, onOverlap: (item: Item, other: Item) => void): void {
    const before = item.grid === this ? item.rect : null;
    const extent = this.#extent;
    const stays = before !== null && sameCells(before, rect);
    if (!stays) item.grid?.delete(item);
    item.rect = rect;
    const test = (other: Item): void => {
      if (other !== item && trulyOverlap(other.rect, rect)) onOverlap(item, other);
    };
    for (const part of before ? gainedParts(rect, before) : [rect]) this.forEachNear(part, test);
    if (!stays) this.#add(item);
    this.#extent = !extent || (before && leavesEdge(before, rect, extent)) ? null : union(extent, rect);
  }

  /** Visits, perhaps twice, every item that overlaps `rect`, and some that are only near it. */
  forEachNear(rect: Rect, visit: (item: Item) => void): void {
    if (cellCount(rect) > this.#cells.size) for (const cell of this.#cells.values()) cell.forEach(visit);
    else forEachCell(rect, (key) => this.#cells.get(key)?.forEach(visit));
    this.#large.forEach(visit);
  }

  delete(item: Item): void {
    item.grid = null;
    this.#extent = null;
    if (this.#large.delete(item)) return;
    forEachCell(item.rect, (key) => {
      const cell = this.#cells.get(key)!;
      cell[cell.indexOf(item)] = cell[cell.length - 1];
      cell.pop();
      if (cell.length === 0) this.#cells.delete(key);
    });
  }

  #add(item: Item): void {
    item.grid = this;
    if (cellCount(item.rect) > MAX_CELLS) return void this.#large.add(item);
    forEachCell(item.rect, (key) => {
      const cell = this.#cells.get(key);
      if (cell) cell.push(item);
      else this.#cells.set(key, [item]);
    });
  }
}
