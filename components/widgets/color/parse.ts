import { type Color, rgb } from '../../../core/base/color.js';
import { create } from '../../../core/base/dom.js';
import { clamp } from '../../../core/base/math.js';
import { singleton } from '../../../core/base/singleton.js';

const IN_SRGB = /^(#|rgba?\(|color\(srgb )/;

/** Has the browser read CSS colours, through a canvas. */
class ColorCanvas {
  readonly #context = create('canvas').getContext('2d')!;

  /** The colour in the canvas's plain form, or `null`. A canvas keeps its old fill if it cannot read the new one. */
  resolve(text: string): string | null {
    const context = this.#context;
    context.fillStyle = context.createLinearGradient(0, 0, 1, 1);
    context.fillStyle = text;
    return typeof context.fillStyle === 'string' ? context.fillStyle : null;
  }

  /**
   * Converts a colour to sRGB by painting a pixel, for a canvas that lacks `color-mix()`. It is painted opaque, since a
   * faint pixel keeps little of its colour.
   */
  paint(resolved: string): Color {
    const [opaque, alpha = '1'] = resolved.slice(0, -1).split(' / ');
    this.resolve(`${opaque})`);
    this.#context.fillRect(0, 0, 1, 1);
    const [r, g, b] = this.#context.getImageData(0, 0, 1, 1).data;
    return rgb((r << 16) | (g << 8) | b, Number(alpha) || 0);
  }
}

/** Reads any CSS colour that means the same everywhere, and the bare forms that programs write. It is clipped to sRGB. */
export function parseColor(written: string): Color | null {
  const text = asCss(written.trim());
  // A canvas keeps only two decimals of alpha where it can.
  if (/^#[\da-f]{8}$/i.test(text))
    return rgb(parseInt(text.slice(1, 7), 16), parseInt(text.slice(7), 16) / 255);
  if (/currentcolor/i.test(text)) return null;
  const canvas = singleton(ColorCanvas);
  let resolved = canvas.resolve(text);
  if (resolved && !IN_SRGB.test(resolved))
    resolved = canvas.resolve(`color-mix(in srgb, ${text}, ${text})`) ?? resolved;
  if (!resolved) return null;
  if (!IN_SRGB.test(resolved)) return canvas.paint(resolved);
  if (resolved.startsWith('#')) return rgb(parseInt(resolved.slice(1), 16));
  const full = resolved.startsWith('rgb') ? 255 : 1;
  const [r, g, b, a = 1] = resolved
    .replace(/^\w+\((srgb )?|\)$/g, '')
    .split(/[ ,/]+/)
    .map((part) => Number(part) || 0);
  return { r: clamp(r / full, 0, 1), g: clamp(g / full, 0, 1), b: clamp(b / full, 0, 1), a: clamp(a, 0, 1) };
}

/** Turns `ff8800`, `0xff8800`, `255, 136, 0` and `[1, 0.53, 0]` into CSS. Channels run to 1 only if one has a point. */
function asCss(text: string): string {
  const channels = text.replace(/^[[({]\s*|\s*[\])}]$/g, '').split(/\s*[,;]\s*|\s+/);
  if (![3, 4].includes(channels.length) || !channels.every((each) => /^\d*\.?\d+$/.test(each)))
    return text.replace(/^(0x)?(?=[\da-f]{3,8}$)/i, '#');
  const [r, g, b, a = 1] = channels.map(Number);
  if (Math.max(r, g, b, a) > 255) return text;
  const scale = Math.max(r, g, b) <= 1 && channels.slice(0, 3).join().includes('.') ? 255 : 1;
  return `rgb(${r * scale} ${g * scale} ${b * scale} / ${a > 1 ? a / 255 : a})`;
}
