import { contextOfSize } from './canvas/scratch.js';
import type { Gpu } from './gpu.js';
import type { CustomPaint } from './quads.js';
import { ShaderProgram } from './shader-program.js';

const COPY =
  'uniform sampler2D picture; vec4 paint(vec2 point) { return texelFetch(picture, ivec2(point), 0); }';

const copyPrograms = new WeakMap<Gpu, ShaderProgram>();

/**
 * Paints one quad with Canvas 2D, and draws the result in its place among the quads that WebGL draws. So one shader that
 * cannot run does not take the rest of the page off the GPU. Returns false if not even the copy compiles.
 */
export function drawFallback(gpu: Gpu, edges: Float32Array, paint: CustomPaint): boolean {
  const { gl } = gpu;
  if (!copyPrograms.has(gpu)) copyPrograms.set(gpu, new ShaderProgram(gpu, COPY));
  const program = copyPrograms.get(gpu)!;
  if (!program.link()) return !program.error;

  // Only the clipped bounds are painted. They lie on the WebGL canvas, and so they fit in a texture.
  const [x, y, , , left, top, right, bottom] = edges;
  const context = contextOfSize(right - left, bottom - top);
  context.translate(x - left, y - top);
  paint.onCanvas(context);

  const picture = gpu.createTexture(gl.TEXTURE_2D, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, context.canvas);
  program.draw([left, top, right, bottom, left, top, right, bottom], 1, { picture });
  // Both are freed at once, since a streaming plot comes here in every frame.
  gl.deleteTexture(picture);
  context.canvas.width = 0;
  return true;
}
