import type { Gpu } from './gpu.js';
import { type Page, PAGE_SIZE } from './pages.js';
import { buildQuadProgram, type UseQuadProgram } from './quad-program.js';
import { QUADS_PER_ROW } from './quad-shaders.js';
import { AMOUNT_AT, CODE_AT, CUSTOM, QUAD_FLOATS, type QuadList } from './quads.js';

/** The most quads in one draw call. Their records fill 1,024 by 256 texels, which every WebGL2 context allows. */
const MAX_BATCH = QUADS_PER_ROW * 256;

/**
 * The GPU objects that draw quads: a float texture of their records, the array texture of pages, and an index buffer.
 * They die with the context, so a restored context gets a new pipeline.
 */
export class Pipeline {
  readonly #gl: WebGL2RenderingContext;
  /** The plain program under `true`, and the full one under `false`. Each is compiled when it is first needed. */
  readonly #programs = new Map<boolean, UseQuadProgram>();
  readonly #records: WebGLTexture;
  readonly #pageArray: WebGLTexture;
  #indices: WebGLBuffer | null = null;
  #quadCapacity = 0;
  #pageCapacity = 0;

  constructor(
    private readonly gpu: Gpu,
    private readonly pages: readonly (Page | undefined)[],
  ) {
    const gl = (this.#gl = gpu.gl);
    this.#records = gpu.createTexture(gl.TEXTURE_2D, gl.NEAREST);
    this.#pageArray = gpu.createTexture(gl.TEXTURE_2D_ARRAY, gl.LINEAR);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    // All corners of a quad have the same flat values. Metal and Direct3D must emulate taking them from the last.
    const provoking = gl.getExtension('WEBGL_provoking_vertex');
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }

  /** Returns false if this GPU cannot draw them: the shaders do not compile, or there are too many pages. */
  draw(quads: QuadList): boolean {
    if (quads.count === 0) return true;
    if (this.pages.length > this.gpu.maxLayers) return false;
    const gl = this.#gl;
    this.#uploadPages();
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    const { customs, plain } = quads;
    for (let first = 0; first < quads.count; first += MAX_BATCH) {
      const count = Math.min(MAX_BATCH, quads.count - first);
      const records = quads.data.subarray(first * QUAD_FLOATS);
      this.#uploadRecords(records, count);
      // A custom quad has a program of its own, so the draw call is split around it.
      let next = 0;
      for (let i = 0, at = 0; customs && i < count; i++, at += QUAD_FLOATS) {
        if (records[at + CODE_AT] !== CUSTOM) continue;
        if (!this.#drawRange(plain, next, i)) return false;
        if (!customs[records[at + AMOUNT_AT]].onGpu(this.gpu, records.subarray(at, at + 8))) return false;
        next = i + 1;
      }
      if (!this.#drawRange(plain, next, count)) return false;
    }
    return true;
  }

  #drawRange(plain: boolean, from: number, to: number): boolean {
    if (from === to) return true;
    const gl = this.#gl;
    const useProgram = this.#programs.get(plain) ?? buildQuadProgram(gl, plain);
    if (!useProgram) return false;
    this.#programs.set(plain, useProgram);
    useProgram(this.#records, this.#pageArray);
    gl.drawElements(gl.TRIANGLES, (to - from) * 6, gl.UNSIGNED_INT, from * 6 * Uint32Array.BYTES_PER_ELEMENT);
    return true;
  }

  #uploadRecords(data: Float32Array, count: number): void {
    const gl = this.#gl;
    gl.bindTexture(gl.TEXTURE_2D, this.#records);
    if (count > this.#quadCapacity) this.#grow(count);
    const fullRows = Math.floor(count / QUADS_PER_ROW);
    const upload = (row: number, quadsWide: number, rows: number): void => {
      if (quadsWide * rows === 0) return;
      const offset = row * QUADS_PER_ROW * QUAD_FLOATS;
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, row, quadsWide * 4, rows, gl.RGBA, gl.FLOAT, data, offset);
    };
    upload(0, QUADS_PER_ROW, fullRows);
    upload(fullRows, count % QUADS_PER_ROW, 1);
  }

  /** Makes room for `count` quads in the record texture, which must be bound, and in the index buffer. */
  #grow(count: number): void {
    const gl = this.#gl;
    const rows = 2 ** Math.ceil(Math.log2(Math.ceil(count / QUADS_PER_ROW)));
    this.#quadCapacity = rows * QUADS_PER_ROW;
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, QUADS_PER_ROW * 4, rows, 0, gl.RGBA, gl.FLOAT, null);

    const corners = [0, 1, 2, 2, 1, 3];
    const indices = new Uint32Array(this.#quadCapacity * 6).map(
      (_, i) => Math.floor(i / 6) * 4 + corners[i % 6],
    );
    gl.deleteBuffer(this.#indices);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, (this.#indices = gl.createBuffer()));
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  }

  #uploadPages(): void {
    const gl = this.#gl;
    const target = gl.TEXTURE_2D_ARRAY;
    const { pages } = this;
    const regrown = pages.length > this.#pageCapacity;
    if (!regrown && !pages.some((page) => page?.stale)) return;
    gl.bindTexture(target, this.#pageArray);
    if (regrown) {
      const depth = (this.#pageCapacity = Math.ceil(pages.length / 4) * 4);
      gl.texImage3D(target, 0, gl.RGBA8, PAGE_SIZE, PAGE_SIZE, depth, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    }
    // This is switched off again below, since the float records must arrive untouched.
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    for (const page of pages) {
      if (!page || !(page.stale || regrown)) continue;
      const { source, index } = page;
      gl.texSubImage3D(
        target,
        0,
        0,
        0,
        index,
        source.width,
        source.height,
        1,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        source,
      );
      page.stale = false;
    }
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  }
}
