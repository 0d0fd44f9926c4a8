import { create } from '../../core/base/dom.js';
import { warnOnce } from '../../core/base/report.js';
import type { WidgetId } from '../../core/base/widget-id.js';
import { ImagePainter } from '../../core/draw/image-painter.js';
import { engine } from '../../core/engine/engine.js';
import { reloadIfFailed } from './failed-images.js';

const MAX_KEPT = 1000;
/** In milliseconds. The pause between a widget's requests for a failed icon grows by a step with each failure. */
const PAUSE_STEP = 1000;
const LONGEST_PAUSE = 30_000;

/** The image of one icon. If its download fails, it is asked for again when it is next needed. */
class IconSource {
  readonly #image = create('img', { crossorigin: 'anonymous' });
  /** Markup that is no SVG would only fail again. */
  readonly #isMarkup: boolean;
  readonly #askedBy = new WeakSet<WidgetId>();
  #pause = 0;
  /** When the pause ends. It is `null` while a request is under way. */
  #retryAt: number | null = null;

  constructor(private readonly src: string) {
    this.#isMarkup = /^\s*</.test(src);
    this.#image.addEventListener('error', () => {
      this.#retryAt = performance.now() + this.#pause;
      this.#pause = Math.min(this.#pause + PAUSE_STEP, LONGEST_PAUSE);
      warnOnce(
        `the icon ${src.slice(0, 100)} is missing, is no image, or is from another origin that does not allow it.`,
      );
    });
    this.#image.src = this.#isMarkup
      ? `data:image/svg+xml,${encodeURIComponent(withNamespace(src.trim()))}`
      : src;
  }

  /** A widget that is new to the icon always asks again. Any other waits out the pause, or an animation would ask in every frame. */
  imageFor(widget: { readonly id: WidgetId }): HTMLImageElement {
    const image = this.#image;
    if (this.#isMarkup || image.naturalWidth > 0) return image;
    const isNew = !this.#askedBy.has(widget.id);
    if (this.#retryAt !== null && (isNew || performance.now() >= this.#retryAt)) {
      this.#retryAt = null;
      reloadIfFailed(image, this.src);
    }
    this.#askedBy.add(widget.id);
    return image;
  }
}

/** The page's icons by `src`, so that equal ones share their download and their pixels. */
export class IconCache {
  readonly #sources = new Map<string, IconSource>();

  constructor() {
    engine().optionalCode.provide({ ImagePainter });
  }

  /** `src` is an address, or the markup of an SVG. As an image, that can run no script and load nothing. */
  imageFor(widget: { readonly id: WidgetId }, src: string): HTMLImageElement {
    if (!this.#sources.has(src)) {
      if (this.#sources.size >= MAX_KEPT) this.#sources.clear();
      this.#sources.set(src, new IconSource(src));
    }
    return this.#sources.get(src)!.imageFor(widget);
  }
}

/** HTML lets an SVG go without its namespace, and an image does not. */
function withNamespace(markup: string): string {
  return /\sxmlns\s*=/.test(markup)
    ? markup
    : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
}
