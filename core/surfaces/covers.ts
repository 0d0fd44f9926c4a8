import { inset, isEmpty, overlaps, type Rect } from '../base/rect.js';

/** Something in the page that a widget may overlap. */
export interface Cover {
  readonly rect: Rect;
  /** Its place in document order. */
  readonly order: number;
  /** The place of its last descendant. */
  readonly last: number;
  /** The elements whose stacking decides whether it lies over or under a widget. */
  readonly stackedBy: readonly Element[];
}

const BAND_HEIGHT = 64;
/** Taller covers are kept in one list, not in every band that they cross. */
const MAX_BANDS = 16;
/** Boxes that only touch can overlap by a rounding error. */
const TOUCHING = 0.5;

/** Finds covers by position, so that checking every widget does not take quadratic time. */
export class CoverIndex {
  readonly #bands = new Map<number, Cover[]>();
  readonly #tall: Cover[] = [];

  add(cover: Cover): void {
    if (isEmpty(cover.rect)) return;
    const [first, last] = bandsOf(cover.rect);
    if (last - first > MAX_BANDS) return void this.#tall.push(cover);
    for (let band = first; band <= last; band++) {
      if (!this.#bands.has(band)) this.#bands.set(band, []);
      this.#bands.get(band)!.push(cover);
    }
  }

  /** Whether any cover that overlaps `rect` passes `test`. */
  some(rect: Rect, test: (cover: Cover) => boolean): boolean {
    const inner = inset(rect, TOUCHING);
    const hits = (cover: Cover): boolean => overlaps(cover.rect, inner) && test(cover);
    const [first, last] = bandsOf(inner);
    for (let band = first; band <= last; band++) if (this.#bands.get(band)?.some(hits)) return true;
    return this.#tall.some(hits);
  }
}

function bandsOf({ y, height }: Rect): [number, number] {
  return [Math.floor(y / BAND_HEIGHT), Math.floor((y + height) / BAND_HEIGHT)];
}
