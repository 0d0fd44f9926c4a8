import { type Box, scratchBox } from '../base/rect.js';

/** Working space for drawing. One widget is drawn at a time, so all use the same, and a frame allocates none. */
export class Scratch {
  /** The current clip at each depth of nested clip regions. */
  readonly clips: Box[] = [scratchBox()];
  /** The box of the shape or text that is being added, in device pixels. */
  readonly box = scratchBox();
  /** The details of the quad that is being added. Fractions have the script engine store floats from the start. */
  readonly details: [number, number, number, number] = [0.5, 0.5, 0.5, 0.5];
}
