import type { Rect } from '../base/rect.js';
import type { QuadList } from './quads.js';

/** Turns quads into the pixels of its one canvas, with WebGL or with Canvas 2D. */
export interface Painter {
  readonly canvas: HTMLCanvasElement;
  /** The longest side that its canvas can have. */
  readonly maxSide: number;
  /**
   * Clears `regions`, then draws `quads`, each of which is clipped to one of them. With `isLastChance`, as when printing,
   * it leaves nothing for a later frame.
   */
  paint(regions: readonly Rect[], quads: QuadList, isLastChance: boolean): void;
}
