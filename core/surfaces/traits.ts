import type { Four } from '../gl/quads.js';

/** How far an element's painting is from plain layout: not at all, stretched, or rotated or skewed. */
export type Warp = 'none' | 'scaled' | 'turned';

/** What an element's CSS does to the painting of things inside it. */
export interface Traits {
  readonly display: string;
  /** The widths of its CSS border, clockwise from the top, or `null` if it has none. */
  readonly borders: Four | null;
  /** It would hide, clip, move or fade paint that stays behind on a surface outside it. */
  readonly barrier: boolean;
  readonly scrolls: boolean;
  /** Its content is laid out on demand, but never painted. */
  readonly hidesContent: boolean;
  readonly topLayer: boolean;
  /** It is fixed or sticky, so scrolling moves it against its parent. */
  readonly pinned: boolean;
  readonly positioned: boolean;
  readonly warp: Warp;
  /** How much its own transform enlarges it. */
  readonly magnification: number;
  readonly zoom: number;
}

/** Any other value of these makes an element a barrier. Browsers that lack a property give ''. */
const NEUTRAL_VALUES = Object.entries({
  'background-color': 'rgba(0, 0, 0, 0)',
  'background-image': 'none',
  'border-image-source': 'none',
  opacity: '1',
  translate: 'none',
  perspective: 'none',
  filter: 'none',
  'backdrop-filter': 'none',
  'mix-blend-mode': 'normal',
  clip: 'auto',
  'clip-path': 'none',
  'mask-image': 'none',
  '-webkit-mask-box-image-source': 'none',
  '-webkit-box-reflect': 'none',
  'z-index': 'auto',
  zoom: '1',
  'content-visibility': 'visible',
  'will-change': 'auto',
  'view-transition-name': 'none',
});

/** The browser paints or hides the content of these in ways that their own style does not show. */
const OPAQUE_TAGS = new Set(['details', 'dialog', 'button', 'select', 'marquee', 'object', 'canvas']);

export function readTraits(element: Element): Traits {
  const style = getComputedStyle(element);
  const { display, position, overflow } = style;
  const topLayer = element.matches(':popover-open, :modal');
  const pinned = position === 'fixed' || position === 'sticky';
  const matrix = linearTransform(style);
  const warp = matrix ? warpOf(matrix) : 'none';
  return {
    display,
    borders: parseBorders(style.borderWidth),
    hidesContent: style.contentVisibility === 'hidden',
    topLayer,
    pinned,
    positioned: position !== 'static',
    warp,
    zoom: Number(style.zoom) || 1,
    scrolls: /auto|scroll|hidden/.test(overflow),
    magnification: matrix ? Math.max(Math.hypot(matrix.a, matrix.b), Math.hypot(matrix.c, matrix.d)) : 1,
    barrier:
      matrix !== null ||
      topLayer ||
      overflow !== 'visible' ||
      pinned ||
      !(element instanceof HTMLElement) ||
      OPAQUE_TAGS.has(element.localName) ||
      mayHaveClosedShadow(element) ||
      NEUTRAL_VALUES.some(
        ([property, neutral]) => (style.getPropertyValue(property) || neutral) !== neutral,
      ) ||
      /paint|strict|content/.test(style.contain) ||
      style.boxShadow.includes('inset') ||
      // Such an item is painted before the surface of its flex or grid container.
      Number(style.order) < 0,
  };
}

export function sameTraits(a: Traits, b: Traits): boolean {
  return (Object.keys(a) as (keyof Traits)[]).every((key) => String(a[key]) === String(b[key]));
}

/** A positioned `::before` or `::after` cannot be measured, and may lie behind any child. */
export function hasFloatingPseudo(element: Element): boolean {
  return ['::before', '::after'].some((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return style.content !== 'none' && style.position !== 'static';
  });
}

/** Its stack level if it is positioned, else `null`. */
export function stackLevel(element: Element): number | null {
  const { position, zIndex } = getComputedStyle(element);
  return position === 'static' ? null : Number(zIndex) || 0;
}

function parseBorders(widths: string): Four | null {
  if (widths === '0px') return null;
  const [top, right = top, bottom = top, left = right] = widths
    .split(' ')
    .map((width) => parseFloat(width) || 0);
  return [top, right, bottom, left];
}

function mayHaveClosedShadow(element: Element): boolean {
  return !element.shadowRoot && element.localName.includes('-') && element.matches(':defined');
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
  if (b || c || m13 || m14 || m23 || m24 || a <= 0 || d <= 0) return 'turned';
  return a === 1 && d === 1 && m43 === 0 && m44 === 1 ? 'none' : 'scaled';
}
