import { create, resizeCanvas } from '../../base/dom.js';
import type { Point, Rect } from '../../base/rect.js';
import type { Textures } from '../../gl/textures.js';
import { SURFACE_CLASS } from '../../page/engine-parts.js';
import { cutIntoBands } from './backing.js';
import type { PixelGrid } from './pixel-grid.js';

/** What decides where a surface's canvases stand, and how they look. */
export interface CanvasLayout {
  readonly backing: Rect;
  readonly grid: PixelGrid;
  readonly isResampled: boolean;
  readonly capture: unknown;
}

/** A canvas, and the part of the backing that it shows. */
export interface Band {
  readonly canvas: HTMLCanvasElement;
  readonly area: Rect;
}

/** A surface's elements, in its owner's shadow root. surface-styles.ts explains how they nest. */
export class SurfaceElement {
  /** The parent of the canvases. Its corner is the surface's origin. */
  readonly canvasParent = create('div');
  /** There is one, unless the backing is too large for a canvas. */
  bands: readonly Band[] = [];
  readonly #anchor = create('div');
  readonly #ownCanvases: HTMLCanvasElement[] = [];
  #inset = '';
  /** Where the canvases are laid out. From there they slide by a transform, which needs no layout. */
  #laidOutAt!: Point;
  #shown: (CanvasLayout & { readonly shared: HTMLCanvasElement | null }) | null = null;

  /** A `pinned` surface shows a scroll container's own paint, and stays put while the content scrolls. */
  constructor(
    private readonly owner: HTMLElement,
    readonly pinned: boolean,
    private readonly textures: Pick<Textures, 'watchForWipes'>,
  ) {
    this.#anchor.className = SURFACE_CLASS;
    this.#anchor.ariaHidden = 'true';
    this.#anchor.toggleAttribute('data-pinned', pinned);
    this.#anchor.appendChild(create('div')).append(this.canvasParent);
    // The paint of a scroll container's content goes above its own.
    const below = pinned ? null : owner.shadowRoot!.querySelector(`.${SURFACE_CLASS}[data-pinned]`);
    if (below) below.after(this.#anchor);
    else owner.shadowRoot!.prepend(this.#anchor);
  }

  get hasOwnCanvases(): boolean {
    return this.#ownCanvases.length > 0;
  }

  /** In an owner that is a stacking context, the surface goes below all of the content. */
  setIsolated(isolated: boolean): void {
    this.#anchor.toggleAttribute('data-isolated', isolated);
  }

  /** Moves a pinned surface out to its owner's corner, since sticky offsets count from inside the padding. Reads style. */
  allowForPadding(): void {
    const { paddingTop, paddingLeft } = getComputedStyle(this.owner);
    const inset = `-${paddingTop} auto auto -${paddingLeft}`;
    if (inset !== this.#inset) this.canvasParent.style.inset = this.#inset = inset;
  }

  /**
   * Shows `shared`, the painter's own canvas, or with `null` 2D canvases that belong to this surface. Returns whether
   * their pixels are gone, so that all must be painted.
   */
  show(shared: HTMLCanvasElement | null, layout: CanvasLayout): boolean {
    const { backing, grid, isResampled, capture } = layout;
    const last = this.#shown;
    const looksSame =
      last?.shared === shared &&
      last.grid === grid &&
      last.isResampled === isResampled &&
      last.capture === capture;
    const isUnchanged = looksSame && last.backing === backing;
    const slides =
      looksSame && last.backing.width === backing.width && last.backing.height === backing.height;
    if (!isUnchanged) {
      this.#shown = { shared, backing, grid, isResampled, capture };
      const areas = shared ? [backing] : cutIntoBands(backing, grid.step);
      this.#keepOwnCanvases(shared ? 0 : areas.length);
      this.bands = areas.map((area, i) => ({ canvas: shared ?? this.#ownCanvases[i], area }));
    }

    // The painter may have resized its canvas, or shown it elsewhere, since the last call.
    const isElsewhere = this.bands.some(({ canvas }) => canvas.parentNode !== this.canvasParent);
    if (isElsewhere) this.canvasParent.replaceChildren(...this.bands.map(({ canvas }) => canvas));
    if (isElsewhere || !slides) this.#laidOutAt = backing;
    let isBlank = isElsewhere;
    for (const { canvas, area } of this.bands) {
      const { x, y } = this.#laidOutAt;
      if (isElsewhere || !slides) canvas.style.cssText = canvasStyle(area, layout);
      // Without `will-change`, Chromium paints the page again for each new transform.
      else if (!isUnchanged)
        canvas.style.cssText += `will-change:transform;transform:translate(${(backing.x - x) / grid.scale}px,${(backing.y - y) / grid.scale}px)`;
      if (resizeCanvas(canvas, area.width, area.height)) isBlank = true;
    }
    return isBlank;
  }

  /** Replaces `region` of its own canvases with the pixels of `source` that start at `from`. */
  copyIn(region: Rect, source: HTMLCanvasElement, from: Point): void {
    const { x, y, width, height } = region;
    for (const { canvas, area } of this.bands) {
      const context = canvas.getContext('2d');
      context?.clearRect(x - area.x, y - area.y, width, height);
      context?.drawImage(source, from.x, from.y, width, height, x - area.x, y - area.y, width, height);
    }
  }

  hide(): void {
    this.#keepOwnCanvases(0);
    this.#shown = null;
    this.bands = [];
    this.canvasParent.replaceChildren();
  }

  remove(): void {
    this.hide();
    this.#anchor.remove();
  }

  #keepOwnCanvases(count: number): void {
    const canvases = this.#ownCanvases;
    for (const canvas of canvases.splice(count)) {
      // Frees its pixels now, not at the next garbage collection.
      canvas.width = 0;
      canvas.remove();
    }
    while (canvases.length < count)
      canvases.push(this.textures.watchForWipes(this.canvasParent.ownerDocument.createElement('canvas')));
  }
}

function canvasStyle(area: Rect, { grid, isResampled, capture }: CanvasLayout): string {
  const { phase, scale, exact } = grid;
  const [left, top, width, height] = [area.x - phase.x, area.y - phase.y, area.width, area.height].map(
    (pixels) => pixels / scale,
  );
  // Without filtering, a canvas stays sharp even when an ancestor is translated by part of a pixel.
  const filter = exact && !isResampled ? 'pixelated' : 'auto';
  // It is placed by margins: when only `left` or `top` changes, Firefox forgets the containment and adds scrollbars.
  return `margin:${top}px 0 0 ${left}px;width:${width}px;height:${height}px;image-rendering:${filter}${capture ? ';visibility:hidden' : ''}`;
}
