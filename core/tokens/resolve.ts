import { type Color, fromComputed, rgb } from '../base/color.js';
import { languageOf } from '../base/flat-tree.js';
import { warnOnce } from '../base/report.js';
import { withOwnStyle } from './own-style.js';
import { FOLDED_PARTS, type FoldedPart, UNSET_LENGTH } from './probe-styles.js';
import { DEFAULT_FONT_FAMILY, DEFAULT_FONT_SIZE, parseRadius, type Tokens, type Variant } from './tokens.js';

/** Turns the text that was read on `probe` into tokens. `parts` starts with one text for each of `FOLDED_PARTS`. */
export function resolveTokens(probe: HTMLElement, parts: readonly string[], currentColor: string): Tokens {
  const style = getComputedStyle(probe);
  const lang = languageOf(probe);
  const [ownFamily, ...ownStyle] = parts.slice(FOLDED_PARTS.length + 1);
  const part = (name: FoldedPart): string => parts[FOLDED_PARTS.indexOf(name)]?.trim() ?? '';
  const color = (name: FoldedPart, forced: string, token: string = name): Color | undefined => {
    const written = part('forced') ? forced : part(name);
    if (!written) return undefined;
    // After a transition, Chromium can resolve a mix of `currentColor` to the colour from before.
    const resolved = resolveColor(probe, written.replace(/currentcolor/gi, currentColor), style);
    if (!resolved) warnOnce(`--ui-${token}: ${written} is not a colour, so the default is used.`);
    return resolved;
  };
  const length = (name: FoldedPart, lowest: number): number | undefined => {
    const pixels = parseFloat(part(name));
    return part(name) !== UNSET_LENGTH && pixels >= lowest ? pixels : undefined;
  };
  const [valueWidth, rowHeight] = part('grid').split(/\s+/).map(parseFloat);
  const tokens: Tokens = {
    grid: rowHeight > 0 ? { valueWidth, rowHeight } : undefined,
    theme: part('theme').replace(/["']/g, '') || undefined,
    accent: color('accent', 'Highlight'),
    surface: color('surface', 'Canvas'),
    control: color('control', 'ButtonFace'),
    text: color('text', 'CanvasText'),
    border: color('border', 'CanvasText'),
    focusRing: color('focus-ring', 'Highlight'),
    variant: (part('variant') || undefined) as Variant | undefined,
    variantColor: color('variant-color', 'Highlight', part('variant')),
    error: color('danger', 'CanvasText'),
    warning: color('warning', 'CanvasText'),
    success: color('success', 'CanvasText'),
    fill: color('fill', ''),
    tint: color('tint', ''),
    radius: parseRadius(part('radius')),
    borderWidth: length('border-width', 0),
    focusRingWidth: length('focus-ring-width', 0),
    focusRingOffset: length('focus-ring-offset', -Infinity),
    fontFamily: validFamilies(part('font-family'), ownFamily),
    fontSize: length('font-size', 0) ?? DEFAULT_FONT_SIZE,
    currentColor: resolveColor(probe, currentColor, style) ?? rgb(0),
    lang,
    forcedDisabledText: part('forced') ? resolveColor(probe, 'GrayText', style) : undefined,
    rtl: style.direction === 'rtl',
    visible: style.visibility === 'visible',
    reducedMotion: part('still') !== '',
  };
  if (ownStyle.length === 0) return tokens;
  return withOwnStyle(tokens, ownStyle, (each) =>
    part('forced') ? undefined : resolveColor(probe, each, style),
  );
}

/** Mixing a colour with itself has the browser convert any notation to sRGB, in the widget's context. */
function resolveColor(probe: HTMLElement, written: string, style: CSSStyleDeclaration): Color | undefined {
  const inline = probe.style;
  inline.outlineColor = `color-mix(in srgb, ${written}, ${written})`;
  const color = inline.outlineColor ? fromComputed(style.outlineColor) : undefined;
  inline.outlineColor = '';
  return color;
}

function validFamilies(list: string, outcome: string = list): string {
  if (CSS.supports('font-family', list)) return outcome;
  warnOnce(`--ui-font-family: ${list} is not a list of font families, so the default is used.`);
  return `'${DEFAULT_FONT_FAMILY}', system-ui, sans-serif`;
}
