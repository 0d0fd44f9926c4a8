import { create } from '../../base/dom.js';
import { type Rect, translate } from '../../base/rect.js';
import { Shelves } from '../../base/shelves.js';
import { home } from '../../base/windows.js';
import { PainterChoice } from '../../gl/painter-choice.js';
import type { Painter } from '../../gl/painter.js';
import { QuadList } from '../../gl/quads.js';
import type { Surface } from './surface.js';
import type { Textures } from '../../gl/textures.js';

/** The least that WebGL2 guarantees. Larger regions are drawn in tiles, and more of them in passes. */
const SHEET_SIDE = 2048;
/** The sheet's size is rounded up to this, so that it is not reallocated every frame. */
const SHEET_STEP = 64;
/** For this many paintings the canvas may be too large. */
const PATIENCE = 30;
/** Chromium silently shrinks a drawing buffer of more than about 33 million pixels. */
const MAX_AREA = 32e6;

interface Copy {
  readonly surface: Surface;
  readonly region: Rect;
  /** Where on the WebGL canvas the region is drawn. */
  readonly spot: Rect;
}

/** Gets the damaged regions of surfaces onto the screen, through the one WebGL canvas. */
export class Compositor {
  readonly #painters: PainterChoice;
  #painter!: Painter;
  readonly #quads = new QuadList();
  #isPrinting = false;
  #paintings = 0;
  #oversizedFor = 0;
  #snapshot: CanvasRenderingContext2D | undefined;

  /** Calls back when all must be painted again. */
  constructor(
    private readonly textures: Textures,
    onPixelsLost: () => void,
  ) {
    this.#painters = new PainterChoice(textures, onPixelsLost);
  }

  /** Takes all the surfaces that have a window. */
  present(active: readonly Surface[], isPrinting: boolean): void {
    this.#isPrinting = isPrinting;
    if (!this.#painters.current) return;
    const painter = (this.#painter = this.#painters.current);
    // It may have travelled with the widget that it was in.
    if (painter.canvas.ownerDocument !== home.document) home.document.adoptNode(painter.canvas);

    const inPlace = active.length === 1 && canHold(painter, active[0]);
    for (const surface of active) {
      if (surface.element.show(inPlace ? painter.canvas : null, surface)) surface.damageAll();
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
    const { width, height } = this.#sheetSize(sheet);
    resize(this.#painter.canvas, width, height);
    this.#paint(copies, [{ x: 0, y: 0, width: sheet.width, height: sheet.height }]);

    const source = copies.length > 1 ? this.#takeSnapshot() : this.#painter.canvas;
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

  /** A copy costs by the size of its source, so the canvas shrinks to what changes. But a resize waits for the GPU. */
  #sheetSize(sheet: Shelves): { width: number; height: number } {
    const { canvas } = this.#painter;
    const [width, height] = [sheet.width, sheet.height].map(
      (side) => Math.ceil(side / SHEET_STEP) * SHEET_STEP,
    );
    const oversized = canvas.width * canvas.height > 2 * width * height;
    this.#oversizedFor = oversized ? this.#oversizedFor + 1 : 0;
    if (this.#oversizedFor > PATIENCE || Math.max(canvas.width, canvas.height) > SHEET_SIDE)
      return { width, height };
    return { width: Math.max(width, canvas.width), height: Math.max(height, canvas.height) };
  }

  #paint(copies: readonly Copy[], cleared: readonly Rect[] = copies.map(({ spot }) => spot)): void {
    if (copies.length === 0) return;
    this.#quads.clear();
    for (const { surface, region, spot } of copies) surface.collect(region, spot, this.#quads);
    this.#painter.paint(cleared, this.#quads, this.#isPrinting);
  }

  /** Firefox reads the whole WebGL canvas back for every `drawImage` from it, so it is read once. */
  #takeSnapshot(): HTMLCanvasElement {
    const { canvas: source } = this.#painter;
    const context = (this.#snapshot ??= this.textures.watchForWipes(create('canvas')).getContext('2d')!);
    const { canvas } = context;
    resize(canvas, source.width, source.height);
    context.globalCompositeOperation = 'copy';
    context.drawImage(source, 0, 0);
    return canvas;
  }
}

function canHold(
  { maxSide }: Painter,
  { window: { width, height }, grid, capture, element }: Surface,
): boolean {
  // The context would be lost with a window that closes.
  if (element.frame.ownerDocument !== home.document) return false;
  // WebKit slices only 2D canvases.
  if (capture || grid.sliced) return false;
  return Math.max(width, height) <= maxSide && width * height <= MAX_AREA;
}

/** Setting a size wipes the canvas, even when it is the size that it has. */
function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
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
