import { isEmpty, overlaps, type Rect, union } from '../base/rect.js';

/** Each region costs a pass over the surface's widgets, so more than this become one. */
const MAX_REGIONS = 12;

/** The parts of a surface that must be repainted. They never overlap, or paint would blend twice. */
export class Damage {
  regions: Rect[] = [];
  #merged = false;

  add(rect: Rect): void {
    if (isEmpty(rect)) return;
    if (this.#merged) {
      this.regions[0] = union(this.regions[0], rect);
      return;
    }
    const hit = this.regions.findIndex((region) => overlaps(region, rect));
    if (hit >= 0) return this.add(union(this.regions.splice(hit, 1)[0], rect));
    this.#merged = this.regions.push(rect) > MAX_REGIONS;
    if (this.#merged) this.regions = [this.regions.reduce(union)];
  }

  clear(): void {
    this.regions = [];
    this.#merged = false;
  }
}
