import { create } from '../base/dom.js';
import type { Font } from './types.js';

/** The value of the CSS `font` shorthand. */
export function cssFont({ italic, weight, size, family }: Font): string {
  return `${italic ? 'italic ' : ''}${weight} ${size}px ${family}`;
}

/** Sets up a canvas to measure or draw text as the DOM would. */
export function useFont(target: CanvasRenderingContext2D, font: Font): void {
  Object.assign(target, {
    // The language picks among the forms of Han characters, and among system fonts.
    lang: font.lang || 'inherit',
    font: cssFont(font),
    direction: font.rtl ? 'rtl' : 'ltr',
    textAlign: 'left',
    // Without this, Chromium rounds advances and leaves out the kerning around spaces.
    textRendering: 'geometricPrecision',
  });
}

export interface TextMeasurer {
  measure(text: string, font: Font): TextMetrics;
}

/** Measures with the browser's own text shaper, through a canvas, which causes no style or layout work. */
export class CanvasMeasurer implements TextMeasurer {
  #context: CanvasRenderingContext2D | undefined;
  /** Setting a font costs more than measuring, so the last one stays set. */
  #font: Font | undefined;

  measure(text: string, font: Font): TextMetrics {
    const context = (this.#context ??= create('canvas').getContext('2d')!);
    if (font !== this.#font) useFont(context, (this.#font = font));
    return context.measureText(text);
  }
}

/**
 * Browsers round a font's ascent and descent to whole pixels. Where that would shorten the descent, Chromium on Linux and
 * Android moves a pixel to it from the ascent. This finds out whether this browser does.
 */
export function roundsDescentUp(measurer: TextMeasurer, font: Font): boolean {
  const large = measurer.measure('', { ...font, size: 1000 });
  // At this size the exact descent is 4.25 pixels.
  const scale = 4.25 / large.fontBoundingBoxDescent;
  const small = measurer.measure('', { ...font, size: 1000 * scale });
  const exactAscent = large.fontBoundingBoxAscent * scale;
  return small.fontBoundingBoxDescent === 5 && small.fontBoundingBoxAscent < Math.round(exactAscent);
}
