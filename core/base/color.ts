import { clamp } from './math.js';

/** An sRGB colour. Each channel runs from 0 to 1, and alpha is not premultiplied. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** Makes a colour from `0xRRGGBB`. */
export function rgb(hex: number, alpha: number = 1): Color {
  return { r: (hex >> 16) / 255, g: ((hex >> 8) & 255) / 255, b: (hex & 255) / 255, a: alpha };
}

/** Reads a computed `color(srgb ...)`, which is what mixing any colour with itself in sRGB gives. */
export function fromComputed(computed: string): Color | undefined {
  const channels = /^color\(srgb (.*)\)$/.exec(computed)?.[1];
  if (!channels) return undefined;
  const [r, g, b, a = 1] = channels.split(/[ /]+/).map((channel) => clamp(Number(channel) || 0, 0, 1));
  return { r, g, b, a };
}

export function toHex({ r, g, b }: Color): number {
  return (Math.round(r * 255) << 16) | (Math.round(g * 255) << 8) | Math.round(b * 255);
}

export function toCss({ r, g, b, a }: Color): string {
  return `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;
}

/** Multiplies a colour's alpha. */
export function fade(color: Color, opacity: number): Color {
  return opacity === 1 ? color : { r: color.r, g: color.g, b: color.b, a: color.a * opacity };
}

/** Blends two colours as CSS `color-mix(in srgb)` does. An `amount` of 0 gives `from`. */
export function mix(from: Color, to: Color, amount: number): Color {
  const fromWeight = from.a * (1 - amount);
  const a = fromWeight + to.a * amount;
  if (amount === 0 || a === 0) return from;
  const share = fromWeight / a;
  return {
    r: from.r * share + to.r * (1 - share),
    g: from.g * share + to.g * (1 - share),
    b: from.b * share + to.b * (1 - share),
    a,
  };
}

/** `top` as it looks on an opaque `bottom`. */
export function over(top: Color, bottom: Color): Color {
  return mix(bottom, { ...top, a: 1 }, top.a);
}

/** The WCAG contrast ratio of `color` on an opaque `background`, from 1 to 21. */
export function contrast(color: Color, background: Color): number {
  const [a, b] = [luminance(over(color, background)) + 0.05, luminance(background) + 0.05];
  return Math.max(a / b, b / a);
}

/** Relative luminance as WCAG defines it: 0 for black, 1 for white. */
export function luminance({ r, g, b }: Color): number {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}
