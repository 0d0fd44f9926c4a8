import { isEmpty, type Rect, translate } from '../base/rect.js';
import { Shelves } from '../base/shelves.js';
import { QuadList } from '../gl/quads.js';
import { Renderer } from '../gl/renderer.js';
import type { Surface } from './surface.js';

/** The least that WebGL2 guarantees. Larger regions are drawn in tiles, and more of them in passes. */
const SHEET_SIDE = 2048;
/** The sheet's size is rounded up to this, so that it is not reallocated every frame. */
const SHEET_STEP = 64;

interface Copy {
  readonly surface: Surface;
  readonly region: Rect;
  /** Where on the WebGL canvas the region is drawn. */
  readonly spot: Rect;
}

/** Gets the damaged regions of surfaces onto the screen, through the one WebGL canvas. */
export class Compositor {
  readonly #renderer: Renderer;
  readonly #quads = new QuadList();
  #paintings = 0;
  #snapshot: CanvasRenderingContext2D | undefined;

  constructor(onContextRestored: () => void) {
    this.#renderer = new Renderer(onContextRestored);
  }

  present(surfaces: readonly Surface[]): void {
    const renderer = this.#renderer;
    const active = surfaces.filter(({ window }) => !isEmpty(window));
    for (const { element, window } of surfaces)
      if (isEmpty(window) && element.frame.firstChild) element.hide();
    if (!renderer.ready) return;

    const inPlace = active.length === 1 && !active[0].capture && renderer.canHold(active[0].window);
    for (const surface of active) {
      if (surface.element.show(inPlace ? renderer.canvas : null, surface)) surface.damageAll();
      if (surface.damage.regions.length > 0) surface.version = ++this.#paintings;
    }
    if (inPlace) this.#paintInPlace(active[0]);
    else this.#paintAndCopy(active);
    for (const { damage } of active) damage.clear();
  }

  #paintInPlace(surface: Surface): void {
    const { window, damage } = surface;
    this.#paint(
      damage.regions.map((region) => ({ surface, region, spot: translate(region, -window.x, -window.y) })),
    );
  }

  #paintAndCopy(surfaces: readonly Surface[]): void {
    let sheet = new Shelves(SHEET_SIDE);
    let copies: Copy[] = [];
    for (const surface of surfaces) {
      for (const region of surface.damage.regions.flatMap(tiles)) {
        let place = sheet.place(region.width, region.height);
        if (!place) {
          this.#copySheet(sheet, copies);
          sheet = new Shelves(SHEET_SIDE);
          copies = [];
          place = sheet.place(region.width, region.height)!;
        }
        copies.push({ surface, region, spot: { ...place, width: region.width, height: region.height } });
      }
    }
    if (copies.length > 0) this.#copySheet(sheet, copies);
  }

  #copySheet(sheet: Shelves, copies: readonly Copy[]): void {
    // A copy costs by the size of its source, so the canvas shrinks to what changed.
    const [width, height] = [sheet.width, sheet.height].map(
      (side) => Math.ceil(side / SHEET_STEP) * SHEET_STEP,
    );
    this.#renderer.resize(width, height);
    this.#paint(copies, [{ x: 0, y: 0, width, height }]);

    const source = copies.length > 1 ? this.#takeSnapshot() : this.#renderer.canvas;
    for (const { surface, region, spot } of copies) {
      const context = surface.element.context;
      const target = [
        region.x - surface.window.x,
        region.y - surface.window.y,
        spot.width,
        spot.height,
      ] as const;
      context?.clearRect(...target);
      context?.drawImage(source, spot.x, spot.y, spot.width, spot.height, ...target);
    }
  }

  #paint(copies: readonly Copy[], cleared: readonly Rect[] = copies.map(({ spot }) => spot)): void {
    if (copies.length === 0) return;
    this.#quads.clear();
    for (const { surface, region, spot } of copies) surface.collect(region, spot, this.#quads);
    this.#renderer.paint(cleared, this.#quads);
  }

  /** Firefox reads the whole WebGL canvas back for every `drawImage` from it, so it is read once. */
  #takeSnapshot(): HTMLCanvasElement {
    const { canvas: source } = this.#renderer;
    const context = (this.#snapshot ??= document.createElement('canvas').getContext('2d')!);
    const { canvas } = context;
    if (canvas.width !== source.width || canvas.height !== source.height) {
      Object.assign(canvas, { width: source.width, height: source.height });
    }
    context.globalCompositeOperation = 'copy';
    context.drawImage(source, 0, 0);
    return canvas;
  }
}

function tiles(region: Rect): Rect[] {
  const cut: Rect[] = [];
  for (let y = 0; y < region.height; y += SHEET_SIDE) {
    for (let x = 0; x < region.width; x += SHEET_SIDE) {
      const width = Math.min(SHEET_SIDE, region.width - x);
      cut.push({ x: region.x + x, y: region.y + y, width, height: Math.min(SHEET_SIDE, region.height - y) });
    }
  }
  return cut;
}
