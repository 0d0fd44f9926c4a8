import { overlaps, type Rect, union } from '../../base/rect.js';
import type { Painter } from '../painter.js';
import { QuadKind, type QuadList } from '../quads.js';
import { paintBitmap } from './bitmaps.js';
import { GlyphPainter } from './glyphs.js';
import { type Quad, readQuads } from './quad.js';
import { contextOfSize } from './scratch.js';
import { paintBox, paintStroke } from './shapes.js';
import type { Textures } from '../textures.js';

/** Draws the same quads as `WebGlPainter`, with Canvas 2D. */
export class CanvasPainter implements Painter {
  readonly #context = contextOfSize(1, 1);
  readonly #glyphs: GlyphPainter;
  readonly canvas = this.#context.canvas;
  readonly maxSide = 4096;

  constructor(private readonly textures: Textures) {
    this.#glyphs = new GlyphPainter(textures);
    textures.watchForWipes(this.canvas);
  }

  paint(regions: readonly Rect[], list: QuadList): void {
    const quads = readQuads(list);
    for (const region of regions) {
      this.#context.clearRect(region.x, region.y, region.width, region.height);
      for (const run of runsOf(quads.filter(({ bounds }) => overlaps(bounds, region)))) this.#paintRun(run);
    }
  }

  #paintRun(run: readonly Quad[]): void {
    const context = this.#context;
    const [quad] = run;
    if (quad.kind === QuadKind.glyph) return this.#glyphs.paint(context, quad);
    // NaN and infinity reach the shader harmlessly, but some canvas calls throw on them.
    if (!Number.isFinite([...quad.geometry, ...quad.details, quad.amount].reduce((a, b) => a + b))) return;
    const { x, y, width, height } = run.map(({ bounds }) => bounds).reduce(union);
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    context.beginPath();
    if (quad.custom) {
      context.translate(quad.geometry[0], quad.geometry[1]);
      quad.custom.onCanvas(context);
    } else if (quad.kind === QuadKind.bitmap) paintBitmap(context, this.textures.pages, quad);
    else if (quad.kind <= QuadKind.gradient) paintBox(context, quad);
    else paintStroke(context, run);
    context.restore();
  }
}

/** Groups the segments of each polyline, so that its joints are painted once. Any other quad is a run by itself. */
function runsOf(quads: readonly Quad[]): Quad[][] {
  const runs: Quad[][] = [];
  quads.forEach((quad, i) => {
    if (i > 0 && continues(quads[i - 1], quad)) runs.at(-1)!.push(quad);
    else runs.push([quad]);
  });
  return runs;
}

/** Whether `quad` is the next segment of a polyline. A free end has a neighbour that is very far away. */
function continues(before: Quad, quad: Quad): boolean {
  const joined = before.kind === QuadKind.line && quad.kind === QuadKind.line && quad.details[0] < 1e8;
  return joined && before.geometry[2] === quad.geometry[0] && before.geometry[3] === quad.geometry[1];
}
