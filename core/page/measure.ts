import { isHtml } from '../base/nodes.js';
import { EMPTY_RECT, type Point, type Rect, translate } from '../base/rect.js';
import type { Space } from './space.js';

/** An element's border box, in coordinates shared by all elements of the same space. */
export function measure(element: Element, { warp }: Space): Rect {
  if (warp !== 'rotated') {
    // Copied, because each read of a DOMRect is a call into the browser.
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x, y, width, height };
  }
  // The bounding box of a rotated element says nothing of its layout. Offsets do, to the nearest pixel.
  if (!isHtml(element)) return EMPTY_RECT;
  let x = element.offsetLeft;
  let y = element.offsetTop;
  for (let above = element.offsetParent; isHtml(above); above = above.offsetParent) {
    x += above.offsetLeft + above.clientLeft;
    y += above.offsetTop + above.clientTop;
  }
  return { x, y, width: element.offsetWidth, height: element.offsetHeight };
}

/** The corner that a scroller's content is laid out from, given its measured box. */
export function contentOrigin(element: Element, { x, y }: Rect, space: Space): Point {
  // Rotated boxes are measured by offsets, which leave scrolling out already.
  if (space.warp === 'rotated') return { x, y };
  const zoom = element.currentCSSZoom ?? 1;
  return {
    x: x - element.scrollLeft * space.stretchX * zoom,
    y: y - element.scrollTop * space.stretchY * zoom,
  };
}

/** The pieces that columns have cut an element into, from the corner of `whole`. `null` if it is in one piece. */
export function measurePieces(element: Element, whole: Rect, { warp }: Space): Rect[] | null {
  const pieces = warp === 'rotated' ? [] : [...element.getClientRects()].filter(({ height }) => height > 0);
  return pieces.length > 1 ? pieces.map((piece) => translate(piece, -whole.x, -whole.y)) : null;
}

/** Its stack level if it is positioned, else `null`. */
export function stackLevel(style: CSSStyleDeclaration): number | null {
  return style.position === 'static' ? null : Number(style.zIndex) || 0;
}

/** How far beyond the viewport a surface holds pixels, in CSS pixels, so that scrolling needs no script. */
export const WINDOW_MARGIN = 600;
