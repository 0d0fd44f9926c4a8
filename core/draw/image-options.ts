import type { Color } from '../base/color.js';
import type { Rect } from '../base/rect.js';
import type { Four } from '../gl/quads.js';

/** An image's pixels are cached, so these are only the kinds that do not change in place. */
export type ImageSource = HTMLImageElement | ImageBitmap;

export interface ImageOptions {
  /** The part to show, in the image's own pixels. */
  readonly crop?: Rect;
  readonly opacity?: number;
  /** Paints the image's shape in this one colour, as for an icon. */
  readonly tint?: Color;
  /** Multiplies its colours by this one, so that white takes it and shading stays. */
  readonly multiply?: Color;
}

export interface NineSliceOptions {
  /** The width of the image's border in its own pixels: one number, or four clockwise from the top. */
  readonly slice: number | Four;
  /** How wide that border is drawn, in CSS pixels. Defaults to `slice`. */
  readonly width?: number | Four;
  readonly opacity?: number;
  readonly multiply?: Color;
}
