import { type Color, rgb, toHex } from '../base/color.js';
import { clamp } from '../base/math.js';
import { intersection, type Point, type Rect } from '../base/rect.js';
import { CUSTOM, type CustomPaint, type Four, QuadKind } from '../gl/quads.js';
import type { Shader, ShaderFallback, Uniforms } from '../gl/shader.js';
import type { Corners } from './corners.js';
import type { FillTarget } from './fills/bins.js';
import type { Mesh } from './fills/mesh.js';
import type { ImageOptions, ImageSource, NineSliceOptions } from './image-options.js';
import { DrawTarget } from './draw-target.js';

export interface Gradient {
  readonly from: Color;
  readonly to: Color;
  /** In degrees, as in CSS: 90 runs to the right. Defaults to 180, downwards. */
  readonly angle?: number;
  /** For all four corners. */
  readonly radius?: number;
}

/** Marks the free end of a line. */
const NO_NEIGHBOUR = 1e9;

/** In device pixels. A larger border is drawn as four strips, so that its middle costs nothing. */
const HOLLOW_AREA = 9000;

/** Both ends, `end` wide, and between them the top and the bottom, `edge` thick. */
function rimOf(box: Rect, edge: number, end: number): Rect[] {
  const { x, y, width, height } = box;
  if (2 * end >= width || 2 * edge >= height) return [box];
  const middle = { x: x + end, width: width - 2 * end, height: edge };
  return [
    { x, y, width: end, height },
    { x: x + width - end, y, width: end, height },
    { ...middle, y },
    { ...middle, y: y + height - edge },
  ];
}

/** The low-level shapes. They take CSS pixels, and put straight edges on whole device pixels. */
export class Shapes extends DrawTarget {
  roundedBox(rect: Rect, corners: Corners, color: Color): void {
    this.#box(QuadKind.fill, rect, corners, color, 0, 0);
  }

  /** Drawn inside `rect`. As in CSS, it is a whole number of device pixels wide, and at least one. */
  border(rect: Rect, corners: Corners, width: number, color: Color): void {
    if (!(width > 0)) return;
    this.#box(QuadKind.border, rect, corners, color, Math.max(1, Math.floor(width * this.scale + 0.01)), 0);
  }

  /** A blurred box. `blur` means what it does in `box-shadow`. */
  shadow(rect: Rect, corners: Corners, blur: number, color: Color): void {
    const radius = Math.max(blur * this.scale, 0.01);
    this.#box(QuadKind.shadow, rect, corners, color, radius, radius * 1.5);
  }

