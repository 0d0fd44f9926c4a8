/** Takes a stage's pixels out of the page, for a 3D engine to show. */
export interface Capture {
  /** Pixels to the CSS pixel. */
  readonly resolution: number;
  /** The engine measures the stage lying flat, whatever transform it takes input under. */
  setFlat(flat: boolean): void;
  /** A frame has been painted. */
  presented(): void;
}

/** The page's captures, by the stage that each takes. */
export class Captures extends Map<Element, Capture> {
  /** Runs `measure` while no captured stage has the 3D transform under which it takes input. */
  whileFlat<Result>(measure: () => Result): Result {
    for (const capture of this.values()) capture.setFlat(true);
    try {
      return measure();
    } finally {
      for (const capture of this.values()) capture.setFlat(false);
    }
  }
}
