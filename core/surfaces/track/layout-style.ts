import { sidesOf } from '../../base/dom.js';
import { isHtml } from '../../base/nodes.js';
import { sharedAmongRecent } from '../../base/recent.js';
import type { Four } from '../../gl/quads.js';
import { stackLevel } from '../../page/measure.js';
import { type Distortion, isInTopLayer, PLAIN_SPACE, readDistortion } from '../../page/space.js';
import type { Stacking } from '../plan/painted-areas.js';
import type { PaintStyle } from '../plan/layout-node.js';
import { type Motion, motionOf } from './animations.js';

/** All that the engine needs to know of an element's CSS. */
export interface LayoutStyle extends PaintStyle, Distortion {
  /** `none` also when something above it is not rendered. */
  readonly display: string;
  readonly position: string;
  /** The widths of its CSS border, clockwise from the top, or `null` if it has none. */
  readonly borders: Four | null;
  /** Its content is laid out on demand, but never painted. */
  readonly hidesContent: boolean;
  readonly topLayer: boolean;
  readonly hasColumns: boolean;
  readonly hasShadowRoot: boolean;
  readonly motion: Motion;
}

/** Those of a text node. */
export const NEUTRAL_TRAITS: LayoutStyle = {
  ...PLAIN_SPACE,
  display: 'inline',
  position: 'static',
  level: null,
  floats: false,
  lifted: false,
  barrier: false,
  scrolls: false,
  backdrop: false,
  borders: null,
  hidesContent: false,
  topLayer: false,
  hasColumns: false,
  hasShadowRoot: false,
  motion: 'none',
};

const UNRENDERED: LayoutStyle = { ...NEUTRAL_TRAITS, display: 'none' };
const KEYS = Object.keys(NEUTRAL_TRAITS) as (keyof LayoutStyle)[];
/** Most elements are styled like one of their near siblings, and can share its style. */
const shared = sharedAmongRecent(8, sameTraits);

/** Any other value of these makes an element a barrier. Browsers that lack a property give ''. */
export const NEUTRAL_VALUES = Object.entries({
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
  '-webkit-mask-image': 'none',
  '-webkit-mask-box-image-source': 'none',
  '-webkit-box-reflect': 'none',
  'will-change': 'auto',
  'view-transition-name': 'none',
});

/** The browser paints or hides the content of these in ways that their own style does not show. */
const OPAQUE_TAGS = new Set(['details', 'dialog', 'button', 'select', 'marquee', 'object', 'canvas']);

/** For a widget, or with `holdsWidgets` for anything that has widgets inside it. */
export function readTraits(element: Element, holdsWidgets: boolean): LayoutStyle {
  const computed = getComputedStyle(element);
  const { display } = computed;
  if (!isRendered(element, display)) return UNRENDERED;
  const { position, overflow, zIndex } = computed;
  const visibility = computed.contentVisibility || 'visible';
  const topLayer = (position === 'fixed' || position === 'absolute') && isInTopLayer(element);
  const distortion = readDistortion(computed);
  const motion = motionOf(element);
  const hasShadowRoot = element.shadowRoot !== null;
  const level = stackLevel(computed);
  return shared({
    warp: distortion.warp,
    stretchX: distortion.stretchX,
    stretchY: distortion.stretchY,
    zoom: distortion.zoom,
    display,
    position,
    level,
    floats: computed.float !== 'none',
    lifted: level !== null && level > 0,
    barrier:
      distortion !== PLAIN_SPACE ||
      topLayer ||
      overflow !== 'visible' ||
      zIndex !== 'auto' ||
      visibility !== 'visible' ||
      position === 'fixed' ||
      position === 'sticky' ||
      // An animation can turn an element into anything, with no further notice.
      motion !== 'none' ||
      (!hasShadowRoot && isOpaque(element)) ||
      paintsOrClips(computed),
    scrolls: overflow !== 'visible' && /auto|scroll|hidden/.test(overflow),
    backdrop: holdsWidgets && hasFloatingPseudo(element),
    borders: parseBorders(computed.borderWidth),
    hidesContent: visibility === 'hidden',
    topLayer,
    hasColumns: holdsWidgets && hasColumns(computed),
    hasShadowRoot,
    motion,
  });
}

/** For page content, which is taken to fill its box whatever its computed. */
export function readContentTraits(element: Element): LayoutStyle {
  const computed = getComputedStyle(element);
  return shared({
    ...NEUTRAL_TRAITS,
    ...readStacking(computed),
    position: computed.position,
    motion: motionOf(element),
  });
}

/** Inside content, the outermost positioned element decides how all of it stacks. */
export function readStacking(computed: CSSStyleDeclaration, outer: Stacking = NEUTRAL_TRAITS): Stacking {
  const own = stackLevel(computed);
  return {
    level: outer.level === 0 && own !== null && own < 0 ? own : (outer.level ?? own),
    floats: outer.floats || computed.float !== 'none',
    lifted: own !== null && own > 0,
  };
}

export function hasColumns(computed: CSSStyleDeclaration): boolean {
  return computed.columnCount !== 'auto' || computed.columnWidth !== 'auto';
}

export function hasBox({ display }: LayoutStyle): boolean {
  return display !== 'none' && display !== 'contents';
}

export function isOutOfFlow({ position }: LayoutStyle): boolean {
  return position === 'absolute' || position === 'fixed';
}

export function sameTraits(a: LayoutStyle, b: LayoutStyle): boolean {
  if (a === b) return true;
  for (const key of KEYS)
    if (a[key] !== b[key] && (key !== 'borders' || `${a[key]}` !== `${b[key]}`)) return false;
  return true;
}

/** What `content-visibility` hides from outside still has a box, and no event may come when it shows again. */
function isRendered(element: Element, display: string): boolean {
  if (display === 'none' || display === '') return false;
  return display === 'contents' || element.checkVisibility() || element.getClientRects().length > 0;
}

export function isOpaque(element: Element): boolean {
  const mayHaveClosedShadow = element.localName.includes('-') && element.matches(':defined');
  return !isHtml(element) || OPAQUE_TAGS.has(element.localName) || mayHaveClosedShadow;
}

function paintsOrClips(computed: CSSStyleDeclaration): boolean {
  for (const [property, neutral] of NEUTRAL_VALUES)
    if ((computed.getPropertyValue(property) || neutral) !== neutral) return true;
  return (
    /paint|strict|content/.test(computed.contain) ||
    computed.boxShadow.includes('inset') ||
    // Such an item is painted before the surface of its flex or grid container.
    Number(computed.order) < 0
  );
}

/** A positioned `::before` or `::after` cannot be measured, and may lie behind any child. */
function hasFloatingPseudo(element: Element): boolean {
  return ['::before', '::after'].some((pseudo) => {
    const computed = getComputedStyle(element, pseudo);
    return computed.content !== 'none' && computed.position !== 'static';
  });
}

function parseBorders(widths: string): Four | null {
  return widths === '0px' ? null : sidesOf(widths);
}
