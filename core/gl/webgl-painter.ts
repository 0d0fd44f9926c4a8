import { create } from '../base/dom.js';
import type { Rect } from '../base/rect.js';
import { Gpu } from './gpu.js';
import type { Painter } from './painter.js';
import { Pipeline } from './pipeline.js';
import type { QuadList } from './quads.js';
import type { Textures } from './textures.js';

/** Paints with the page's one WebGL context, and starts afresh when that is lost and restored. */
export class WebGlPainter implements Painter {
  readonly canvas = create('canvas');
  readonly #gl = this.canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    // A frame repaints only what has changed, so the rest must stay.
    preserveDrawingBuffer: true,
  });
  #gpu!: Gpu;
  #pipeline: Pipeline | null = null;

  /** `onChange` follows `isReady`: the context is lost or cannot draw, or is back with all of its pixels gone. */
  constructor(
    private readonly textures: Textures,
    private readonly onChange: () => void,
  ) {
    this.canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser never restores the context.
      event.preventDefault();
      this.#stop();
    });
    this.canvas.addEventListener('webglcontextrestored', () => {
      // After a GPU reset, Chromium copies nothing out of the canvas until its size has changed.
      this.canvas.width = 1;
      this.#start();
      onChange();
    });
    this.#start();
  }

  get isReady(): boolean {
    return this.#pipeline !== null;
  }

  get maxSide(): number {
    return this.#gpu.maxCanvasSide;
  }

  /** The context is gone, but may yet come back. */
  get isLost(): boolean {
    return this.#gl?.isContextLost() ?? false;
  }

  paint(regions: readonly Rect[], quads: QuadList, isLastChance: boolean): void {
    const gl = this.#gl;
    if (!gl || !this.#pipeline) return;
    this.#gpu.isLastChance = isLastChance;
    gl.enable(gl.SCISSOR_TEST);
    for (const { x, y, width, height } of regions) {
      gl.scissor(x, this.canvas.height - y - height, width, height);
      gl.clear(gl.COLOR_BUFFER_BIT);
    }
    gl.disable(gl.SCISSOR_TEST);
    if (!this.#pipeline.draw(quads)) this.#stop();
  }

  #start(): void {
    const gl = this.#gl;
    if (!gl || gl.isContextLost()) return;
    this.#gpu = new Gpu(gl);
    // surface-styles.ts works round a fault of the software compositor.
    this.canvas.toggleAttribute('data-no-gpu', lacksGpu(gl));
    this.#pipeline = new Pipeline(this.#gpu, this.textures.pages);
  }

  #stop(): void {
    this.#pipeline = null;
    this.onChange();
  }
}

/** Whether this is Chromium on one of its software renderers. */
function lacksGpu(gl: WebGL2RenderingContext): boolean {
  // Firefox warns of this extension, and gives another name.
  const info =
    gl.getParameter(gl.RENDERER) === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');
  return !!info && /SwiftShader|Basic Render/.test(gl.getParameter(info.UNMASKED_RENDERER_WEBGL) as string);
}
