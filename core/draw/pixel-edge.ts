/** Far more than the rounding error of a sum, far less than anyone can see, and no round decimal that an edge might be. */
const NUDGE = 2 ** -12;

/**
 * The edge between device pixels that is nearest to `pixels`. Two boxes may reach their shared edge by different sums,
 * such as 104.49999999999999 and 104.5. Plain rounding would leave a seam between them.
 */
export function pixelEdge(pixels: number): number {
  return Math.round(pixels + NUDGE);
}
