import { OnDemand } from '../base/on-demand.js';
import { later } from '../base/timing.js';
import type { Painter } from './painter.js';
import type { Textures } from './textures.js';
import { WebGlPainter } from './webgl-painter.js';

/** Milliseconds that a lost context has to come back, before Canvas 2D takes over. */
const GRACE_PERIOD = 2000;

/** Picks the painter: WebGL whenever it works, and otherwise Canvas 2D, whose code is downloaded only then. */
export class PainterChoice {
  #webGl: WebGlPainter | undefined;
  #canvas2d: Painter | undefined;
  readonly #canvas2dCode = new OnDemand('the Canvas 2D painter', () => import('./canvas/canvas-painter.js'), {
    export: 'CanvasPainter',
    onLoad: () => this.onChange(),
  });
  /** Set during the grace period. */
  #cancelGracePeriod: (() => void) | undefined;

  /** `onChange` is called when there may be another painter, whose canvas is empty. */
  constructor(
    private readonly textures: Textures,
    private readonly onChange: () => void,
  ) {}

  /** `null` while a lost context may yet come back, or the code for Canvas 2D is on its way. The first call makes the context. */
  current(): Painter | null {
    this.#webGl ??= new WebGlPainter(this.textures, () => this.#webGlChanged());
    if (this.#webGl.isReady) return this.#webGl;
    if (this.#cancelGracePeriod) return null;
    const code = this.#canvas2dCode.get();
    return code ? (this.#canvas2d ??= new code.CanvasPainter(this.textures)) : null;
  }

  #webGlChanged(): void {
    const takeEffect = (): void => {
      this.#cancelGracePeriod = this.#canvas2d = undefined;
      this.onChange();
    };
    this.#cancelGracePeriod?.();
    if (this.#webGl!.isLost) this.#cancelGracePeriod = later(takeEffect, GRACE_PERIOD);
    // A painter may fail amid a frame, whose end would clear the damage that `onChange` adds.
    else queueMicrotask(takeEffect);
  }
}
