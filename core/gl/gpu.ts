/**
 * A WebGL context for as long as it keeps its objects. A restored context has lost them all, and so is a new `Gpu`.
 * Whoever keeps a program or a texture also keeps its `Gpu`, and compares that with the current one.
 */
export class Gpu {
  /** The longest side of a texture. It is only 2,048 in Firefox with `privacy.resistFingerprinting`. */
  readonly maxTextureSide: number;
  /** The longest side of the canvas that is drawn on. */
  readonly maxCanvasSide: number;
  /** The most layers in an array texture. */
  readonly maxLayers: number;
  /** No later frame can finish the picture, as when printing, so shaders are waited for. */
  isLastChance = false;

  constructor(readonly gl: WebGL2RenderingContext) {
    this.maxTextureSide = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
    this.maxLayers = gl.getParameter(gl.MAX_ARRAY_TEXTURE_LAYERS) as number;
    this.maxCanvasSide = Math.min(
      this.maxTextureSide,
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number,
      ...((gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array | null) ?? []),
    );
  }

  /** Leaves the texture bound. */
  createTexture(target: GLenum, filter: GLenum): WebGLTexture {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.bindTexture(target, texture);
    for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) gl.texParameteri(target, name, filter);
    for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(target, name, gl.CLAMP_TO_EDGE);
    return texture;
  }
}
