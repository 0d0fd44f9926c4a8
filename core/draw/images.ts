import type { Color } from '../base/color.js';
import { isInstance, isTag } from '../base/nodes.js';
import type { Rect } from '../base/rect.js';
import type { Four } from '../gl/quads.js';
import type { BitmapStore, ImagePainter } from './image-painter.js';
import { LazyCode } from './lazy-code.js';
import type { Redrawable } from './waiting-widgets.js';

/** Its pixels are cached, so only kinds that do not change in place. */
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

/** The way to the engine's one `ImagePainter`, whose code is on a page only if something there draws an image. */
export class Images {
  readonly #code = new LazyCode<{ ImagePainter: typeof ImagePainter }>(
    'the code for images',
    () => import('./image-painter.js'),
    'ImagePainter',
  );
  #painter: ImagePainter | undefined;

  constructor(private readonly bitmaps: BitmapStore) {}

  /** For the kit's widgets that show images, which import the painter so that it needs no download. */
  provide(painterClass: typeof ImagePainter): void {
    this.#code.provide({ ImagePainter: painterClass });
  }

  /** The painter, if it can draw `source` now. If the code or the image is on its way, `widget` is drawn again later. */
  painterFor(source: ImageSource, widget: Redrawable): ImagePainter | undefined {
    if (!(isTag(source, 'img') || isInstance(source, 'ImageBitmap')))
      throw new TypeError(`An image must be an HTMLImageElement or an ImageBitmap, not ${String(source)}`);
    const code = this.#code.getFor(widget);
    const painter = code && (this.#painter ??= new code.ImagePainter(this.bitmaps));
    return painter?.canDraw(source, widget) ? painter : undefined;
  }
}
