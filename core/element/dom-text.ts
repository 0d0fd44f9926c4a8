import type { Rect } from '../base/rect.js';
import type { Font } from '../text/types.js';

export function fontOf(style: CSSStyleDeclaration, lang: string): Font {
  return {
    family: style.fontFamily,
    size: parseFloat(style.fontSize),
    weight: Number(style.fontWeight),
    italic: style.fontStyle !== 'normal',
    tabular: false,
    rtl: style.direction === 'rtl',
    lang,
  };
}

/** Maps viewport boxes to an upright element's own CSS pixels, from inside its border. */
export function localSpaceOf(element: HTMLElement): (rect: Rect) => Rect {
  const own = element.getBoundingClientRect();
  const stretch = (shown: number, laidOut: number): number =>
    Math.abs(shown - laidOut) <= 1 ? 1 : shown / laidOut;
  const [x, y] = [stretch(own.width, element.offsetWidth), stretch(own.height, element.offsetHeight)];
  const { clientTop } = element;
  // Not `clientLeft`, which includes a scrollbar on the left.
  const left = parseFloat(getComputedStyle(element).borderLeftWidth);
  return (rect) => ({
    x: (rect.x - own.x) / x - left,
    y: (rect.y - own.y) / y - clientTop,
    width: rect.width / x,
    height: rect.height / y,
  });
}
