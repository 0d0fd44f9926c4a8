import type { Point } from '../../core/base/rect.js';
import type { Aim, Choosing, ListController } from './controller.js';
import type { Alignment, Viewport } from './viewport.js';

/** A row, or -1 for the header, and a part of it. */
export interface Hit {
  readonly index: number;
  readonly part: number;
}

/** All that a helper may use of its tree or table. It gives none of the elements inside. */
export interface ListAccess extends HTMLElement {
  readonly list: ListController;
  readonly view: Viewport;
  readonly multiple: boolean;
  readonly isDisabled: boolean;
  /** Where an event is: `x` from the start of a row, `y` from the top of the view. */
  pointOf(event: MouseEvent): Point;
  hitAt(point: Point): Hit | null;
  /** Does what a click or key does to a row: makes it active, shows it and tells of a new selection. */
  choose(index: number, how: Choosing, aim?: Aim): void;
  chooseAll(): void;
  showRow(index: number, alignment?: Alignment): void;
  /** Call when what the rows show has changed. */
  rowsChanged(): void;
  /** Catches up with the data and the page now. Reads layout. */
  settle(): void;
  /** Tells a screen reader. */
  announce(message: string): void;
}
