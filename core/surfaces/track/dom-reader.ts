import { sidesOf } from '../../base/dom.js';
import { flatParent } from '../../base/flat-tree.js';
import { sharedAmongRecent } from '../../base/recent.js';
import { windowOf } from '../../base/windows.js';
import { measure, measurePieces } from '../../page/measure.js';
import { isInTopLayer, PLAIN_SPACE, readDistortion } from '../../page/space.js';
import type { Stacking } from '../plan/layout-node.js';
import { readMotion } from './animations.js';
import { readInnerElements } from './inner-elements.js';
import { type LayoutStyle, PLAIN_STYLE, sameStyle } from './layout-style.js';
import type { AncestorStyle, InnerElement, PageReader, Role } from './page-reader.js';

export type StyleDraft = { -readonly [Key in keyof LayoutStyle]: LayoutStyle[Key] };

export const UNRENDERED: LayoutStyle = { ...PLAIN_STYLE, display: 'none' };

export function scrolls(overflow: string): boolean {
  return /auto|scroll|hidden/.test(overflow);
}

export function hasColumns(computed: CSSStyleDeclaration): boolean {
  return /\d/.test(computed.columns);
}

/** What an ancestor's `content-visibility` hides counts as rendered: it has a box, and no event may come when it shows. */
function isRendered(element: Element, display: string): boolean {
  if (display === 'none' || display === '') return false;
  return display === 'contents' || element.checkVisibility() || element.getClientRects().length > 0;
}

/** Reads the real page. It leaves out the properties that matter only to sharing a surface. */
export class DomReader implements PageReader {
  readonly parentOf = flatParent;
  readonly boxOf = measure;
  readonly piecesOf = measurePieces;
  /** Most elements are styled like a near sibling, so they can share one object and be compared by identity. */
  protected readonly intern = sharedAmongRecent(8, sameStyle);

  /** `onAnimationEnd` is added to every animation that is found on an element whose style is read. */
  constructor(
    private readonly widgets: { has(element: Element): boolean },
    protected readonly onAnimationEnd: EventListener,
  ) {}

  styleOf(source: Element | Text, role: Role): LayoutStyle {
    const element = source as Element;
    const computed = getComputedStyle(element);
    const { display } = computed;
    if (!isRendered(element, display)) return UNRENDERED;
    const { position, borderWidth, overflow, contentVisibility } = computed;
    const style: StyleDraft = { ...PLAIN_STYLE };
    const distortion = readDistortion(computed);
    if (distortion !== PLAIN_SPACE) Object.assign(style, distortion, { blocksSharing: true });
    style.display = display;
    style.position = position;
    style.scrolls = scrolls(overflow);
    style.borders = borderWidth === '0px' ? null : sidesOf(borderWidth);
    style.hidesContent = contentVisibility === 'hidden';
    style.topLayer = (position === 'fixed' || position === 'absolute') && isInTopLayer(element);
    style.hasShadowRoot = element.shadowRoot !== null;
    style.motion = readMotion(element, this.onAnimationEnd);
    this.completeStyle?.(style, element, computed, role, overflow, contentVisibility);
    return this.intern(style);
  }

  ancestorStyleOf(element: Element): AncestorStyle {
    const computed = getComputedStyle(element);
    // An animation may be scaling it now, and the roots inside must be measured again when that ends.
    readMotion(element, this.onAnimationEnd);
    return {
      distortion: readDistortion(computed),
      topLayer: isInTopLayer(element),
      hasColumns: hasColumns(computed),
    };
  }

  innerElementsOf(element: Element, outer: Stacking): InnerElement[] | null {
    return readInnerElements(element, outer, this.widgets);
  }

  pixelRatioOf(element: Element): number {
    return windowOf(element).devicePixelRatio;
  }

  /** Lets a subclass read more of the same computed style. It is handed the two values that it would read again. */
  protected completeStyle?(
    style: StyleDraft,
    element: Element,
    computed: CSSStyleDeclaration,
    role: Role,
    overflow: string,
    contentVisibility: string,
  ): void;
}
