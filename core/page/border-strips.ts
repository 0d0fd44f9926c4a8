import type { Rect } from '../base/rect.js';
import type { Four } from '../gl/quads.js';

/** The four strips of an element's border. Those of no width are empty. */
export function borderStrips({ x, y, width, height }: Rect, borders: Four): Rect[] {
  const [top, right, bottom, left] = borders;
  return [
    { x, y, width, height: top },
    { x, y: y + height - bottom, width, height: bottom },
    { x, y, width: left, height },
    { x: x + width - right, y, width: right, height },
  ];
}
