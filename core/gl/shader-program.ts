import { warnOnce } from '../base/report.js';
import type { Gpu } from './gpu.js';
import { ShaderData } from './shader-data.js';
import { type UniformSetter, uniformSettersOf } from './uniforms.js';
import { COLUMNS, PIXELS, PLACEMENT, prelude, WHOLE_BOX } from './wrapper-shaders.js';

export type UniformValue = number | readonly number[] | ShaderData | WebGLTexture;

interface Stage {
  readonly shader: WebGLShader;
  /** The author's part of the source, which the line numbers of errors count in. */
  readonly source: string;
  /** The function that the author must define. */
  readonly signature: string;
}

/** An author's GLSL as a program on one GPU. Making it starts the compiler, and `link` takes the result. */
export class ShaderProgram {
  /** Set by `link` if the source does not compile. It quotes the line at fault. */
  error: SyntaxError | null = null;
  readonly #program: WebGLProgram;
  readonly #stages: readonly Stage[];
  /** Firefox lacks this extension, and so cannot say whether linking has finished without waiting for it. */
  readonly #parallel: KHR_parallel_shader_compile | null;
  /** `null` until it has linked. */
  #setters: ReadonlyMap<string, UniformSetter> | null = null;
  /** The author's uniforms that the program uses. */
  #names: readonly string[] = [];

  constructor(
    readonly gpu: Gpu,
    source: string,
    private readonly columns?: string,
  ) {
    const { gl } = gpu;
    this.#parallel = gl.getExtension('KHR_parallel_shader_compile');
    this.#program = gl.createProgram();
    this.#stages = [
      this.#compile(gl.VERTEX_SHADER, columns ?? '', columns ? COLUMNS : WHOLE_BOX, 'vec2 column(float x)'),
      this.#compile(gl.FRAGMENT_SHADER, source, PIXELS, 'vec4 paint(vec2 point)'),
    ];
    gl.linkProgram(this.#program);
  }

  /** The driver is still at work in the background, so `link` would block the frame. */
  get isLinking(): boolean {
    if (this.#setters || this.error || !this.#parallel) return false;
    return !this.gpu.gl.getProgramParameter(this.#program, this.#parallel.COMPLETION_STATUS_KHR);
  }

  /** Waits for the driver, and returns whether the program can draw. */
  link(): boolean {
    if (this.#setters || this.error) return !this.error;
    const { gl } = this.gpu;
    const isLinked = gl.getProgramParameter(this.#program, gl.LINK_STATUS) as boolean | null;
    // Nothing compiles in a context that has just been lost, which is no fault of the source.
    if (gl.isContextLost()) return false;
    if (isLinked) {
      this.#setters = uniformSettersOf(gl, this.#program);
      this.#names = [...this.#setters.keys()].filter((name) => name !== PLACEMENT);
    } else {
      this.error = new SyntaxError(`A shader does not compile. ${this.#describeFailure()}`);
      gl.deleteProgram(this.#program);
    }
    for (const { shader } of this.#stages) gl.deleteShader(shader);
    return !this.error;
  }

  /** Call after `link`. `edges` are the first eight numbers of a quad's record: its geometry and its clipped bounds. */
  draw(
    edges: Float32Array | readonly number[],
    scale: number,
    values: Readonly<Record<string, UniformValue>>,
  ): void {
    const { gpu } = this;
    const { gl } = gpu;
    const setters = this.#setters!;
    const names = this.#names;
    // Uploads come first, because they bind textures.
    const uploaded = names.map((name) => {
      const value = values[name] as UniformValue | undefined;
      return value instanceof ShaderData ? value.upload(gpu) : value;
    });
    gl.useProgram(this.#program);
    setters.get(PLACEMENT)!([...edges, gl.drawingBufferWidth, gl.drawingBufferHeight, scale, 0]);
    for (let i = 0; i < names.length; i++) {
      try {
        const value = uploaded[i];
        // The uniform would keep what another widget gave it.
        if (value === undefined) throw new TypeError('It was given no value.');
        setters.get(names[i])!(value);
      } catch (error) {
        return warnOnce(`a shader's uniform "${names[i]}" cannot be set. ${(error as Error).message}`);
      }
    }
    if (this.columns) gl.drawArrays(gl.TRIANGLES, 0, 3 * (edges[6] - edges[4]));
    else gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }

  #compile(type: GLenum, source: string, main: string, signature: string): Stage {
    const { gl } = this.gpu;
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, `${prelude(this.gpu)}${source}\n${main}`);
    gl.compileShader(shader);
    gl.attachShader(this.#program, shader);
    return { shader, source, signature };
  }

  #describeFailure(): string {
    const { gl } = this.gpu;
    const failed = this.#stages.find(({ shader }) => !gl.getShaderParameter(shader, gl.COMPILE_STATUS));
    if (!failed) return gl.getProgramInfoLog(this.#program) ?? '';
    const log = gl.getShaderInfoLog(failed.shader) ?? '';
    const [, number, message = log] = /ERROR: \d+:(\d+): (.*)/.exec(log) ?? [];
    const line = failed.source.split('\n')[Number(number) - 1] as string | undefined;
    return line === undefined
      ? `It must be whole, and define ${failed.signature}: ${message}`
      : `Line ${number}: ${message}\n${line.trim()}`;
  }
}
