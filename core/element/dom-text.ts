import { sidesOf } from '../base/dom.js';
import { fromEdges, type Rect } from '../base/rect.js';
import { engine } from '../engine/engine.js';
import type { LineBox } from '../text/one-line.js';
import type { Font } from '../text/types.js';

/** Text with any other value of these is left to the browser, which alone can draw it right. */
const PLAIN_TEXT = Object.entries({
  letterSpacing: 'normal',
  textTransform: 'none',
  textShadow: 'none',
  writingMode: 'horizontal-tb',
  fontVariantCaps: 'normal',
  fontVariantNumeric: 'normal',
  fontFeatureSettings: 'normal',
}) as [keyof CSSStyleDeclaration, string][];

/** What each keyword of `text-align` or `justify-content` means for left-to-right text. */
const ALIGNMENTS: Record<string, LineBox['alignment'] | undefined> = {
  normal: 0,
  start: 0,
  left: 0,
  justify: 0,
  'flex-start': 0,
  center: 0.5,
  'safe center': 0.5,
  end: 1,
  right: 1,
  'flex-end': 1,
};

/** The font of an element's text. Its size is in CSS pixels. */
export function fontOf(style: CSSStyleDeclaration, lang: string): Font {
  const { text: shaper } = engine();
  return shaper.sharedFont({
    family: style.fontFamily,
    size: parseFloat(style.fontSize),
    weight: Number(style.fontWeight),
    italic: style.fontStyle !== 'normal',
    tabular: false,
    rtl: style.direction === 'rtl',
    lang,
  });
}

/** Whether the kit can draw text of this style as the browser would. */
export function isPlain(style: CSSStyleDeclaration): boolean {
  return PLAIN_TEXT.every(([property, value]) => style[property] === value);
}

export function alignmentOf(keyword: string): LineBox['alignment'] | undefined {
  return ALIGNMENTS[keyword];
}

/** The coordinates of an element that is not rotated: its own CSS pixels, counted from inside its border. */
export interface LocalSpace {
  /** The element's width inside its border. */
  readonly width: number;
  /** The element's border box. */
  readonly box: Rect;
  /** Converts a box in the viewport to these coordinates. */
  map(rect: Rect): Rect;
}

export function localSpaceOf(
  element: HTMLElement,
  style: CSSStyleDeclaration = getComputedStyle(element),
): LocalSpace {
  const { x: ownX, y: ownY, width, height } = element.getBoundingClientRect();
  // Not `clientLeft`, which includes a scrollbar on the left.
  const [top, right, , left] = sidesOf(style.borderWidth);
  const node = engine().layoutNodes.get(element);
  // A slight scale cannot be told from rounding.
  const isScaled = node?.space.warp === 'scaled';
  if (node && (isScaled || ownX % 1 !== 0)) node.hasInexactText = true;
  const stretch = (shown: number, rounded: number, side: 'width' | 'height'): number => {
    if (!isScaled && Math.abs(shown - rounded) <= 1) return 1;
    // The computed size has the fraction that the offset size lacks, unless it leaves out padding.
    const computed = parseFloat(style[side]);
    return shown / (Math.abs(computed - rounded) < 1 ? computed : rounded) || 1;
  };
  const x = stretch(width, element.offsetWidth, 'width');
  const y = stretch(height, element.offsetHeight, 'height');
  return {
    width: width / x - left - right,
    box: { x: -left, y: -top, width: width / x, height: height / y },
    map: (rect) => ({
      x: (rect.x - ownX) / x - left,
      y: (rect.y - ownY) / y - top,
      width: rect.width / x,
      height: rect.height / y,
    }),
  };
}

/** A border box, less the border and padding of `style`. */
export function contentBox({ x, y, width, height }: Rect, style: CSSStyleDeclaration): Rect {
  const borders = sidesOf(style.borderWidth);
  const [top, right, bottom, left] = sidesOf(style.padding).map((padding, side) => padding + borders[side]);
  return fromEdges(x + left, y + top, x + width - right, y + height - bottom);
}
