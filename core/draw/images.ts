import { isInstance, isTag } from '../base/nodes.js';
import type { ImageSource } from './image-options.js';
import type { BitmapStore, ImagePainter } from './image-painter.js';
import { LazyCode } from './lazy-code.js';
import type { Redrawable } from './waiting-widgets.js';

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
