import { css, nothing, type PropertyValues } from 'lit';
import { create } from '../../../core/base/dom.js';
import { inset } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { isReadable } from '../../../core/draw/image-painter.js';
import { attribute, keyword, number, text, writeAttribute } from '../../../core/element/attribute.js';
import { serveReactProps } from '../../../core/element/react-props.js';
import { Widget } from '../../../core/element/widget.js';
import { fromStart, middle } from '../../rows/boxes.js';
import { imageAddress, reloadIfFailed } from '../../rows/failed-images.js';
import { rowHeight } from '../../rows/label-styles.js';
import { drawPicture, type Fit, FITS, sides } from './fit.js';

const length = number(null, 'a number from 0 up', (value) => value >= 0);

/**
 * A picture, drawn on the shared canvas.
 *
 * @tag ui-image
 * @fires load - The picture has arrived.
 * @fires error - It cannot be shown: it is missing, damaged, or from another origin that does not allow it.
 */
export class Image extends Widget {
  static override styles = css`
    :host {
      display: inline-block;
      vertical-align: middle;
    }
    /* It only gives the widget its natural size. */
    img {
      display: block;
      min-width: 100%;
      max-width: 100%;
      min-height: 100%;
      max-height: 100%;
      visibility: hidden;
    }
    /* There a percentage of no height is one of the viewport. */
    .quirks {
      min-height: 0;
      max-height: none;
      &:not([height]) {
        height: inherit;
      }
    }
    :host(:state(broken)) img:not([width]) {
      width: calc(var(--_ui-font-size) * 10);
    }
    :host(:state(broken)) img:not([height]) {
      height: ${rowHeight};
    }
  `;

  /** The address of the picture. */
  @attribute(imageAddress) src!: string;
  /** Its accessible name, also drawn if the picture cannot be. Leave it empty for decoration. */
  @attribute(text) alt!: string;
  /** As `object-fit`. */
  @attribute(keyword(...FITS)) fit!: Fit;
  /** Makes it a nine-slice: the picture's border in its own pixels, written as for `border-image-slice`. */
  @attribute(sides) slice!: string;
  /** Its natural size, in CSS pixels. Defaults to the picture's. */
  @attribute(length) width!: number | null;
  /** In pixels, as on `<img>`. */
  @attribute(length) height!: number | null;
  /** Whether a request to another origin carries credentials. */
  @attribute(keyword('anonymous', 'use-credentials'), 'crossorigin') crossOrigin!:
    'anonymous' | 'use-credentials';

  readonly #image = create('img', { alt: '' });
  #status: 'waiting' | 'ready' | 'broken' = 'waiting';

  constructor() {
    super();
    const image = this.#image;
    this.claimAttribute('aria-label', this.getAttribute('alt'));
    image.addEventListener('load', () =>
      this.#settle(isReadable(image, image.currentSrc) ? 'ready' : 'broken'),
    );
    image.addEventListener('error', () => this.#settle('broken'));
  }

  /** The picture's own width, or 0 until it has loaded. */
  get naturalWidth(): number {
    return this.#image.naturalWidth;
  }

  /** The same for its height. */
  get naturalHeight(): number {
    return this.#image.naturalHeight;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#image.classList.toggle('quirks', this.ownerDocument.compatMode === 'BackCompat');
    reloadIfFailed(this.#image, this.src);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'src' && value === old) reloadIfFailed(this.#image, this.src);
  }

  override draw(cx: DrawCx): void {
    if (this.#status === 'broken') this.#drawBroken(cx);
    if (this.#status === 'ready') drawPicture(cx, this.#image, this.fit, this.slice);
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onLoad', 'onError');
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#image);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { src, alt, width, height, crossOrigin } = this;
    this.offerAttribute('role', alt || this.hasAttribute('aria-labelledby') ? 'img' : null);
    this.offerAttribute('aria-label', alt || null);
    if (!src) this.#setStatus('waiting');
    for (const [name, value] of Object.entries({ width, height, crossorigin: crossOrigin, src: src || null }))
      writeAttribute(this.#image, name, value);
  }

  #setStatus(status: 'waiting' | 'ready' | 'broken'): void {
    this.#status = status;
    this.setState('broken', status === 'broken');
    this.requestDraw();
  }

  #settle(status: 'ready' | 'broken'): void {
    this.#setStatus(status);
    this.dispatchEvent(new Event(status === 'ready' ? 'load' : 'error'));
  }

  #drawBroken(cx: DrawCx): void {
    const { padding, checkBox: side } = cx.sizes;
    const row = inset(cx.rect, padding / 2, 0);
    cx.frame(cx.rect, 'frame');
    cx.withClipRegion(cx.rect, () => cx.mark(middle(fromStart(cx, row, 0, side), side), 'cross'));
    cx.text(fromStart(cx, row, side + padding / 2), this.alt, { color: cx.colors.mutedText });
  }
}
