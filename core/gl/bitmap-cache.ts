import { create } from '../base/dom.js';
import type { Point, Rect } from '../base/rect.js';
import { warnOnce } from '../base/report.js';
import { Shelves } from '../base/shelves.js';
import { type Page, PAGE_SIZE } from './pages.js';
import type { Sprite } from './quads.js';
import type { Textures } from './textures.js';

/** A picture that the browser's 2D canvas paints. */
export interface Bitmap {
  /** The whole pixels that `paint` covers. */
  readonly area: Rect;
  paint(context: CanvasRenderingContext2D): void;
}

/** A texture page that bitmaps are packed onto. */
interface CachePage {
  readonly page: Page;
  readonly context: CanvasRenderingContext2D;
  readonly shelves: Shelves;
}

/** Each page is 1 MB. Past the usual number the cache is emptied, and past the maximum bitmaps are left out. */
const USUAL_PAGES = 8;
const MAX_PAGES = 64;

/** Texture space for text and images that the browser draws. It is emptied whole, never piece by piece. */
export class BitmapCache {
  readonly #entries = new Map<string, readonly Sprite[]>();
  #pages: CachePage[] = [];
  #budget = USUAL_PAGES;
  /** The cache was emptied before this frame, so what it gets now is what the screen needs. */
  #refilling = false;
  /** A bitmap was left out for lack of room. */
  #overflowed = false;

  constructor(private readonly textures: Textures) {}

  /** The tiles of the picture with this key, which `make` describes if it is not cached. */
  get(key: string, make: () => Bitmap): readonly Sprite[] {
    if (!this.#entries.has(key)) this.#entries.set(key, this.#rasterise(make()));
    return this.#entries.get(key)!;
  }

  /** Something was left out for lack of room, and emptying the cache may make some. */
  get wantsTrim(): boolean {
    return this.#overflowed && !this.#refilling;
  }

  /** Call before drawing a frame. If it returns true, the cache was emptied and its users must draw again. */
  trim(): boolean {
    if (this.#refilling) {
      // What one frame put back is what the screen needs. A smaller budget would empty it every frame.
      this.#budget = Math.max(USUAL_PAGES, this.#pages.length * 2);
      if (this.#overflowed)
        warnOnce(`the text and images on screen need over ${MAX_PAGES} MB, so some are left out.`);
      this.#overflowed = false;
    }
    this.#refilling = !this.#refilling && (this.#overflowed || this.#pages.length > this.#budget);
    if (this.#refilling) this.clear();
    return this.#refilling;
  }

  clear(): void {
    for (const { page } of this.#pages) this.textures.freePage(page);
    this.#pages = [];
    this.#entries.clear();
    this.#overflowed = false;
  }

  /** A bitmap that is larger than a page is cut into tiles. */
  #rasterise({ area, paint }: Bitmap): Sprite[] {
    const sprites: Sprite[] = [];
    for (let top = area.y; top < area.y + area.height; top += PAGE_SIZE) {
      for (let left = area.x; left < area.x + area.width; left += PAGE_SIZE) {
        const width = Math.min(PAGE_SIZE, area.x + area.width - left);
        const height = Math.min(PAGE_SIZE, area.y + area.height - top);
        const slot = this.#allocate(width, height);
        if (!slot) return sprites;
        const [{ page, context }, { x, y }] = slot;
        context.save();
        context.beginPath();
        context.rect(x, y, width, height);
        context.clip();
        context.translate(x - left, y - top);
        try {
          paint(context);
        } finally {
          context.restore();
        }
        page.stale = true;
        const texels = [x, y, x + width, y + height] as const;
        sprites.push({ left, top, right: left + width, bottom: top + height, page: page.index, texels });
      }
    }
    return sprites;
  }

  #allocate(width: number, height: number): [CachePage, Point] | null {
    for (const cachePage of this.#pages.toReversed()) {
      const corner = cachePage.shelves.place(width, height);
      if (corner) return [cachePage, corner];
    }
    if (this.#pages.length >= MAX_PAGES) {
      this.#overflowed = true;
      return null;
    }
    const canvas = this.textures.watchForWipes(create('canvas'));
    canvas.width = canvas.height = PAGE_SIZE;
    this.#pages.push({
      page: this.textures.addPage(canvas),
      context: canvas.getContext('2d')!,
      shelves: new Shelves(PAGE_SIZE),
    });
    return this.#allocate(width, height);
  }
}
