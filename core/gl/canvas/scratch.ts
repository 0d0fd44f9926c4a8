import { create } from '../../base/dom.js';

/** A new canvas in main memory, since Canvas 2D paints only when the GPU cannot be relied on. */
export function contextOfSize(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(create('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true })!;
}
