import { fade, rgb, toCss } from '../base/color.js';
import { isInstance, isTag } from '../base/nodes.js';
import { fromEdges, isEmpty, overlaps, type Rect } from '../base/rect.js';
import { warnOnce } from '../base/report.js';
import type { Bitmap } from '../gl/bitmap-cache.js';
import { type Four, PAGE_STRIDE, QuadKind, type QuadList, type Sprite } from '../gl/quads.js';
import type { ImageOptions, ImageSource, NineSliceOptions } from './image-options.js';
import { type Redrawable, WaitingWidgets } from './waiting-widgets.js';

/** Where the pixels of images are kept for the GPU. */
export interface BitmapStore {
  get(key: string, make: () => Bitmap): readonly Sprite[];
}

/** What has been found out about an image that has loaded. */
interface ImageRecord {
  /** The same element is another image once this has changed. */
  readonly address: string;
  /** Names its pixels in the store. */
  readonly id: number;
  readonly isReadable: boolean;
}

/** A larger image is kept at this size and stretched, so that no one image can fill the cache. */
const MAX_SIDE = 2560;

/** Turns images into quads, and redraws the widgets that wait for one to load. */
export class ImagePainter {
  readonly #records = new WeakMap<ImageSource, ImageRecord>();
  readonly #waiting = new WeakMap<HTMLImageElement, WaitingWidgets>();
  #lastId = 0;

  constructor(private readonly bitmaps: BitmapStore) {}

  /** Ask this before adding an image. If the image has not loaded, `widget` is drawn again when it has. */
  canDraw(source: ImageSource, widget: Redrawable): boolean {
    if (!(isTag(source, 'img') || isInstance(source, 'ImageBitmap')))
      throw new TypeError(`An image must be an HTMLImageElement or an ImageBitmap, not ${String(source)}`);
    if (isTag(source, 'img') && !(source.complete && source.naturalWidth > 0)) {
      this.#waitingFor(source).add(widget);
      return false;
    }
    if (isEmpty(wholeOf(source))) return false;
    const address = isTag(source, 'img') ? source.currentSrc : '';
    if (this.#records.get(source)?.address !== address)
      this.#records.set(source, { address, id: ++this.#lastId, isReadable: isReadable(source, address) });
    return this.#records.get(source)!.isReadable;
  }

  /** `box` is in device pixels. */
  addImage(quads: QuadList, box: Rect, clip: Rect, source: ImageSource, options: ImageOptions): void {
    const { crop = wholeOf(source), opacity = 1, tint, multiply = rgb(0xffffff) } = options;
    const ink = tint ? toCss({ ...tint, a: 1 }) : '';
    if (isEmpty(box) || isEmpty(crop) || !overlaps(box, clip)) return;
    // The browser shrinks better than the GPU's filter does. Enlarging is left to the GPU, unless the image is a vector.
    const vector = tint !== undefined || mayBeVector(source);
    const kept = (drawn: number, own: number): number =>
      Math.ceil(Math.min(drawn, vector ? drawn : own, MAX_SIDE));
    const area = { x: 0, y: 0, width: kept(box.width, crop.width), height: kept(box.height, crop.height) };
    const areas = [crop.x, crop.y, crop.width, crop.height, 0, 0, area.width, area.height] as const;
    const key = `${this.#records.get(source)!.id},${areas.join()}${ink}`;
    const sprites = this.bitmaps.get(key, () => ({
      area,
      paint(context) {
        context.imageSmoothingQuality = 'high';
        if (!vector) return context.drawImage(source, ...areas);
        // A crop of an SVG with no size of its own would count in units that follow the canvas.
        const { width, height } = wholeOf(source);
        context.scale(area.width / crop.width, area.height / crop.height);
        context.drawImage(source, -crop.x, -crop.y, width, height);
        if (!ink) return;
        Object.assign(context, { globalCompositeOperation: 'source-atop', fillStyle: ink });
        context.fillRect(0, 0, crop.width, crop.height);
      },
    }));
    const x = (at: number): number => box.x + (at * box.width) / area.width;
    const y = (at: number): number => box.y + (at * box.height) / area.height;
    for (const { left, top, right, bottom, page, texels } of sprites) {
      quads.add(
        QuadKind.bitmap + page * PAGE_STRIDE,
        x(left),
        y(top),
        x(right),
        y(bottom),
        0,
        clip,
        texels,
        fade(multiply, opacity * (tint?.a ?? 1)),
        0,
      );
    }
  }

  addNineSlice(
    quads: QuadList,
    box: Rect,
    clip: Rect,
    source: ImageSource,
    options: NineSliceOptions,
    scale: number,
  ): void {
    const sides = (value: number | Four): Four =>
      typeof value === 'number' ? [value, value, value, value] : value;
    const slices = sides(options.slice);
    const [top, right, bottom, left] = sides(options.width ?? options.slice);
    // Borders that do not fit shrink together.
    const fit = Math.min(scale, box.width / (left + right), box.height / (top + bottom));
    const from = nineCells(wholeOf(source), slices);
    nineCells(
      box,
      [top, right, bottom, left].map((side) => Math.round(side * fit)),
    ).forEach((cell, i) => {
      this.addImage(quads, cell, clip, source, {
        crop: from[i],
        opacity: options.opacity,
        multiply: options.multiply,
      });
    });
  }

  #waitingFor(image: HTMLImageElement): WaitingWidgets {
    let widgets = this.#waiting.get(image);
    if (!widgets) {
      this.#waiting.set(image, (widgets = new WaitingWidgets()));
      image.addEventListener('load', widgets.redrawAll.bind(widgets));
    }
    return widgets;
  }
}

/** The address need not show that it is an SVG, but its size may. An SVG with no size of its own is fitted into 300 by 150 pixels. */
function mayBeVector(source: ImageSource): boolean {
  if (!isTag(source, 'img')) return false;
  const { currentSrc, naturalWidth, naturalHeight } = source;
  return (
    /\.svg($|[?#])|^data:image\/svg/.test(currentSrc) || Math.max(naturalWidth / 2, naturalHeight) === 150
  );
}

function nineCells({ x, y, width, height }: Rect, [top, right, bottom, left]: readonly number[]): Rect[] {
  const columns = [x, x + left, Math.max(x + left, x + width - right), x + width];
  const rows = [y, y + top, Math.max(y + top, y + height - bottom), y + height];
  return [0, 1, 2].flatMap((j) =>
    [0, 1, 2].map((i) => fromEdges(columns[i], rows[j], columns[i + 1], rows[j + 1])),
  );
}

function wholeOf(source: ImageSource): Rect {
  const { width, height } = isInstance(source, 'ImageBitmap')
    ? source
    : { width: source.naturalWidth, height: source.naturalHeight };
  return { x: 0, y: 0, width, height };
}

/** An image from another origin would taint the cache, and so stop all text and images. It is tried on a spare canvas. */
export function isReadable(source: ImageSource, address: string): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  try {
    context.drawImage(source, 0, 0, 1, 1);
    context.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    warnOnce(
      `the image ${address} is from another origin and cannot be drawn. Serve it with CORS and set crossOrigin.`,
    );
    return false;
  }
}

declare module './optional-code.js' {
  interface OptionalParts {
    ImagePainter: typeof ImagePainter;
  }
}
