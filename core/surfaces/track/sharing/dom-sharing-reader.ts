import { flatChildren } from '../../../base/flat-tree.js';
import { isElement, isText } from '../../../base/nodes.js';
import type { Rect } from '../../../base/rect.js';
import { textBoxes } from '../../../base/text-boxes.js';
import { isEnginePart } from '../../../page/engine-parts.js';
import { contentOrigin, isFarFromScreen, unscaled, viewportAround } from '../../../page/measure.js';
import { isInTopLayer, type Space } from '../../../page/space.js';
import { readMotion } from '../animations.js';
import { DomReader, hasColumns, scrolls, type StyleDraft, UNRENDERED } from '../dom-reader.js';
import { readStacking } from '../inner-elements.js';
import { type LayoutStyle, PLAIN_STYLE } from '../layout-style.js';
import type { Role } from '../page-reader.js';
import { blocksSharing, hasPositionedPseudo, standsInFlow } from './blocking-styles.js';
import { readSelectors } from './selectors.js';
import type { SharingReader } from './sharing-reader.js';

/** Reads the real page, with all that decides whether a surface can be shared. */
export class DomSharingReader extends DomReader implements SharingReader {
  readonly linesOf = (text: Text, space: Space): Rect[] =>
    space.warp === 'rotated' ? [] : textBoxes(text, 0, text.length).map((line) => unscaled(line, space));
  readonly viewportOf = (element: Element, space: Space, margin: number): Rect =>
    unscaled(viewportAround(element, margin, Math.min(1, space.zoom)), space);
  readonly isFar = isFarFromScreen;
  readonly contentOriginOf = contentOrigin;
  readonly selectorsOf = readSelectors;
  readonly standsInFlow = standsInFlow;

  /** Content is taken to fill its box whatever its style, so little more than its stacking is read. */
  override styleOf(source: Element | Text, role: Role): LayoutStyle {
    if (role !== 'content') return super.styleOf(source, role);
    if (isText(source)) return PLAIN_STYLE;
    const computed = getComputedStyle(source);
    return this.intern({
      ...PLAIN_STYLE,
      ...readStacking(computed, PLAIN_STYLE),
      position: computed.position,
      motion: readMotion(source, this.onAnimationEnd),
    });
  }

  skim(element: Element, role: Role): LayoutStyle | null {
    const computed = getComputedStyle(element);
    const { display, position } = computed;
    if (display === 'none' || display === '') return UNRENDERED;
    if (/fixed|sticky/.test(position) || element.getAnimations().length > 0) return null;
    if (position === 'absolute' && isInTopLayer(element)) return null;
    const style: StyleDraft = { ...PLAIN_STYLE, display, position };
    style.zIndex = position === 'static' ? null : 0;
    style.floats = computed.float !== 'none';
    style.hasShadowRoot = element.shadowRoot !== null;
    if (role === 'holder') {
      style.scrolls = scrolls(computed.overflow);
      style.hidesContent = computed.contentVisibility === 'hidden';
      style.clips = style.blocksSharing = style.scrolls || style.hidesContent;
    }
    return this.intern(style);
  }

  childrenOf(element: Element): (Element | Text)[] {
    const children: (Element | Text)[] = [];
    for (const child of flatChildren(element))
      if (isText(child) || (isElement(child) && !isEnginePart(child))) children.push(child);
    return children;
  }

  isBlank(text: Text): boolean {
    return !/\S/.test(text.data);
  }

  gridColumnsOf(element: Element): string {
    return getComputedStyle(element).gridTemplateColumns;
  }

  protected override completeStyle(
    style: StyleDraft,
    element: Element,
    computed: CSSStyleDeclaration,
    role: Role,
    overflow: string,
    contentVisibility: string,
  ): void {
    const { zIndex } = computed;
    style.zIndex = style.position === 'static' ? null : Number(zIndex) || 0;
    style.hasPositiveZIndex = style.zIndex !== null && style.zIndex > 0;
    style.floats = computed.float !== 'none';
    style.clips =
      style.scrolls ||
      overflow === 'clip' ||
      (contentVisibility || 'visible') !== 'visible' ||
      /paint|strict|content/.test(computed.contain);
    style.blocksSharing ||=
      overflow !== 'visible' || zIndex !== 'auto' || blocksSharing(element, style, computed);
    if (role !== 'holder') return;
    style.hasPositionedPseudo = hasPositionedPseudo(element);
    style.hasColumns = hasColumns(computed);
  }
}
