/** Without this, Chromium rounds advances and leaves out the kerning around spaces. */
export const UNHINTED = { textRendering: 'geometricPrecision' } as const;

let context: CanvasRenderingContext2D | undefined;
let currentFont = '';

export function cssFont(family: string, size: number, bold: boolean): string {
  return `${bold ? 700 : 400} ${size}px ${family}`;
}

/** Asks the browser's own text shaper. This causes no style or layout work. */
export function browserMetrics(text: string, font: string): TextMetrics {
  context ??= Object.assign(document.createElement('canvas').getContext('2d')!, UNHINTED);
  if (font !== currentFont) context.font = currentFont = font;
  return context.measureText(text);
}
