import type { Page } from './pages.js';

/** The pictures that quads sample. Fonts and the bitmap cache add pages, and whichever painter is at work reads them. */
export class Textures {
  /** By index, with holes where pages were freed. */
  readonly pages: (Page | undefined)[] = [];

  /** `onWiped` is called when a GPU reset has emptied a canvas that was passed to `watchForWipes`. */
  constructor(private readonly onWiped: () => void) {}

  addPage(source: Page['source']): Page {
    const hole = this.pages.indexOf(undefined);
    const page = { index: hole < 0 ? this.pages.length : hole, source, stale: true };
    this.pages[page.index] = page;
    return page;
  }

  freePage(page: Page): void {
    this.pages[page.index] = undefined;
  }

  /** Pass every 2D canvas that keeps its pixels from frame to frame through this, so that they are painted again if lost. */
  watchForWipes(canvas: HTMLCanvasElement): HTMLCanvasElement {
    canvas.addEventListener('contextrestored', this.onWiped);
    return canvas;
  }
}
