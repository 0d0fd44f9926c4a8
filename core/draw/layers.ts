import { fromEdges, inset, intersection, isEmpty, type Point, type Rect } from '../base/rect.js';
import { QuadList } from '../gl/quads.js';
import type { DrawSubject } from './subject.js';

/** How far paint may reach beyond a widget's box, in CSS pixels. */
const MAX_SPILL = 128;
const MAX_OVERLAY_SPILL = 4096;
const ORIGIN: Point = { x: 0, y: 0 };

/** Where drawing goes: its order, its clip and its offset. */
export class Layers {
  protected quads: QuadList;
  /** In device pixels, as is `origin`. */
  protected clip: Rect;
  protected origin = ORIGIN;
  /** Lists that go above `quads` when its layer is complete. */
  #passes: QuadList[] = [];

  constructor(
    protected readonly subject: DrawSubject,
    /** The widget's box. Its top left corner is the origin. */
    readonly rect: Rect,
    /** Device pixels to the CSS pixel. */
    readonly scale: number,
  ) {
    this.quads = subject.quads;
    this.clip = this.snap(inset(rect, -MAX_SPILL));
  }

  /** What can show now, in the coordinates that are being drawn in. Use it to skip the rest. */
  get clipRect(): Rect {
    const { clip, origin, scale } = this;
    return {
      x: (clip.x - origin.x) / scale,
      y: (clip.y - origin.y) / scale,
      width: clip.width / scale,
      height: clip.height / scale,
    };
  }

  /** Clips what `paint` draws to `rect`, scrolled by `offset`: a positive one moves it up and left. Regions nest. */
  withClipRegion(rect: Rect, paint: () => void): void;
  withClipRegion(rect: Rect, offset: Point, paint: () => void): void;
  withClipRegion(rect: Rect, second: Point | (() => void), third?: () => void): void {
    const { clip, origin, scale } = this;
    this.clip = intersection(clip, this.snap(rect));
    if (typeof second !== 'function') {
      this.origin = {
        x: origin.x - Math.round(second.x * scale),
        y: origin.y - Math.round(second.y * scale),
      };
    }
    try {
      if (!isEmpty(this.clip)) (third ?? (second as () => void))();
    } finally {
      this.clip = clip;
      this.origin = origin;
    }
  }

  /** What `paint` draws goes above all that the widget draws outside it, even later. It keeps the current clip. */
  withPass(paint: () => void): void {
    const { quads } = this;
    this.#passes.push((this.quads = new QuadList()));
    try {
      paint();
    } finally {
      this.quads = quads;
    }
  }

  /** What `paint` draws goes in the top layer, free of the widget's clips and of its ancestors'. It takes no clicks. */
  withOverlay(paint: () => void): void {
    const { quads, clip, origin } = this;
    const passes = this.#passes;
    this.origin = ORIGIN;
    this.clip = this.snap(inset(this.rect, -MAX_OVERLAY_SPILL));
    this.origin = origin;
    this.quads = this.subject.overlayQuads;
    this.#passes = [];
    try {
      paint();
      this.finish();
    } finally {
      Object.assign(this, { quads, clip });
      this.#passes = passes;
    }
  }

  /** Puts the passes of the current layer on top of it. @internal */
  finish(): void {
    for (const pass of this.#passes.splice(0)) this.quads.append(pass, 0, 0, pass.bounds());
  }

  /** A box in whole device pixels. */
  protected snap({ x, y, width, height }: Rect): Rect {
    const { scale, origin } = this;
    return fromEdges(
      origin.x + Math.round(x * scale),
      origin.y + Math.round(y * scale),
      origin.x + Math.round((x + width) * scale),
      origin.y + Math.round((y + height) * scale),
    );
  }

  protected toDevice({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale };
  }
}
