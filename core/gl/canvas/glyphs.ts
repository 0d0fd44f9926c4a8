import { clamp } from '../../base/math.js';
import type { Point } from '../../base/rect.js';
import { Shelves } from '../../base/shelves.js';
import type { Page } from '../pages.js';
import type { Textures } from '../textures.js';
import type { Quad } from './quad.js';
import { contextOfSize } from './scratch.js';

const CACHE_SIDE = 512;

/** Paints glyphs from their distance fields as the shader does, and keeps the results on one canvas. */
export class GlyphPainter {
  readonly #fields = new WeakMap<Page, ImageData>();
  readonly #cache = contextOfSize(CACHE_SIDE, CACHE_SIDE);
  readonly #corners = new Map<string, Point>();
  #shelves = new Shelves(CACHE_SIDE);

  constructor(private readonly textures: Textures) {
    textures
      .watchForWipes(this.#cache.canvas)
      .addEventListener('contextrestored', () => this.#corners.clear());
  }

  paint(context: CanvasRenderingContext2D, quad: Quad): void {
    const { x, y, width, height } = quad.bounds;
    if (Math.max(width, height) > CACHE_SIDE) {
      const large = contextOfSize(width, height);
      large.putImageData(this.#rasterise(quad), 0, 0);
      return context.drawImage(large.canvas, x, y);
    }
    const corner = this.#cornerOf(quad);
    context.drawImage(this.#cache.canvas, corner.x, corner.y, width, height, x, y, width, height);
  }

  /** Where the glyph is in the cache, which it is added to if need be. A full cache is emptied. */
  #cornerOf(quad: Quad): Point {
    const { page, turned, geometry, bounds, details, color } = quad;
    const offsets = geometry.map((edge, i) => Math.round((edge - (i % 2 ? bounds.y : bounds.x)) * 64));
    const key = [page, turned, details, offsets, bounds.width, bounds.height, Object.values(color)].join();
    const corner = this.#corners.get(key) ?? this.#shelves.place(bounds.width, bounds.height);
    if (!corner) {
      this.#corners.clear();
      this.#shelves = new Shelves(CACHE_SIDE);
      return this.#cornerOf(quad);
    }
    if (!this.#corners.has(key)) this.#cache.putImageData(this.#rasterise(quad), corner.x, corner.y);
    this.#corners.set(key, corner);
    return corner;
  }

  #rasterise({ page, turned, geometry, bounds, details, color, amount }: Quad): ImageData {
    const field = this.#fieldOf(this.textures.pages[page]!);
    const [x0, y0, x1, y1] = geometry;
    const [left, top, right, bottom] = details;
    const image = new ImageData(bounds.width, bounds.height);
    for (let y = 0, at = 0; y < bounds.height; y++) {
      for (let x = 0; x < bounds.width; x++, at += 4) {
        const across = (bounds.x + x + 0.5 - x0) / (x1 - x0);
        const down = (bounds.y + y + 0.5 - y0) / (y1 - y0);
        const u = clamp(left + (right - left) * (turned ? 1 - down : across) - 0.5, left, right - 1);
        const v = clamp(top + (bottom - top) * (turned ? across : down) - 0.5, top, bottom - 1);
        const [r, g, b] = [sample(field, u, v, 0), sample(field, u, v, 1), sample(field, u, v, 2)];
        const median = Math.max(Math.min(r, g), Math.min(Math.max(r, g), b));
        image.data[at] = color.r * 255;
        image.data[at + 1] = color.g * 255;
        image.data[at + 2] = color.b * 255;
        image.data[at + 3] = color.a * 255 * clamp(0.5 + (median - 0.5) * amount, 0, 1);
      }
    }
    return image;
  }

  #fieldOf(page: Page): ImageData {
    if (!this.#fields.has(page)) {
      const { width, height } = page.source;
      const context = contextOfSize(width, height);
      context.drawImage(page.source, 0, 0);
      this.#fields.set(page, context.getImageData(0, 0, width, height));
    }
    return this.#fields.get(page)!;
  }
}

/** One channel, from 0 to 1, blended between the four nearest texels. */
function sample({ data, width }: ImageData, u: number, v: number, channel: number): number {
  const [x, y] = [Math.floor(u), Math.floor(v)];
  const row = (line: number): number => {
    const at = (line * width + x) * 4 + channel;
    return u === x ? data[at] : data[at] + (data[at + 4] - data[at]) * (u - x);
  };
  return (v === y ? row(y) : row(y) + (row(y + 1) - row(y)) * (v - y)) / 255;
}
