import type { Point } from './rect.js';

/** Packs rectangles into a square, left to right in rows. */
export class Shelves {
  /** The extent of what has been packed. */
  width = 0;
  height = 0;
  #x = 0;
  #y = 0;

  constructor(private readonly side: number) {}

  /** Returns where the rectangle goes, or `null` if there is no room. */
  place(width: number, height: number): Point | null {
    const corner = this.#x + width <= this.side ? { x: this.#x, y: this.#y } : { x: 0, y: this.height };
    if (width > this.side || corner.y + height > this.side) return null;
    this.#x = corner.x + width;
    this.#y = corner.y;
    this.width = Math.max(this.width, this.#x);
    this.height = Math.max(this.height, corner.y + height);
    return corner;
  }
}
