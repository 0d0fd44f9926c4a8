import { css, html, type PropertyValues } from 'lit';
import { fromComputed } from '../../../core/base/color.js';
import { warnOnce } from '../../../core/base/report.js';
import { addStyles, LiveStyles } from '../../../core/base/sheets.js';
import { SizeWatch } from '../../../core/base/size-watch.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { FRAME_KINDS, type FrameKind } from '../../../core/draw/parts.js';
import {
  attribute,
  flag,
  keyword,
  number,
  optionalKeyword,
  text,
  writeAttribute,
} from '../../../core/element/attribute.js';
import { byId } from '../../../core/element/target-link.js';
import { Widget } from '../../../core/element/widget.js';
import { engine } from '../../../core/engine/engine.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { hitsOwnControl } from '../../bases/toggle-look.js';
import { imageAddress, reloadIfFailed } from '../../rows/failed-images.js';
import { drawPicture, type Fit, sides } from '../image/fit.js';
import { compileBox, MAX_STATES } from './compile.js';
import { TYPES } from './placement.js';
import { referencesOf } from './references.js';

/**
 * A box that is placed against its parent's, so that a HUD keeps its proportions. Prefix a layout attribute, `color`,
 * `tint` or `speed` with a state's name, as in `hover-size`, to have it differ in that state.
 *
 * @tag ui-box
 * @slot - More boxes, widgets and any other content.
 */
export class Box extends Widget {
  static override styles = css`
    :host {
      position: absolute !important;
      display: block;
      box-sizing: border-box !important;
      container-type: size !important;
      --_ui-motion: 1;
    }
    @media (prefers-reduced-motion: reduce) {
      :host {
        --_ui-motion: 0;
      }
    }
    :host([pass-through]) {
      pointer-events: none !important;
    }
    :host([pass-through]) slot {
      pointer-events: auto;
    }
    .fill {
      display: contents;
      forced-color-adjust: none;
      color: color-mix(in srgb, var(--_ui-box-fill), var(--_ui-box-fill));
    }
  `;

  /** `window` has a position and a size, `boundary` two corners, and `solid` an aspect ratio. */
  @attribute(TYPES.layout) layout!: 'window' | 'boundary' | 'solid';
  /** Where its anchor, or its first corner, is. */
  @attribute(text) pos!: string;
  /** A boundary's second corner. */
  @attribute(text) pos2!: string;
  /** A window's size, or a solid's aspect ratio. */
  @attribute(text) size!: string;
  /** The point of a window that goes at `pos`: `top-left`, `center`, `bottom-right` and so on, or two fractions. */
  @attribute(text) anchor!: string;
  /** How a solid is scaled to its parent. */
  @attribute(TYPES.scaling) scaling!: 'fit' | 'fill' | 'horizontal-fill' | 'vertical-fill';
  /** Where a solid is in the room left over, from -1 to 1. */
  @attribute(TYPES['align-x']) alignX!: number;
  /** The same, from top to bottom. */
  @attribute(TYPES['align-y']) alignY!: number;
  /** The size of the text and widgets in it. */
  @attribute(text) textSize!: string;
  /** Its fill: any CSS colour. */
  @attribute(text) color!: string;
  /** A CSS colour that the text in it takes, and that its pictures are multiplied by. */
  @attribute(text) tint!: string;
  /** Blends a second, forwards and backwards: "20 4" is 50 ms and 250 ms. */
  @attribute(text) speed!: string;
  /** The app's own states that it is in, apart by spaces. */
  @attribute(text) state!: string;
  /** Switches on the `selected` state. */
  @attribute(flag) selected!: boolean;
  /** Of its fill, in pixels. */
  @attribute(number(0, 'a number from 0 up', (value) => value >= 0)) radius!: number;
  /** Has the theme draw a frame of this kind. */
  @attribute(optionalKeyword(...FRAME_KINDS)) frame!: FrameKind | null;
  /** The address of a picture for its background. */
  @attribute(imageAddress) image!: string;
  /** How the image fits, as `object-fit`. */
  @attribute(keyword<Fit>('fill', 'contain', 'cover', 'none', 'scale-down')) fit!: Fit;
  /** Makes the picture a nine-slice. */
  @attribute(sides) slice!: string;
  /** A CSS cursor. */
  @attribute(text) cursor!: string;
  /** The pointer goes through it, though not through what is in it. */
  @attribute(flag) passThrough!: boolean;
  /** The id of an element that gets its clicks. */
  @attribute(text) for!: string;

