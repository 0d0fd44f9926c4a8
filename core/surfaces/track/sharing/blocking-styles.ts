import { isHtml } from '../../../base/nodes.js';
import { hasOverride, setOverride } from '../../../page/host-overrides.js';
import type { LayoutStyle } from '../layout-style.js';
import type { PageNode } from '../page-node.js';

/** Any other value of one of these blocks sharing. A browser that lacks the property gives ''. */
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

/** For an element with no open shadow root: whether the browser may paint around its content in ways that cannot be read. */
export function isOpaque(element: Element): boolean {
  const mayHaveClosedShadow = element.localName.includes('-') && element.matches(':defined');
  return !isHtml(element) || OPAQUE_TAGS.has(element.localName) || mayHaveClosedShadow;
}

/** Whether an element would paint over, move or fade pixels that were on a surface outside it. */
export function blocksSharing(element: Element, style: LayoutStyle, computed: CSSStyleDeclaration): boolean {
  return (
    style.clips ||
    style.topLayer ||
    style.position === 'fixed' ||
    style.position === 'sticky' ||
    // An animation can turn an element into anything, with no further notice.
    style.motion !== 'none' ||
    (!style.hasShadowRoot && isOpaque(element)) ||
    NEUTRAL_VALUES.some(
      ([property, neutral]) => (computed.getPropertyValue(property) || neutral) !== neutral,
    ) ||
    computed.boxShadow.includes('inset') ||
    // Such an item is painted before the surface of its flex or grid container.
    Number(computed.order) < 0
  );
}

export function hasPositionedPseudo(element: Element): boolean {
  return ['::before', '::after'].some((pseudo) => {
    const computed = getComputedStyle(element, pseudo);
    return computed.content !== 'none' && computed.position !== 'static';
  });
}

/** Whether a widget is positioned only because all widgets are. This restyles it twice, so ask seldom. */
export function standsInFlow({ source, style }: PageNode): boolean {
  const widget = source as Element;
  if (style.position !== 'relative') return false;
  if (hasOverride(widget, 'anchored')) return true;
  setOverride(widget, 'unplaced', true);
  const { position } = getComputedStyle(widget);
  setOverride(widget, 'unplaced', false);
  return position === 'static';
}
