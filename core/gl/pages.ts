/** Atlases and cached bitmaps are the layers of one array texture, so that any scene is one draw call. */
export const PAGE_SIZE = 512;

export interface Page {
  readonly index: number;
  /** Kept after upload, to survive a lost context or a regrown texture. At most `PAGE_SIZE` square. */
  readonly source: ImageBitmap | HTMLCanvasElement;
  /** Set this after changing `source`. */
  stale: boolean;
}

/** By index, with holes where pages were freed. */
export const pages: (Page | undefined)[] = [];

export function addPage(source: Page['source']): Page {
  const hole = pages.indexOf(undefined);
  const page = { index: hole < 0 ? pages.length : hole, source, stale: true };
  pages[page.index] = page;
  return page;
}

export function freePage(page: Page): void {
  pages[page.index] = undefined;
}
