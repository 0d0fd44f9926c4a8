import { singleton } from '../../core/base/singleton.js';
import { hasPage, home } from '../../core/base/windows.js';
import { addWebFont } from '../../core/text/web-font.js';
import { DEFAULT_FONT_FAMILY } from '../../core/tokens/tokens.js';
import asciiSubset from '../../themes/fonts/inter/inline.woff2?inline';
import { DefaultFont } from './default-font.js';

/** Inter's regular ASCII characters, as a small font that is part of the code. The whole font takes over when it arrives. */
class InlineFont {
  constructor() {
    // The face that is added last wins, and this one lacks features such as tabular digits.
    if (singleton(DefaultFont).isInUse && ![...home.document.fonts].some(isWholeRegularFont))
      void addWebFont(
        DEFAULT_FONT_FAMILY,
        { weight: 400, unicodeRange: 'U+20-7E,U+2026,U+2212' },
        asciiSubset,
        true,
      );
  }
}

function isWholeRegularFont({ family, weight, unicodeRange, status }: FontFace): boolean {
  const isLatin = /^U\+0+-/i.test(unicodeRange);
  return family.includes(DEFAULT_FONT_FAMILY) && weight === '400' && isLatin && status === 'loaded';
}

/**
 * Call before defining a tag whose DOM text decides a size or a line break. Text in a fallback font would have other
 * widths, and the layout would move when Inter arrived.
 */
export function useInlineFont(): void {
  if (hasPage) singleton(InlineFont);
}
