import { fromEdges, intersection, isEmpty, type Rect } from '../../base/rect.js';

export interface Stacking {
  /** Its z-index if it is positioned, else `null`. */
  readonly level: number | null;
  readonly floats: boolean;
  /** It has a positive z-index of its own, as a dropdown does. */
  readonly lifted: boolean;
}

/** Something in the page that a widget may overlap. */
export interface PaintedArea {
  rect: Rect;
  readonly style: Stacking;
  /** The layoutNode that it is, or is a mark of. */
  readonly layoutNode: object;
  index: AreaGrid | null;
  /** What it overlaps in a way that bears on sharing. */
  overlaps: Set<PaintedArea> | null;
}

const [CELL_WIDTH, CELL_HEIGHT] = [256, 64];
/** Larger covers are kept in one list, not in every cell that they cross. */
const MAX_CELLS = 32;
/** Cells that are this many columns apart share a key, which costs only time. */
const COLUMNS = 1024;
/** Boxes that only touch can overlap by a rounding error. */
export const TOUCHING = 0.5;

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

/** The parts of `rect` in which it may overlap something that `before` did not. */
function gained(rect: Rect, before: Rect): Rect[] {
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

/** Finds the covers of one layer by position. */
export class AreaGrid {
  readonly #cells = new Map<number, PaintedArea[]>();
  readonly #large = new Set<PaintedArea>();

  /** Puts a cover at `rect`, and calls `meet`, perhaps twice, with each other one that it has come to overlap. */
  move(cover: PaintedArea, rect: Rect, meet: (cover: PaintedArea, other: PaintedArea) => void): void {
    const before = cover.index === this ? cover.rect : null;
    const stays = before !== null && sameCells(before, rect);
    if (!stays) cover.index?.delete(cover);
    cover.rect = rect;
    const test = (other: PaintedArea): void => {
      if (other !== cover && trulyOverlap(other.rect, rect)) meet(cover, other);
    };
    for (const part of before ? gained(rect, before) : [rect]) {
      if (cellCount(part) > this.#cells.size) for (const cell of this.#cells.values()) cell.forEach(test);
      else forEachCell(part, (key) => this.#cells.get(key)?.forEach(test));
    }
    this.#large.forEach(test);
    if (!stays) this.#add(cover);
  }

  delete(cover: PaintedArea): void {
    cover.index = null;
    if (this.#large.delete(cover)) return;
    forEachCell(cover.rect, (key) => {
      const cell = this.#cells.get(key)!;
      cell[cell.indexOf(cover)] = cell[cell.length - 1];
      cell.pop();
      if (cell.length === 0) this.#cells.delete(key);
    });
  }

  #add(cover: PaintedArea): void {
    cover.index = this;
    if (cellCount(cover.rect) > MAX_CELLS) return void this.#large.add(cover);
    forEachCell(cover.rect, (key) => {
      const cell = this.#cells.get(key);
      if (cell) cell.push(cover);
      else this.#cells.set(key, [cover]);
    });
  }
}
