import type { Rect } from '../base/rect.js';
import { warnOnce } from '../base/report.js';
import { Pipeline } from './pipeline.js';
import type { QuadList } from './quads.js';

/** Chromium silently shrinks a drawing buffer of more than about 33 million pixels. */
const MAX_AREA = 32e6;

/** The page's one WebGL canvas. */
export class Renderer {
  readonly canvas = document.createElement('canvas');
  readonly #gl: WebGL2RenderingContext | null;
  #pipeline: Pipeline | null = null;
  #maxSide = 0;

  /** `onRestored` is called when a lost context is back, with all of its pixels gone. */
  constructor(onRestored: () => void) {
    this.#gl = this.canvas.getContext('webgl2', {
      antialias: false,
      depth: false,
      // Frames repaint only what changed.
      preserveDrawingBuffer: true,
    });
    if (!this.#gl) warnOnce('this browser gave no WebGL2 context, so widgets work but are not painted.');
    this.canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser never restores the context.
      event.preventDefault();
      this.#pipeline = null;
    });
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.#start();
      onRestored();
    });
    this.#start();
  }

  get ready(): boolean {
    return this.#pipeline !== null;
  }

  canHold({ width, height }: Rect): boolean {
    return Math.max(width, height) <= this.#maxSide && width * height <= MAX_AREA;
  }

  /** Wipes the canvas if its size changes. */
  resize(width: number, height: number): void {
    if (this.canvas.width !== width) this.canvas.width = width;
    if (this.canvas.height !== height) this.canvas.height = height;
  }

  /** Clears `regions`, then draws `quads`, which must be clipped to them. */
  paint(regions: readonly Rect[], quads: QuadList): void {
    const gl = this.#gl;
    if (!gl || !this.#pipeline) return;
    gl.enable(gl.SCISSOR_TEST);
    for (const { x, y, width, height } of regions) {
      gl.scissor(x, this.canvas.height - y - height, width, height);
      gl.clear(gl.COLOR_BUFFER_BIT);
    }
    gl.disable(gl.SCISSOR_TEST);
    this.#pipeline.draw(quads);
  }

  #start(): void {
    const gl = this.#gl;
    if (!gl || gl.isContextLost()) return;
    this.#maxSide = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE));
    this.#pipeline = new Pipeline(gl);
  }
}
