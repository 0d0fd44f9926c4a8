import { contains, isEmpty, overlaps, type Rect, union } from '../../base/rect.js';

/** Each region costs a pass over the surface's widgets, so more than this become one. */
const MAX_REGIONS = 12;

/** The parts of a surface that must be repainted. They never overlap, or paint would blend twice. */
export class Damage {
  readonly regions: Rect[] = [];
  /** There were too many regions, so until the next `clear` there is one around all. */
  #merged = false;

  add(rect: Rect): void {
    const { regions } = this;
    if (isEmpty(rect)) return;
    for (let i = 0; i < regions.length; i++) {
      if (contains(regions[i], rect)) return;
      if (this.#merged) return void (regions[i] = union(regions[i], rect));
      if (overlaps(regions[i], rect)) return this.add(union(regions.splice(i, 1)[0], rect));
    }
    this.#merged = regions.push(rect) > MAX_REGIONS;
    if (this.#merged) regions.splice(0, regions.length, regions.reduce(union));
  }

  clear(): void {
    this.regions.length = 0;
    this.#merged = false;
  }
}
