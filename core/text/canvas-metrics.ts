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
