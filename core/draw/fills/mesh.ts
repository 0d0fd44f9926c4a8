import type { Color } from '../../base/color.js';
import { contains, intersection, isEmpty, type Point, type Rect } from '../../base/rect.js';
import { contextOfSize } from '../../gl/canvas/scratch.js';
import { Shader } from '../../gl/shader.js';
import { Bins, type FillTarget, place } from './bins.js';
import { SHARE, share } from './coverage.js';

export interface Mesh {
  readonly points: readonly Point[];
  /** Three for each triangle. Without them, each three points in turn are one. */
  readonly indices?: ArrayLike<number>;
  /** One for the whole mesh, or one for each point. */
  readonly color: Color | readonly Color[];
}

const TILE = 16;
/** A corner is x, y and a premultiplied colour. */
const CORNER = 6;

// Later triangles come first in a tile, and each takes what is left of the pixel.
const shader = new Shader(`${SHARE}
uniform sampler2D data;
uniform int itemsAt, across;

vec2 pair(int at) {
  return vec2(valueAt(data, at), valueAt(data, at + 1));
}

vec4 colorOf(int corner) {
  return vec4(pair(corner + 2), pair(corner + 4));
}

vec4 paint(vec2 point) {
  vec2 pixel = floor(point);
  int tile = int(pixel.y) / ${TILE} * across + int(pixel.x) / ${TILE}, end = int(valueAt(data, tile + 1));
  vec4 sum = vec4(0);
  float left = 1.;
  for (int i = int(valueAt(data, tile)); i < end && left > .001; i++) {
    int at = itemsAt + int(valueAt(data, i));
    vec2 a = pair(at) - pixel, b = pair(at + ${CORNER}) - pixel, c = pair(at + ${2 * CORNER}) - pixel;
    float taken = min(abs(share(a, b) + share(b, c) + share(c, a)), left);
    if (taken < .0001) continue;
    a -= .5; b -= .5; c -= .5;
    vec3 weights = vec3(b.x * c.y - b.y * c.x, c.x * a.y - c.y * a.x, a.x * b.y - a.y * b.x);
    weights = max(weights * sign(dot(weights, vec3(1))), 1e-9);
    mat3x4 colors = mat3x4(colorOf(at), colorOf(at + ${CORNER}), colorOf(at + ${2 * CORNER}));
    sum += taken * (colors * (weights / dot(weights, vec3(1))));
    left -= taken;
  }
  return vec4(sum.rgb / max(sum.a, 1e-6), sum.a);
}`);

export function addMesh(target: FillTarget, { points: given, indices, color }: Mesh): void {
  const { box, points } = place(target, given, 'mesh');
  const order = indices ? Array.from(indices) : [...points.keys()];
  const invalid = order.findIndex((index) => !Number.isInteger(index) || index < 0 || index >= points.length);
  if (invalid >= 0)
    throw new RangeError(
      `Index ${invalid} of a mesh is ${order[invalid]}, but it has ${points.length} points`,
    );
  if (order.length % 3 !== 0)
    throw new RangeError(`A mesh needs three corners for each triangle, and has ${order.length}`);
  if ('length' in color && color.length !== points.length)
    throw new RangeError(`A mesh has ${points.length} points, but ${color.length} colours`);
  if (isEmpty(box)) return;

  const corners = order.flatMap((index) => {
    const { r, g, b, a } = 'length' in color ? color[index] : color;
    return [points[index].x, points[index].y, r * a, g * a, b * a, a];
  });
  const tiles = new Bins(box, TILE, TILE);
  for (let at = corners.length - 3 * CORNER; at >= 0; at -= 3 * CORNER) {
    const [xs, ys] = [at, at + 1].map((i) => [corners[i], corners[i + CORNER], corners[i + 2 * CORNER]]);
    tiles.add(at, Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }
  let kept: { area: Rect; picture: HTMLCanvasElement } | undefined;
  tiles.paint(target, shader, corners, { across: tiles.across }, (context) => {
    // Only what lies on the canvas is rasterised, since the whole mesh may be more than a canvas can hold.
    const { e: x, f: y } = context.getTransform();
    const { width, height } = context.canvas;
    const area = intersection({ ...box, x: 0, y: 0 }, { x: -x, y: -y, width, height });
    if (isEmpty(area)) return;
    if (!kept || !contains(kept.area, area)) kept = { area, picture: rasterise(area, tiles, corners) };
    context.drawImage(kept.picture, kept.area.x, kept.area.y);
  });
}

/** Does what the shader does. A canvas has no blend between three colours, and leaves seams between its fills. */
function rasterise(area: Rect, tiles: Bins, corners: readonly number[]): HTMLCanvasElement {
  const { width, height } = area;
  const image = new ImageData(width, height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = area.x + column;
      const y = area.y + row;
      const sum = blend(
        tiles.cells[Math.floor(y / TILE) * tiles.across + Math.floor(x / TILE)],
        corners,
        x,
        y,
      );
      for (let i = 0; i < 4; i++)
        image.data[(row * width + column) * 4 + i] = (255 * sum[i]) / (i < 3 ? sum[3] : 1);
    }
  }
  const context = contextOfSize(width, height);
  context.putImageData(image, 0, 0);
  return context.canvas;
}

function blend(triangles: readonly number[], corners: readonly number[], x: number, y: number): number[] {
  const sum = [0, 0, 0, 0];
  let left = 1;
  for (const at of triangles) {
    const [ax, bx, cx] = [corners[at] - x, corners[at + CORNER] - x, corners[at + 2 * CORNER] - x];
    const [ay, by, cy] = [
      corners[at + 1] - y,
      corners[at + CORNER + 1] - y,
      corners[at + 2 * CORNER + 1] - y,
    ];
    const taken = Math.min(
      Math.abs(share(ax, ay, bx, by) + share(bx, by, cx, cy) + share(cx, cy, ax, ay)),
      left,
    );
    if (taken < 0.0001) continue;
    const areas = [cross(bx, by, cx, cy), cross(cx, cy, ax, ay), cross(ax, ay, bx, by)];
    const weights = areas.map((area) => Math.max(area * Math.sign(areas[0] + areas[1] + areas[2]), 1e-9));
    const part = taken / (weights[0] + weights[1] + weights[2]);
    for (let corner = 0; corner < 3; corner++)
      for (let i = 0; i < 4; i++) sum[i] += part * weights[corner] * corners[at + corner * CORNER + 2 + i];
    left -= taken;
  }
  return sum;
}

/** About the pixel's centre. */
function cross(x0: number, y0: number, x1: number, y1: number): number {
  return (x0 - 0.5) * (y1 - 0.5) - (y0 - 0.5) * (x1 - 0.5);
}
