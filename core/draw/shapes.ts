import type { Color } from '../base/color.js';
import { clamp } from '../base/math.js';
import { fromEdges, intersection, isEmpty, type Point, type Rect } from '../base/rect.js';
import { type Four, QuadKind, type QuadList } from '../gl/quads.js';

/** One radius, or four: top left, top right, bottom right, bottom left. */
export type Corners = number | Four;

/** How far paint may reach beyond a widget's box, in CSS pixels. */
export const MAX_SPILL = 128;

const SQUARE: Four = [0, 0, 0, 0];

/** The low-level shapes. They take CSS pixels, and put straight edges on whole device pixels. */
export class Shapes {
  /** In device pixels. */
  protected clip: Rect;

  constructor(
    protected readonly quads: QuadList,
    /** The widget's box. Its top left corner is the origin. */
    readonly rect: Rect,
    /** Device pixels to the CSS pixel. */
    readonly scale: number,
  ) {
    this.clip = this.snap(fromEdges(-MAX_SPILL, -MAX_SPILL, rect.width + MAX_SPILL, rect.height + MAX_SPILL));
  }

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

  /** A line with round ends. */
  line(from: Point, to: Point, width: number, color: Color): void {
    if (!(width > 0)) return;
    const { scale } = this;
    const pixels = width * scale;
    // A level or upright line is sharp only if its sides fall between pixels.
    const place = (own: number, other: number): number =>
      own === other ? Math.round(own * scale - pixels / 2) + pixels / 2 : own * scale;
    const [x0, x1] = [place(from.x, to.x), place(to.x, from.x)];
    const [y0, y1] = [place(from.y, to.y), place(to.y, from.y)];
    this.quads.add(QuadKind.line, x0, y0, x1, y1, pixels / 2 + 1, this.clip, SQUARE, color, pixels);
  }

  /** Whatever `paint` draws shows only inside `rect`. Clips nest. */
  withClip(rect: Rect, paint: () => void): void {
    const outer = this.clip;
    this.clip = intersection(outer, this.snap(rect));
    try {
      if (!isEmpty(this.clip)) paint();
    } finally {
      this.clip = outer;
    }
  }

  protected snap({ x, y, width, height }: Rect): Rect {
    const { scale } = this;
    return fromEdges(
      Math.round(x * scale),
      Math.round(y * scale),
      Math.round((x + width) * scale),
      Math.round((y + height) * scale),
    );
  }

  #box(kind: number, rect: Rect, corners: Corners, color: Color, amount: number, margin: number): void {
    const { x, y, width, height } = this.snap(rect);
    if (!(width > 0 && height > 0)) return;
    const fit = (index: number): number => {
      const radius = typeof corners === 'number' ? corners : corners[index];
      return clamp(radius * this.scale, 0, Math.min(width, height) / 2) || 0;
    };
    this.quads.add(
      kind,
      x,
      y,
      x + width,
      y + height,
      margin,
      this.clip,
      [fit(0), fit(1), fit(2), fit(3)],
      color,
      amount,
    );
  }
}
