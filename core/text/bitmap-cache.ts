import type { Point } from '../base/rect.js';
import { Shelves } from '../base/shelves.js';
import { addPage, freePage, type Page, PAGE_SIZE } from '../gl/pages.js';

const USUAL_PAGES = 8;
/** 64 MB. Bitmaps beyond this are left out until the cache has been emptied. */
const MAX_PAGES = 64;

export interface BitmapSlot extends Point {
  readonly page: Page;
  readonly context: CanvasRenderingContext2D;
}

/** Texture space for pictures that the browser draws. It is emptied whole, never piece by piece. */
export class BitmapCache<Entry> {
  readonly entries = new Map<string, Entry>();
  #sheets: { page: Page; context: CanvasRenderingContext2D; shelves: Shelves }[] = [];
  #budget = USUAL_PAGES;
  #refilling = false;

  /** Reserves room to draw in, at most `PAGE_SIZE` each way. */
  allocate(width: number, height: number): BitmapSlot | null {
    let spot = this.#sheets.at(-1)?.shelves.place(width, height);
    if (!spot && this.#sheets.length < MAX_PAGES) {
      const canvas = Object.assign(document.createElement('canvas'), { width: PAGE_SIZE, height: PAGE_SIZE });
      const shelves = new Shelves(PAGE_SIZE);
      this.#sheets.push({ page: addPage(canvas), context: canvas.getContext('2d')!, shelves });
      spot = shelves.place(width, height);
    }
    if (!spot) return null;
    const { page, context } = this.#sheets.at(-1)!;
    page.stale = true;
    return { ...spot, page, context };
  }

  /** Call between frames. If it returns true, the cache was emptied and its users must draw again. */
  trim(): boolean {
    // What one frame put back is what the screen needs. A smaller budget would empty it every frame.
    if (this.#refilling)
      this.#budget = Math.max(USUAL_PAGES, Math.min(MAX_PAGES - 1, this.#sheets.length * 2));
    this.#refilling = !this.#refilling && this.#sheets.length > this.#budget;
    if (this.#refilling) this.clear();
    return this.#refilling;
  }

  clear(): void {
    for (const { page } of this.#sheets) freePage(page);
    this.#sheets = [];
    this.entries.clear();
  }
}
