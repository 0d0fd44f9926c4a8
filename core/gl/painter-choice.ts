import { markLoad } from '../base/mark-load.js';
import { warnOnce } from '../base/report.js';
import { later } from '../base/timing.js';
import type { Painter } from './painter.js';
import { Renderer } from './renderer.js';
import type { Textures } from './textures.js';

/** Milliseconds that a lost context has to come back. */
const GRACE = 2000;

/** WebGL whenever it works, and otherwise a Canvas 2D painter that is loaded only then. */
export class PainterChoice {
  readonly #renderer: Renderer;
  #standIn: Painter | null = null;
  #stopWaiting: (() => void) | undefined;

  /** Calls back when there is a new painter, whose canvas is empty. */
  constructor(
    private readonly textures: Textures,
    private readonly onChange: () => void,
  ) {
    this.#renderer = new Renderer(textures, () => this.#choose());
    if (!this.#renderer.ready) this.#choose();
  }

  get current(): Painter | null {
    return this.#renderer.ready ? this.#renderer : this.#standIn;
  }

  #choose(): void {
    this.#stopWaiting?.();
    if (this.#renderer.ready) {
      this.#standIn = null;
      this.onChange();
    } else if (this.#renderer.lost) this.#stopWaiting = later(() => this.#fallBack(), GRACE);
    else void this.#fallBack();
  }

  async #fallBack(): Promise<void> {
    try {
      const { CanvasPainter } = await markLoad('painter', import('./canvas/canvas-painter.js'));
      if (this.current) return;
      this.#standIn = new CanvasPainter(this.textures);
      this.onChange();
    } catch (error) {
      warnOnce(`there is no WebGL2, and the Canvas 2D painter did not load. ${String(error)}`);
    }
  }
}
