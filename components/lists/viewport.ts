import { clamp } from '../../core/base/math.js';

export type Alignment = 'nearest' | 'start' | 'center' | 'end';

/** Which of any number of equal rows are in view, and where. It touches no DOM: a `Scroller` fills it in. */
export class Viewport {
  count = 0;
  /** All in CSS pixels. `width` and `height` are the room for rows: less the bars and the header. */
  rowHeight = 1;
  header = 0;
  width = 0;
  height = 0;
  /** How far the rows have scrolled up, and towards the start of the line. */
  top = 0;
  start = 0;
  rtl = false;
  /** Whether it has been laid out, and still is. */
  shown = false;

  get maxTop(): number {
    return Math.max(0, this.count * this.rowHeight - this.height);
  }

  /** How many rows a page key moves by. */
  get page(): number {
    return Math.max(1, Math.floor(this.height / this.rowHeight) - 1);
  }

  /** The first row whose top is in view. */
  get firstWhole(): number {
    return Math.max(0, Math.min(this.near()[1] - 1, Math.ceil(this.top / this.rowHeight)));
  }

  /** The first row in view and the one after the last, with `spare` more on each side. */
  near(spare: number = 0): [number, number] {
    const { top, height, rowHeight } = this;
    return [
      Math.max(0, Math.floor(top / rowHeight) - spare),
      Math.min(this.count, Math.ceil((top + height) / rowHeight) + spare),
    ];
  }

  /** Whether any of a row is in view. */
  shows(index: number): boolean {
    const [first, end] = this.near();
    return index >= first && index < end;
  }

  /** From the top of the view, header included, to a row. */
  offsetOf(index: number): number {
    return this.header + index * this.rowHeight - this.top;
  }

  /** In rows, with a fraction. */
  rowAt(y: number): number {
    return (y - this.header + this.top) / this.rowHeight;
  }

  /** The `top` at which a row is in view. */
  topFor(index: number, alignment: Alignment): number {
    const start = index * this.rowHeight;
    const end = start + this.rowHeight - this.height;
    const nearest = Math.min(start, Math.max(end, this.top));
    return clamp({ start, end, nearest, center: Math.round((start + end) / 2) }[alignment], 0, this.maxTop);
  }
}
