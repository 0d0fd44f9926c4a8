import type { Gpu } from './gpu.js';

/** The numbers lie in the rows of a texture, which is at most this wide and this high. */
const MAX_SIDE = 4096;
const MAX_LENGTH = MAX_SIDE * MAX_SIDE;
/** Changes that are this close together go up in one call. */
const NEAR = 64;
const MAX_RANGES = 16;

/** A power of two, so that GLSL finds a number with a shift and a mask. */
function rowLengthOn({ maxTextureSide }: Gpu): number {
  return Math.min(MAX_SIDE, 2 ** Math.floor(Math.log2(maxTextureSide)));
}

/** The most numbers that one `ShaderData` can have on this GPU. @internal */
export function capacityOn(gpu: Gpu): number {
  return rowLengthOn(gpu) * gpu.maxTextureSide;
}

/** The GLSL function with which a shader reads `ShaderData`. @internal */
export function valueAtSource(gpu: Gpu): string {
  const row = rowLengthOn(gpu);
  return `float valueAt(sampler2D data, int index) {
  return texelFetch(data, ivec2(index & ${row - 1}, index >> ${Math.log2(row)}), 0).r;
}`;
}

/** Numbers that stay on the GPU, for a shader's `sampler2D`. Write to `values`, and call `changed`. */
export class ShaderData {
  readonly values: Float32Array;
  /** The ranges of `values` that the GPU does not have yet, as starts and ends in turn. */
  #stale: number[] = [];
  #copy: { gpu: Gpu; texture: WebGLTexture } | null = null;

  constructor(length: number) {
    if (!Number.isInteger(length) || length < 1 || length > MAX_LENGTH)
      throw new RangeError(`ShaderData holds from 1 to ${MAX_LENGTH} numbers, not ${length}`);
    this.values = new Float32Array(length);
  }

  /** Has the values from `from` up to `to` sent before the next painting. It asks for no drawing. */
  changed(from: number = 0, to: number = this.values.length): void {
    const stale = this.#stale;
    if (!this.#copy || !(from < to)) return;
    for (let i = 0; i < stale.length; i += 2) {
      if (i < 2 * MAX_RANGES && (from > stale[i + 1] + NEAR || to < stale[i] - NEAR)) continue;
      stale[i] = Math.min(stale[i], from);
      stale[i + 1] = Math.max(stale[i + 1], to);
      return;
    }
    stale.push(from, to);
  }

  /** Frees the GPU's copy without waiting for the garbage collector. Painting makes a new one. */
  release(): void {
    this.#copy?.gpu.gl.deleteTexture(this.#copy.texture);
    this.#copy = null;
  }

  /** Brings the GPU's copy up to date. It may leave that texture bound. @internal */
  upload(gpu: Gpu): WebGLTexture {
    const { gl } = gpu;
    const rowLength = rowLengthOn(gpu);
    const { values } = this;
    if (this.#copy?.gpu !== gpu) {
      this.#copy = { gpu, texture: gpu.createTexture(gl.TEXTURE_2D, gl.NEAREST) };
      const rows = Math.ceil(values.length / rowLength);
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.R32F, Math.min(values.length, rowLength), rows);
      this.#stale = [0, values.length];
    }
    const stale = this.#stale;
    if (stale.length > 0) gl.bindTexture(gl.TEXTURE_2D, this.#copy.texture);
    while (stale.length > 0) {
      const to = Math.min(Math.ceil(stale.pop()!), values.length);
      for (let from = Math.max(Math.floor(stale.pop()!), 0); from < to;) {
        const column = from % rowLength;
        const width = Math.min(rowLength - column, to - from);
        const rows = width === rowLength ? Math.floor((to - from) / rowLength) : 1;
        gl.texSubImage2D(
          gl.TEXTURE_2D,
          0,
          column,
          (from - column) / rowLength,
          width,
          rows,
          gl.RED,
          gl.FLOAT,
          values,
          from,
        );
        from += width * rows;
      }
    }
    return this.#copy.texture;
  }
}
