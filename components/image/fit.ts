import { intersection, type Rect } from '../../core/base/rect.js';

export const FITS = ['contain', 'cover', 'fill', 'none', 'scale-down'] as const;
export type Fit = (typeof FITS)[number];

/** As `object-fit` does: the part of `box` that an image covers, and the part of the image that shows there. */
export function fitImage(fit: Fit, width: number, height: number, box: Rect): { area: Rect; crop: Rect } {
  const [across, down] = [box.width / width, box.height / height];
  const contain = Math.min(across, down);
  const scale = {
    contain,
    cover: Math.max(across, down),
    none: 1,
    'scale-down': Math.min(1, contain),
    fill: 0,
  }[fit];
  const [x, y] = fit === 'fill' ? [across, down] : [scale, scale];
  const whole = {
    x: box.x + (box.width - width * x) / 2,
    y: box.y + (box.height - height * y) / 2,
    width: width * x,
    height: height * y,
  };
  const area = intersection(whole, box);
  const crop = {
    x: (area.x - whole.x) / x,
    y: (area.y - whole.y) / y,
    width: area.width / x,
    height: area.height / y,
  };
  return { area, crop };
}
