import { create } from '../../base/dom.js';
import type { Rect } from '../../base/rect.js';
import { SURFACE_CLASS } from '../../page/engine-parts.js';
import type { PixelGrid } from './pixel-grid.js';
import type { Textures } from '../../gl/textures.js';

interface Showing {
  readonly window: Rect;
  readonly grid: PixelGrid;
  readonly pinched: boolean;
  readonly capture: unknown;
}

/** A surface's elements in its owner's shadow root. */
export class SurfaceElement {
  readonly frame = create('div');
  readonly #anchor = create('div');
  #ownCanvas: HTMLCanvasElement | null = null;
  #inset = '';
  #placedFor: Showing | null = null;

  constructor(
    private readonly owner: HTMLElement,
    readonly pinned: boolean,
    private readonly textures: Pick<Textures, 'watchForWipes'>,
  ) {
    this.#anchor.className = SURFACE_CLASS;
    this.#anchor.ariaHidden = 'true';
    this.#anchor.toggleAttribute('data-pinned', pinned);
    this.#anchor.appendChild(create('div')).append(this.frame);
    // The paint of a scroll container's content goes above its own.
    const below = pinned ? null : owner.shadowRoot!.querySelector(`.${SURFACE_CLASS}[data-pinned]`);
    if (below) below.after(this.#anchor);
    else owner.shadowRoot!.prepend(this.#anchor);
  }

  /** In an owner that is a stacking context, it lies below all of the content. */
  setIsolated(isolated: boolean): void {
    this.#anchor.toggleAttribute('data-isolated', isolated);
  }

  /** Sticky offsets count from inside a scroll container's padding. */
  allowForPadding(): void {
    const { paddingTop, paddingLeft } = getComputedStyle(this.owner);
    const inset = `-${paddingTop} auto auto -${paddingLeft}`;
    if (inset !== this.#inset) this.frame.style.inset = this.#inset = inset;
  }

  /** Shows `shared` in this surface, or with `null` a 2D canvas of its own. Returns whether its pixels are gone. */
  show(shared: HTMLCanvasElement | null, { window, grid, pinched, capture }: Showing): boolean {
    const { phase, scale, exact } = grid;
    if (shared) this.#dropOwnCanvas();
    const canvas =
      shared ??
      (this.#ownCanvas ??= this.textures.watchForWipes(this.frame.ownerDocument.createElement('canvas')));
    const moved = canvas.parentNode !== this.frame;
    if (moved) this.frame.replaceChildren(canvas);
    const resized = canvas.width !== window.width || canvas.height !== window.height;
    if (resized) Object.assign(canvas, { width: window.width, height: window.height });
    const last = this.#placedFor;
    if (
      !moved &&
      last?.window === window &&
      last.grid === grid &&
      last.pinched === pinched &&
      last.capture === capture
    )
      return resized;
    this.#placedFor = { window, grid, pinched, capture };

    const box = [window.x - phase.x, window.y - phase.y, window.width, window.height].map(
      (pixels) => pixels / scale,
    );
    // Without filtering it stays sharp even when an ancestor is translated by part of a pixel.
    const filter = exact && !pinched ? 'pixelated' : 'auto';
    // By margins: when only `left` or `top` changes, Firefox forgets the containment and adds scrollbars.
    canvas.style.cssText = `margin:${box[1]}px 0 0 ${box[0]}px;width:${box[2]}px;height:${box[3]}px;image-rendering:${filter}${capture ? ';visibility:hidden' : ''}`;
    return moved || resized;
  }

  get context(): CanvasRenderingContext2D | null {
    return this.#ownCanvas?.getContext('2d') ?? null;
  }

  hide(): void {
    this.#dropOwnCanvas();
    this.frame.replaceChildren();
  }

  remove(): void {
    this.hide();
    this.#anchor.remove();
  }

  #dropOwnCanvas(): void {
    // Frees its pixels now, not at the next garbage collection.
    if (this.#ownCanvas) this.#ownCanvas.width = 0;
    this.#ownCanvas = null;
  }
}
