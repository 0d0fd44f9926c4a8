import { type Color, fromComputed, rgb } from '../base/color.js';
import { languageOf } from '../base/flat-tree.js';
import { warnOnce } from '../base/report.js';
import {
  FOLD_SEPARATOR,
  FOLDED_PARTS,
  FOLDED_PROPERTY,
  type FoldedPart,
  PROBE_CLASS,
  registerLengthProperties,
  UNSET_LENGTH,
} from './probe-styles.js';
import { DEFAULT_FONT_FAMILY, DEFAULT_FONT_SIZE, type Radius, type Tokens, type Variant } from './tokens.js';

const MAX_CACHED = 512;
/** Widgets that are styled alike share one object, so tokens can be compared by identity. */
const cache = new Map<string, Tokens>();

/** A hidden child of a widget's shadow root, which reads the tokens there and hears them change. */
export class TokenProbe {
  readonly element = document.createElement('span');
  #style: CSSStyleDeclaration | undefined;

  constructor(onChange: () => void) {
    registerLengthProperties();
    this.element.className = PROBE_CLASS;
    this.element.addEventListener('transitionrun', onChange);
  }

  /** Only for a widget that is being rendered. */
  read(): Tokens {
    const style = (this.#style ??= getComputedStyle(this.element));
    const folded = style.getPropertyValue(FOLDED_PROPERTY);
    const lang = languageOf(this.element);
    const key = `${lang} ${folded}${style.color}${style.colorScheme}${style.direction}${style.visibility}`;
    let tokens = cache.get(key);
    if (!tokens) {
      if (cache.size >= MAX_CACHED) cache.clear();
      cache.set(key, (tokens = this.#resolve(folded, style, lang)));
    }
    return tokens;
  }

  #resolve(folded: string, style: CSSStyleDeclaration, lang: string): Tokens {
    const parts = folded.split(FOLD_SEPARATOR);
    const part = (name: FoldedPart): string => parts[FOLDED_PARTS.indexOf(name)]?.trim() ?? '';
    const color = (name: FoldedPart, forced: string, token: string = name): Color | undefined => {
      const written = part('forced') ? forced : part(name);
      if (!written) return undefined;
      const resolved = this.#resolveColor(written, style);
      if (!resolved) warnOnce(`--ui-${token}: ${written} is not a colour, so the default is used.`);
      return resolved;
    };
    const length = (name: FoldedPart, lowest: number): number | undefined => {
      const pixels = parseFloat(part(name));
      return part(name) !== UNSET_LENGTH && pixels >= lowest ? pixels : undefined;
    };
    return {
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
      radius: parseRadius(part('radius')),
      borderWidth: length('border-width', 0),
      focusRingWidth: length('focus-ring-width', 0),
      focusRingOffset: length('focus-ring-offset', -Infinity),
      fontFamily: validFamilies(part('font-family')),
      fontSize: length('font-size', 0) ?? DEFAULT_FONT_SIZE,
      currentColor: this.#resolveColor('currentColor', style) ?? rgb(0),
      lang,
      forcedDisabledText: part('forced') ? this.#resolveColor('GrayText', style) : undefined,
      rtl: style.direction === 'rtl',
      visible: style.visibility === 'visible',
      reducedMotion: part('still') !== '',
    };
  }

  /** Mixing a colour with itself has the browser convert any notation to sRGB, in this widget's context. */
  #resolveColor(written: string, style: CSSStyleDeclaration): Color | undefined {
    const inline = this.element.style;
    inline.outlineColor = `color-mix(in srgb, ${written}, ${written})`;
    const color = inline.outlineColor ? fromComputed(style.outlineColor) : undefined;
    inline.outlineColor = '';
    return color;
  }
}

function validFamilies(list: string): string {
  if (CSS.supports('font-family', list)) return list;
  warnOnce(`--ui-font-family: ${list} is not a list of font families, so the default is used.`);
  return `'${DEFAULT_FONT_FAMILY}', system-ui, sans-serif`;
}

/** Reads a computed `<length-percentage>`: `4px`, `50%` or `calc(50% - 4px)`. */
function parseRadius(computed: string): Radius | undefined {
  if (!computed || computed.startsWith('-')) return undefined;
  const amount = (pattern: RegExp): number => Number(pattern.exec(computed.replaceAll(' ', ''))?.[1] ?? 0);
  return { pixels: amount(/(-?[\d.]+(?:e[+-]\d+)?)px/), percent: amount(/(-?[\d.]+(?:e[+-]\d+)?)%/) };
}
