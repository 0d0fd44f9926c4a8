import { fromEdges, intersection, type Point, type Rect } from '../../base/rect.js';
import type { CustomPaint } from '../../gl/quads.js';
import { ShaderData } from '../../gl/shader-data.js';
import type { Shader, ShaderFallback, Uniforms } from '../../gl/shader.js';

/** What filling needs of the drawing at hand. Boxes are in device pixels. */
export interface FillTarget {
  readonly clip: Rect;
  readonly subject: { invalidate(): void };
  toDevice(point: Point): Point;
  addCustom(box: Rect, paint: CustomPaint): void;
}

/** The points in device pixels from the corner of `box`, which is around all of them that shows. */
export function place(
  target: FillTarget,
  given: readonly Point[],
  what: string,
): { box: Rect; points: Point[] } {
  if (!Array.isArray(given)) throw new TypeError(`A ${what} takes a list of points, not ${String(given)}`);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const onDevice = given.map((each: Point | undefined, i) => {
    if (!Number.isFinite(each?.x) || !Number.isFinite(each?.y))
      throw new RangeError(`Point ${i} of a ${what} must have finite x and y, not ${each?.x} and ${each?.y}`);
    const point = target.toDevice(each!);
    [left, right] = [Math.min(left, point.x), Math.max(right, point.x)];
    [top, bottom] = [Math.min(top, point.y), Math.max(bottom, point.y)];
    return point;
  });
  const around = fromEdges(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom));
  const box = intersection(around, target.clip);
  return { box, points: onDevice.map(({ x, y }) => ({ x: x - box.x, y: y - box.y })) };
}

/** Sorts edges or triangles into the cells of a grid, so that a pixel visits only those of its own cell. */
export class Bins {
  readonly across: number;
  readonly cells: number[][];

  constructor(
    private readonly box: Rect,
    readonly cellWidth: number,
    readonly cellHeight: number,
  ) {
    this.across = Math.ceil(box.width / cellWidth);
    this.cells = Array.from({ length: this.across * Math.ceil(box.height / cellHeight) }, () => []);
  }

  add(item: number, left: number, top: number, right: number, bottom: number): void {
    const { box, cellWidth, cellHeight } = this;
    const lastColumn = Math.floor(Math.min(right, box.width - 1) / cellWidth);
    const lastRow = Math.floor(Math.min(bottom, box.height - 1) / cellHeight);
    for (let row = Math.floor(Math.max(top, 0) / cellHeight); row <= lastRow; row++)
      for (let column = Math.floor(Math.max(left, 0) / cellWidth); column <= lastColumn; column++)
        this.cells[row * this.across + column].push(item);
  }

  /** Paints the box. The shader's `data` holds where each cell's list starts, then the lists, then `items` at `itemsAt`. */
  paint(
    target: FillTarget,
    shader: Shader,
    items: readonly number[],
    uniforms: Uniforms,
    fallback: ShaderFallback,
  ): void {
    const { cells } = this;
    const itemsAt = cells.reduce((sum, { length }) => sum + length, cells.length + 1);
    const data = new ShaderData(itemsAt + items.length);
    let at = cells.length + 1;
    cells.forEach((cell, i) => {
      data.values[i] = at;
      data.values.set(cell, at);
      data.values[i + 1] = at += cell.length;
    });
    data.values.set(items, itemsAt);
    const paint = shader.paintWith({ ...uniforms, data, itemsAt }, fallback, 1, target.subject);
    target.addCustom(this.box, {
      onCanvas: paint.onCanvas,
      onGpu(gpu, edges) {
        const isPainted = paint.onGpu(gpu, edges);
        // Nothing says when the drawing is dropped, and an animation makes a new one in every frame.
        data.release();
        return isPainted;
      },
    });
  }
}
