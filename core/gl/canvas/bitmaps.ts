import { toCss, toHex } from '../../base/color.js';
import type { Page } from '../pages.js';
import type { Quad } from './quad.js';
import { contextOfSize } from './scratch.js';

export function paintBitmap(
  context: CanvasRenderingContext2D,
  pages: readonly (Page | undefined)[],
  { page, turned, geometry, details, color }: Quad,
): void {
  const source = pages[page]?.source;
  const [x0, y0, x1, y1] = geometry;
  const [left, top, right, bottom] = details;
  if (!source || left >= right || top >= bottom) return;
  const [width, height] = [right - left, bottom - top];
  context.globalAlpha = color.a;
  if (turned) context.transform(0, y0 - y1, x1 - x0, 0, x0, y1);
  else context.transform(x1 - x0, 0, 0, y1 - y0, x0, y0);
  const stretched =
    Math.abs((turned ? y1 - y0 : x1 - x0) * (turned ? x1 - x0 : y1 - y0) - width * height) > 0.5;
  const tinted = toHex(color) !== 0xffffff;
  if (!tinted && !stretched) return context.drawImage(source, left, top, width, height, 0, 0, 1, 1);

  // The bitmap is cut out first, or stretching would blend in its neighbours on the texture page.
  const cut = contextOfSize(Math.ceil(width), Math.ceil(height));
  const copy = (): void =>
    cut.drawImage(source, left, top, width, height, 0, 0, cut.canvas.width, cut.canvas.height);
  copy();
  if (tinted) {
    Object.assign(cut, { globalCompositeOperation: 'multiply', fillStyle: toCss({ ...color, a: 1 }) });
    cut.fillRect(0, 0, cut.canvas.width, cut.canvas.height);
    cut.globalCompositeOperation = 'destination-in';
    copy();
  }
  context.drawImage(cut.canvas, 0, 0, 1, 1);
}
