import { isHtml } from '../base/nodes.js';
import { EMPTY_RECT, inset, isEmpty, overlaps, type Point, type Rect, translate } from '../base/rect.js';
import { windowOf } from '../base/windows.js';
import type { Space } from './space.js';

/** Takes the scale of a space out of a box that the browser has given. So no box changes when its space is scaled. */
export function unscaled({ x, y, width, height }: Rect, { stretchX, stretchY }: Space): Rect {
  const across = stretchX || 1;
  const down = stretchY || 1;
  return { x: x / across, y: y / down, width: width / across, height: height / down };
}

/** An element's border box, in coordinates shared by all elements of the same space. */
export function measure(element: Element, space: Space): Rect {
  if (space.warp !== 'rotated') return unscaled(element.getBoundingClientRect(), space);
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
  return { x: x - element.scrollLeft * zoom, y: y - element.scrollTop * zoom };
}

/** The pieces that columns have cut an element into, from the corner of `whole`. `null` if it is in one piece. */
export function measurePieces(element: Element, whole: Rect, space: Space): Rect[] | null {
  const pieces =
    space.warp === 'rotated' ? [] : [...element.getClientRects()].filter(({ height }) => height > 0);
  return pieces.length > 1
    ? pieces.map((piece) => translate(unscaled(piece, space), -whole.x, -whole.y))
    : null;
}

/** Its stack level if it is positioned, else `null`. */
export function stackLevel(style: CSSStyleDeclaration): number | null {
  return style.position === 'static' ? null : Number(style.zIndex) || 0;
}

/** How far beyond the viewport a surface holds pixels, in CSS pixels, so that scrolling needs no script. */
export const WINDOW_MARGIN = 600;

/** Beyond this many, widgets far from the screen wait for an intersection observer, which reports a frame late. */
export const MANY_WIDGETS = 200;

/** The viewport of an element's window, and `margin` around it. Older WebKit needs the `zoom` that it does not measure. */
export function viewportAround(element: Element, margin: number, zoom: number = 1): Rect {
  const { innerWidth, innerHeight } = windowOf(element);
  return inset({ x: 0, y: 0, width: innerWidth / zoom, height: innerHeight / zoom }, -margin);
}

/** Whether an element has a box, and that is beyond the margin. Reads layout. */
export function isFarFromScreen(element: Element, zoom?: number): boolean {
  const box = element.getBoundingClientRect();
  return !isEmpty(box) && !overlaps(viewportAround(element, WINDOW_MARGIN, zoom), box);
}
