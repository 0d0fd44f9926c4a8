import { type Box, inset, isEmpty, narrow, type Point, type Rect, scratchBox, setBox } from '../base/rect.js';
import { QuadList } from '../gl/quads.js';
import { pixelEdge } from './pixel-edge.js';
import type { Scratch } from './scratch.js';
import type { DrawSubject } from './subject.js';

/** How far paint may reach beyond a widget's box, in CSS pixels. */
const MAX_SPILL = 128;
const MAX_OVERLAY_SPILL = 4096;
const ORIGIN: Point = { x: 0, y: 0 };

/** Where drawing goes: its order, its clip and its offset. */
export class DrawTarget {
  /** @internal */
  protected readonly scratch: Scratch;
  /** @internal */
  protected quads: QuadList;
  /** In device pixels, as is `origin`. */
  protected clip: Rect;
  protected origin = ORIGIN;
  /** Lists that go above `quads` once that is complete. */
  #passes: QuadList[] | null = null;
  #depth = 0;

  constructor(
    /** @internal */
    protected readonly subject: DrawSubject,
    /** The widget's box. Its top left corner is the origin. */
    readonly rect: Rect,
    /** Device pixels to the CSS pixel. */
    readonly scale: number,
  ) {
    this.quads = subject.quads;
    this.scratch = subject.resources.scratch;
    const first = this.scratch.clips[0];
    this.clip = this.snap(
      setBox(first, -MAX_SPILL, -MAX_SPILL, rect.width + 2 * MAX_SPILL, rect.height + 2 * MAX_SPILL),
      first,
    );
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
    this.clip = narrow(this.snap(rect, (this.scratch.clips[++this.#depth] ??= scratchBox())), clip);
    if (typeof second !== 'function') {
      this.origin = {
        x: origin.x - Math.round(second.x * scale),
        y: origin.y - Math.round(second.y * scale),
      };
    }
    try {
      if (!isEmpty(this.clip)) (third ?? (second as () => void))();
    } finally {
      this.#depth--;
      this.clip = clip;
      this.origin = origin;
    }
  }

  /** What `paint` draws goes above all that the widget draws outside it, even later. It keeps the current clip. */
  withPass(paint: () => void): void {
    const { quads } = this;
    (this.#passes ??= []).push((this.quads = new QuadList()));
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
    this.#passes = null;
    try {
      paint();
      this.finish();
    } finally {
      Object.assign(this, { quads, clip });
      this.#passes = passes;
    }
  }

  /** Appends the passes to the list that is being drawn into. @internal */
  finish(): void {
    if (this.#passes) for (const pass of this.#passes) this.quads.append(pass, 0, 0, pass.bounds());
    this.#passes = null;
  }

  /** A box in whole device pixels. */
  protected snap({ x, y, width, height }: Rect, into: Box = scratchBox()): Box {
    const { scale, origin } = this;
    const left = pixelEdge(x * scale);
    const top = pixelEdge(y * scale);
    const right = pixelEdge((x + width) * scale);
    const bottom = pixelEdge((y + height) * scale);
    return setBox(into, origin.x + left, origin.y + top, right - left, bottom - top);
  }

  protected toDevice({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale };
  }
}
