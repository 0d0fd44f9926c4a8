import type { Capture } from './captures.js';

/** How far an element's painting is from plain layout: not at all, stretched, or rotated or skewed. */
export type Warp = 'none' | 'scaled' | 'rotated';

/** What transforms and `zoom` do to the boxes inside an element. */
export interface Distortion {
  readonly warp: Warp;
  /** How much transforms enlarge it, across and down. */
  readonly stretchX: number;
  readonly stretchY: number;
  readonly zoom: number;
}

/** The distortions of an element and all its ancestors, together. */
export interface Space extends Distortion {
  /** It is inside a stage that is shown as a texture. */
  readonly capture?: Capture;
}

export const PLAIN_SPACE: Space = { warp: 'none', stretchX: 1, stretchY: 1, zoom: 1 };

/** The space inside an element, given its own distortion, the space that it lies in and its capture if it has one. */
export function spaceInside(own: Distortion, outer: Space, capture: Capture | undefined): Space {
  if (capture) return { ...PLAIN_SPACE, capture };
  if (own.warp === 'none' && own.zoom === 1) return outer;
  return {
    warp: outer.warp === 'rotated' || own.warp === 'none' ? outer.warp : own.warp,
    stretchX: outer.stretchX * own.stretchX,
    stretchY: outer.stretchY * own.stretchY,
    zoom: outer.zoom * own.zoom,
    capture: outer.capture,
  };
}

/** Boxes that were measured at a smaller scale than this are too coarse for a larger one. */
const LEAST_EXACT_STRETCH = 1 / 16;

export function sameScale(a: Space, b: Space): boolean {
  return a.stretchX === b.stretchX && a.stretchY === b.stretchY;
}

/** Whether two spaces differ in nothing but scale, which changes no layout. */
export function sameLayout(a: Space, b: Space): boolean {
  return (a.warp === 'rotated') === (b.warp === 'rotated') && a.zoom === b.zoom && a.capture === b.capture;
}

/** Whether the boxes that were measured in the space `before` still hold in `after`. With no scale left, they must be exact. */
export function keepsBoxes(before: Space, after: Space): boolean {
  return (
    sameLayout(before, after) &&
    (sameScale(before, after) ||
      (after.warp !== 'none' && Math.min(before.stretchX, before.stretchY) >= LEAST_EXACT_STRETCH))
  );
}

export function isInTopLayer(element: Element): boolean {
  return element.matches(':popover-open, :modal');
}

export function readDistortion(style: CSSStyleDeclaration): Distortion {
  const matrix = linearTransform(style);
  const zoom = Number(style.zoom) || 1;
  if (!matrix) return zoom === 1 ? PLAIN_SPACE : { ...PLAIN_SPACE, zoom };
  const { a, b, c, d } = matrix;
  return { warp: warpOf(matrix), stretchX: Math.hypot(a, b), stretchY: Math.hypot(c, d), zoom };
}

/** Enough of the transform to tell scale from rotation, or `null` if there is none. */
function linearTransform({ transform, rotate, scale, offsetPath }: CSSStyleDeclaration): DOMMatrix | null {
  const turns = (rotate !== 'none' && rotate !== '0deg') || (offsetPath || 'none') !== 'none';
  if (transform === 'none' && scale === 'none' && !turns) return null;
  // Without a box, `transform` is reported as written, and DOMMatrix rejects relative units.
  const matrix = new DOMMatrix(transform.startsWith('matrix') ? transform : undefined);
  if (scale !== 'none') {
    const [x, y = x] = scale.split(' ').map(Number);
    matrix.scaleSelf(x, y);
  }
  return turns ? matrix.rotateSelf(45) : matrix;
}

function warpOf({ a, b, c, d, m13, m14, m23, m24, m43, m44 }: DOMMatrix): Warp {
  if (b || c || m13 || m14 || m23 || m24 || a <= 0 || d <= 0) return 'rotated';
  return a === 1 && d === 1 && m43 === 0 && m44 === 1 ? 'none' : 'scaled';
}
