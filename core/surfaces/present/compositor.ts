import { create, resizeCanvas } from '../../base/dom.js';
import { type Rect, translate } from '../../base/rect.js';
import { Shelves } from '../../base/shelves.js';
import { home } from '../../base/windows.js';
import type { Painter } from '../../gl/painter.js';
import { QuadList } from '../../gl/quads.js';
import type { Textures } from '../../gl/textures.js';
import { MAX_CANVAS_AREA } from './backing.js';
import type { Surface } from './surface.js';

/** The side of the square that regions are packed into, which every WebGL2 context allows. Larger regions are cut into tiles. */
const BATCH_SIDE = 2048;
/** The painter's canvas is sized in these steps, so that it is not reallocated in every frame. */
const SIZE_STEP = 64;
/** The painter's canvas shrinks once it has been too large for this many batches in a row. */
const SHRINK_AFTER = 30;

/** A surface that has canvases of its own takes the painter's once it has been painted alone this many times in a row. */
const TAKE_OVER_AFTER = 30;

/** A damaged region of a surface. */
interface Patch {
  readonly surface: Surface;
  readonly region: Rect;
  /** Where on the painter's canvas it is painted. */
  readonly target: Rect;
}

/**
 * Gets the damaged regions of surfaces onto the screen. There is one painter, with one canvas. A surface that is alone on
 * screen shows that canvas itself. With several, their regions are packed onto it in batches, and copied out.
 */
export class Compositor {
  #painter!: Painter;
  #isPrinting = false;
  readonly #quads = new QuadList();
  #lastVersion = 0;
  #oversizedFor = 0;
  #paintedAloneFor = 0;
  #snapshot: CanvasRenderingContext2D | undefined;

  constructor(
    private readonly painters: { current(): Painter | null },
    private readonly textures: Pick<Textures, 'watchForWipes'>,
  ) {}

  /** Takes all the surfaces that have a backing. While there is no painter, their damage is kept for later. */
  present(surfaces: readonly Surface[], isPrinting: boolean): void {
    const painter = this.painters.current();
    if (!painter) return;
    this.#painter = painter;
    this.#isPrinting = isPrinting;
    // The canvas may have moved to another window with the widget that was showing it.
    if (painter.canvas.ownerDocument !== home.document) home.document.adoptNode(painter.canvas);

    const inPlace = this.#paintsInPlace(surfaces);
    for (const surface of surfaces) {
      surface.show(inPlace ? painter.canvas : null);
      if (surface.damage.regions.length > 0) surface.version = ++this.#lastVersion;
    }
    if (inPlace) this.#paintInPlace(surfaces[0]);
    else this.#paintInBatches(surfaces);
    for (const { damage } of surfaces) damage.clear();
  }

  /** Whether the only surface should show the painter's canvas. Switching repaints it and waits for the GPU, so that is put off. */
  #paintsInPlace(surfaces: readonly Surface[]): boolean {
    const [only] = surfaces;
    if (surfaces.length !== 1 || !canPaintInPlace(this.#painter, only)) {
      this.#paintedAloneFor = 0;
      return false;
    }
    if (only.damage.regions.length > 0) this.#paintedAloneFor++;
    return !only.element.hasOwnCanvases || this.#paintedAloneFor > TAKE_OVER_AFTER;
  }

  #paintInPlace(surface: Surface): void {
    const { backing, damage } = surface;
    this.#paint(
      damage.regions.map((region) => ({
        surface,
        region,
        target: translate(region, -backing.x, -backing.y),
      })),
    );
  }

  #paintInBatches(surfaces: readonly Surface[]): void {
    let packer = new Shelves(BATCH_SIDE);
    let batch: Patch[] = [];
    for (const surface of surfaces) {
      for (const region of surface.damage.regions.flatMap(cutIntoTiles)) {
        const { width, height } = region;
        let corner = packer.place(width, height);
        if (!corner) {
          this.#paintAndCopy(batch, packer);
          packer = new Shelves(BATCH_SIDE);
          batch = [];
          corner = packer.place(width, height)!;
        }
        batch.push({ surface, region, target: { ...corner, width, height } });
      }
    }
    if (batch.length > 0) this.#paintAndCopy(batch, packer);
  }

  #paintAndCopy(batch: readonly Patch[], packed: Shelves): void {
    this.#fitCanvas(packed);
    this.#paint(batch, [{ x: 0, y: 0, width: packed.width, height: packed.height }]);
    const source = batch.length > 1 ? this.#takeSnapshot() : this.#painter.canvas;
    for (const { surface, region, target } of batch) surface.copyIn(region, source, target);
  }

  /** A copy costs by the size of its source, so the canvas shrinks to the batch. A resize waits for the GPU, so it shrinks seldom. */
  #fitCanvas(packed: Shelves): void {
    const { canvas } = this.#painter;
    const width = Math.ceil(packed.width / SIZE_STEP) * SIZE_STEP;
    const height = Math.ceil(packed.height / SIZE_STEP) * SIZE_STEP;
    const isOversized = canvas.width * canvas.height > 2 * width * height;
    this.#oversizedFor = isOversized ? this.#oversizedFor + 1 : 0;
    if (this.#oversizedFor > SHRINK_AFTER || Math.max(canvas.width, canvas.height) > BATCH_SIDE)
      resizeCanvas(canvas, width, height);
    else resizeCanvas(canvas, Math.max(width, canvas.width), Math.max(height, canvas.height));
  }

  #paint(patches: readonly Patch[], cleared: readonly Rect[] = patches.map(({ target }) => target)): void {
    if (patches.length === 0) return;
    this.#quads.clear();
    for (const { surface, region, target } of patches) surface.collectQuads(region, target, this.#quads);
    this.#painter.paint(cleared, this.#quads, this.#isPrinting);
  }

  /** Firefox reads the whole WebGL canvas back for every `drawImage` from it, so it is read once. */
  #takeSnapshot(): HTMLCanvasElement {
    const { canvas: source } = this.#painter;
    const context = (this.#snapshot ??= this.textures.watchForWipes(create('canvas')).getContext('2d')!);
    resizeCanvas(context.canvas, source.width, source.height);
    context.globalCompositeOperation = 'copy';
    context.drawImage(source, 0, 0);
    return context.canvas;
  }
}

function canPaintInPlace({ maxSide }: Painter, { backing, grid, capture, element }: Surface): boolean {
  // The WebGL context would be lost with a pop-out window that closes.
  if (element.canvasParent.ownerDocument !== home.document) return false;
  // A capture reads the surface's own canvases, and WebKit slices only 2D canvases into columns.
  if (capture || grid.sliced) return false;
  const { width, height } = backing;
  return Math.max(width, height) <= maxSide && width * height <= MAX_CANVAS_AREA;
}

function cutIntoTiles(region: Rect): Rect[] {
  const tiles: Rect[] = [];
  for (let y = 0; y < region.height; y += BATCH_SIDE) {
    for (let x = 0; x < region.width; x += BATCH_SIDE) {
      const width = Math.min(BATCH_SIDE, region.width - x);
      const height = Math.min(BATCH_SIDE, region.height - y);
      tiles.push({ x: region.x + x, y: region.y + y, width, height });
    }
  }
  return tiles;
}