  /** A box that blends from one colour to another. */
  gradient(rect: Rect, { from, to, angle = 180, radius = 0 }: Gradient): void {
    const box = this.snap(rect);
    const { x, y, width, height } = box;
    if (!(width > 0 && height > 0)) return;
    const shape: Four = [this.#fitRadius(radius, box), toHex(to), to.a, from.a];
    this.quads.add(
      QuadKind.gradient,
      x,
      y,
      x + width,
      y + height,
      0,
      this.clip,
      shape,
      { ...from, a: 1 },
      (angle * Math.PI) / 180,
    );
  }

  /** A line with round ends. */
  line(from: Point, to: Point, width: number, color: Color): void {
    const pixels = width * this.scale;
    const [start, end] = [this.toDevice(from), this.toDevice(to)];
    // A level or upright line is sharp only if its sides fall between pixels.
    const place = (own: number, other: number): number =>
      own === other ? Math.round(own - pixels / 2) + pixels / 2 : own;
    const sharpen = (own: Point, other: Point): Point => ({
      x: place(own.x, other.x),
      y: place(own.y, other.y),
    });
    this.#stroke([sharpen(start, end), sharpen(end, start)], { x: 0, y: 0 }, 1, pixels, color);
  }

  /** Joined lines. A see-through colour does not darken at the joints. */
  polyline(points: readonly Point[], width: number, color: Color): void {
    this.#stroke(points, this.origin, this.scale, width * this.scale, color);
  }

  circle(centre: Point, radius: number, color: Color): void {
    const pixels = radius * this.scale;
    this.#round(QuadKind.fill, centre, pixels, [pixels, pixels, pixels, pixels], color, 0);
  }

  /** A stroke with round ends. Angles are in radians, clockwise from the right, and it runs from the smaller to the larger. */
  arc(centre: Point, radius: number, from: number, to: number, width: number, color: Color): void {
    if (!(width > 0 && radius >= 0) || Number.isNaN(to - from)) return;
    const shape: Four = [(from + to) / 2, Math.min(Math.abs(to - from) / 2, Math.PI), radius * this.scale, 0];
    this.#round(QuadKind.arc, centre, (radius + width / 2) * this.scale, shape, color, width * this.scale);
  }

  /** Fills an outline of any shape. Where it crosses itself, the non-zero rule decides. */
  polygon(points: readonly Point[], color: Color): void {
    this.subject.resources.fills.get()?.addPolygon(this as unknown as FillTarget, points, color);
  }

  /** Triangles with no seams between them. Where two overlap, the later replaces the earlier. */
  mesh(mesh: Mesh): void {
    this.subject.resources.fills.get()?.addMesh(this as unknown as FillTarget, mesh);
  }

  /** Paints `rect` with a fragment shader. Where that cannot run, `fallback` paints it. */
  shader(rect: Rect, shader: Shader, uniforms: Uniforms = {}, fallback?: ShaderFallback): void {
    if (!shader?.paintWith) throw new TypeError('shader() takes a Shader. Make one with new Shader(source)');
    this.addCustom(this.snap(rect), shader.paintWith(uniforms, fallback, this.scale, this.subject));
  }

  /** Stretches an image over `rect`. One that is still loading is drawn when it arrives. */
  image(rect: Rect, source: ImageSource, options: ImageOptions = {}): void {
    const painter = this.subject.resources.imagePainter();
    if (painter?.canDraw(source, this.subject))
      painter.addImage(this.quads, this.snap(rect), this.clip, source, options);
  }

  /** Stretches an image but keeps its corners, as `border-image` does. */
  nineSlice(rect: Rect, source: ImageSource, options: NineSliceOptions): void {
    const painter = this.subject.resources.imagePainter();
    if (painter?.canDraw(source, this.subject))
      painter.addNineSlice(this.quads, this.snap(rect), this.clip, source, options, this.scale);
  }

  /** @internal */
  protected addCustom({ x, y, width, height }: Rect, paint: CustomPaint): void {
    if (!(width > 0 && height > 0)) return;
    const index = (this.quads.customs ??= []).push(paint) - 1;
    this.quads.add(CUSTOM, x, y, x + width, y + height, 0, this.clip, [0, 0, 0, 0], rgb(0), index);
  }

  #box(kind: number, rect: Rect, corners: Corners, color: Color, amount: number, margin: number): void {
    if (!(color.a > 0)) return;
    const box = this.snap(rect, this.scratch.box);
    const { details } = this.scratch;
    const { x, y, width, height } = box;
    if (!(width > 0 && height > 0)) return;
    if (typeof corners === 'number')
      details[0] = details[1] = details[2] = details[3] = this.#fitRadius(corners, box);
    else for (let i = 0; i < 4; i++) details[i] = this.#fitRadius(corners[i], box);
    const { quads, clip } = this;
    if (kind !== QuadKind.border || width * height < HOLLOW_AREA)
      return quads.add(kind, x, y, x + width, y + height, margin, clip, details, color, amount);
    for (const strip of rimOf(box, amount, Math.ceil(Math.max(...details.map(Math.abs))) + amount))
      quads.add(kind, x, y, x + width, y + height, margin, intersection(strip, clip), details, color, amount);
  }

  #fitRadius(radius: number, { width, height }: Rect): number {
    const most = Math.min(width, height) / 2;
    return clamp(radius * this.scale, -most, most) || 0;
  }

  #round(kind: number, centre: Point, reach: number, shape: Four, color: Color, amount: number): void {
    const { x, y } = this.toDevice(centre);
    if (reach > 0)
      this.quads.add(kind, x - reach, y - reach, x + reach, y + reach, 1, this.clip, shape, color, amount);
  }

  /** `origin` and `scale` take the points to device pixels. One that is NaN leaves a gap. */
  #stroke(all: readonly Point[], origin: Point, scale: number, width: number, color: Color): void {
    if (!(width > 0 && color.a > 0)) return;
    const { details } = this.scratch;
    const points = all.length > 2 && all.some(repeats) ? all.filter((...point) => !repeats(...point)) : all;
    for (let i = 1; i < points.length; i++) {
      const start = points[i - 1];
      const end = points[i];
      setNeighbour(details, 0, i > 1 ? points[i - 2] : undefined, start, end, scale);
      setNeighbour(details, 2, points.at(i + 1), start, end, scale);
      this.quads.add(
        QuadKind.line,
        origin.x + start.x * scale,
        origin.y + start.y * scale,
        origin.x + end.x * scale,
        origin.y + end.y * scale,
        width / 2 + 1,
        this.clip,
        details,
        color,
        width,
      );
    }
  }
}

function repeats({ x, y }: Point, i: number, all: readonly Point[]): boolean {
  return i > 0 && x === all[i - 1].x && y === all[i - 1].y;
}

/** Puts the point before or after a segment in `details`, from the segment's middle. */
function setNeighbour(
  details: number[],
  at: 0 | 2,
  point: Point | undefined,
  start: Point,
  end: Point,
  scale: number,
): void {
  const known = point !== undefined && !Number.isNaN(point.x + point.y);
  details[at] = known ? (point.x - (start.x + end.x) / 2) * scale : NO_NEIGHBOUR;
  details[at + 1] = known ? (point.y - (start.y + end.y) / 2) * scale : 0;
}