  readonly #styles = new LiveStyles();
  readonly #resizes = new SizeWatch(() => this.#compile());
  #hasColor = false;
  #hasTint = false;
  #tintFrame = 0;
  #picture: HTMLImageElement | undefined;
  #forwarding = false;

  constructor() {
    super();
    for (let i = 0; i < MAX_STATES; i++)
      engine().customProperties.register(`weight-${i}`, '<number>', '0', false);
    for (const name of ['stage-width', 'stage-height', 'box-text'])
      engine().customProperties.register(name, '<length>', '0px', true);
    // The names of the attributes for states cannot be known ahead.
    new MutationObserver(() => this.requestUpdate()).observe(this, { attributes: true });
    this.addEventListener('transitionrun', ({ target }) => target === this && this.#onBlend());
    this.addEventListener('click', this.#forwardClick);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    reloadIfFailed(this.#picture, this.image);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'image' && value === old) reloadIfFailed(this.#picture, this.image);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.stop();
  }

  override draw(cx: DrawCx): void {
    const fill = this.#hasColor
      ? fromComputed(getComputedStyle(this.renderRoot.querySelector('.fill')!).color)
      : undefined;
    if (this.frame) cx.frame(cx.rect, this.frame, fill);
    else if (fill) cx.roundedBox(cx.rect, this.radius, fill);
    if (this.image && this.#picture) drawPicture(cx, this.#picture, this.fit, this.slice);
    if (fill && this.#isBlending) this.requestDraw();
  }

  protected override disabledChanged(): void {
    this.setState('ui-disabled', this.effectivelyDisabled);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot() as ShadowRoot;
    addStyles(root, this.#styles);
    return root;
  }

  protected override render(): unknown {
    return html`<span class="fill"></span><slot></slot>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.isConnected) this.#resizes.follow(...this.#compile());
    if (!this.image) return;
    this.#picture ??= Object.assign(new Image(), {
      crossOrigin: 'anonymous',
      onerror: () => this.#onImageError(),
    });
    writeAttribute(this.#picture, 'src', this.image);
  }

  get #isBlending(): boolean {
    return this.getAnimations().some(({ playState }) => playState === 'running');
  }

  #onBlend(): void {
    this.requestDraw();
    if (this.#hasTint) this.#followTint();
  }

  /** In Firefox, the widgets inside would be told only of the blend's end. */
  #followTint(): void {
    const view = this.ownerDocument.defaultView!;
    view.cancelAnimationFrame(this.#tintFrame);
    engine().scene.refreshTokensWithin(this);
    if (this.#isBlending) this.#tintFrame = view.requestAnimationFrame(() => this.#followTint());
  }

  /** Returns the elements whose sizes it had to measure. */
  #compile(): HTMLElement[] {
    const references = referencesOf(this);
    const { css: rules, hasColor, hasTint } = compileBox(this, references);
    const cursor =
      this.cursor &&
      (CSS.supports('cursor', this.cursor)
        ? this.cursor
        : warnOnce(
            `<${this.localName} cursor="${this.cursor}">: expected a CSS cursor, so the default is used.`,
          ));
    const all = cursor ? `${rules}:host{cursor:${cursor}}` : rules;
    this.#hasColor = hasColor;
    this.#hasTint = hasTint;
    this.setPaints(hasColor || this.frame !== null || this.image !== '');
    if (all !== this.#styles.content) {
      this.#styles.replace(all);
      this.ownStylesChanged();
    }
    return references.measured;
  }

  #onImageError(): void {
    warnOnce(
      `<${this.localName} image="${this.image}">: it is missing, damaged, or from an origin that does not allow it.`,
    );
    this.dispatchEvent(new Event('error'));
  }

  #forwardClick(event: MouseEvent): void {
    if (!this.for || this.#forwarding || this.effectivelyDisabled || hitsOwnControl(event)) return;
    const target = byId(this, this.for);
    if (!target) return warnOnce(`<${this.localName} for="${this.for}">: no element has that id.`);
    if (event.composedPath().includes(target)) return;
    afterDispatch(event, () => {
      // Two boxes may name each other.
      this.#forwarding = true;
      target.focus({ preventScroll: true });
      target.click();
      this.#forwarding = false;
    });
  }
}
