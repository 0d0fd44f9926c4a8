import { EMPTY_RECT, type Rect } from '../base/rect.js';
import type { Four } from '../gl/quads.js';
import type { Space } from './style-cache.js';

/** An element's border box, in coordinates shared by all elements of the same space. */
export function measure(element: Element, { warp }: Space): Rect {
  if (warp !== 'turned') {
    // Copied, because each read of a DOMRect is a call into the browser.
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x, y, width, height };
  }
  // The bounding box of a turned element says nothing of its layout. Offsets do, to the nearest pixel.
  if (!(element instanceof HTMLElement)) return EMPTY_RECT;
  let x = element.offsetLeft;
  let y = element.offsetTop;
  for (let above = element.offsetParent; above instanceof HTMLElement; above = above.offsetParent) {
    x += above.offsetLeft + above.clientLeft;
    y += above.offsetTop + above.clientTop;
  }
  return { x, y, width: element.offsetWidth, height: element.offsetHeight };
}

/** The lines of a text node. */
export function measureText(text: Text, { warp }: Space): Rect[] {
  if (warp === 'turned' || text.data.trim() === '') return [];
  const range = document.createRange();
  range.selectNodeContents(text);
  return [...range.getClientRects()];
}

/** The four strips of an element's border. Those of no width are empty. */
export function borderStrips({ x, y, width, height }: Rect, borders: Four | null): Rect[] {
  if (!borders) return [];
  const [top, right, bottom, left] = borders;
  return [
    { x, y, width, height: top },
    { x, y: y + height - bottom, width, height: bottom },
    { x, y, width: left, height },
    { x: x + width - right, y, width: right, height },
  ];
}
