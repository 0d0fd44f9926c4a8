import { flatParent } from '../../core/base/flat-tree.js';
import { intersection, type Rect, translate } from '../../core/base/rect.js';
import { stackLevel } from '../../core/page/measure.js';
import type { Surface } from '../../core/surfaces/present/surface.js';

/** One canvas of a surface, as the browser would have put it on the stage. In the stage's CSS pixels. */
export interface Layer {
  readonly canvas: HTMLCanvasElement;
  readonly version: number;
  readonly rect: Rect;
  readonly clip: Rect;
  readonly opacity: number;
  /** The outermost z-index between it and the stage. */
  readonly level: number;
}

/** From back to front. The stage must be lying flat. Reads layout. */
export function layersOf(stage: HTMLElement, surfaces: readonly Surface[]): Layer[] {
  const whole = stage.getBoundingClientRect();
  const local = (rect: Rect): Rect => translate(rect, -whole.x, -whole.y);
  const layers = surfaces.flatMap(({ element, owner, version }) => {
    let [clip, opacity, level] = [local(whole), 1, 0];
    for (let each: Element | null = owner.host.element; each && each !== stage; each = flatParent(each)) {
      const style = getComputedStyle(each);
      if (style.display === 'contents') continue;
      if (style.overflow !== 'visible') clip = intersection(clip, local(each.getBoundingClientRect()));
      opacity *= Number(style.opacity);
      level = stackLevel(style) || level;
    }
    return element.bands.map(({ canvas }) => ({
      canvas,
      version,
      rect: local(canvas.getBoundingClientRect()),
      clip,
      opacity,
      level,
    }));
  });
  return layers.sort((a, b) => a.level - b.level);
}

export function paintLayers(
  context: CanvasRenderingContext2D,
  layers: readonly Layer[],
  scale: number,
): void {
  const pixels = ({ x, y, width, height }: Rect): [number, number, number, number] =>
    [x, y, width, height].map((length) => Math.round(length * scale)) as [number, number, number, number];
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  for (const { canvas, rect, clip, opacity } of layers) {
    context.save();
    context.beginPath();
    context.rect(...pixels(clip));
    context.clip();
    context.globalAlpha = opacity;
    context.drawImage(canvas, ...pixels(rect));
    context.restore();
  }
}
