import type { Color } from '../base/color.js';
import type { Point } from '../base/rect.js';
import { warnOnce } from '../base/report.js';
import type { Gpu } from './gpu.js';
import type { CustomPaint } from './quads.js';
import { capacityOn, ShaderData } from './shader-data.js';
import { drawFallback } from './shader-fallback.js';
import { ShaderProgram, type UniformValue } from './shader-program.js';

export type Uniform = number | boolean | readonly number[] | Color | Point | ShaderData;
export type Uniforms = Readonly<Record<string, Uniform>>;
/** Paints where the shader cannot run, in CSS pixels from the rectangle's corner. */
export type ShaderFallback = (context: CanvasRenderingContext2D) => void;

export interface ShaderOptions {
  /**
   * GLSL with `vec2 column(float x)`, which runs for each column of device pixels and returns the top and bottom of what
   * is to be painted there. It hands its results to `paint` in `flat out` variables.
   */
  readonly columns?: string;
}

/** GLSL ES 3.0 with `vec4 paint(vec2 point)`, for `cx.shader`. Make it once: it is compiled when it is first painted. */
export class Shader {
  #program: ShaderProgram | null = null;

  constructor(
    private readonly source: string,
    private readonly options: ShaderOptions = {},
  ) {
    if (typeof source !== 'string') throw new TypeError(`A Shader takes GLSL as text, not ${String(source)}`);
  }

  /**
   * Makes the paint for one quad. With no `fallback`, it throws if the source is known not to compile. If that comes out
   * later, `widget` is drawn again, and so gets the error. @internal
   */
  paintWith(
    uniforms: Uniforms,
    fallback: ShaderFallback | undefined,
    scale: number,
    widget: { invalidate(): void },
  ): CustomPaint {
    if (this.#program?.error && !fallback) throw this.#program.error;
    const values: Record<string, UniformValue> = {};
    for (const name in uniforms) values[name] = valueOf(name, uniforms[name]);

    const paint: CustomPaint = {
      onGpu: (gpu, edges) => {
        if (gpu.gl.isContextLost()) return true;
        if (this.#program?.gpu !== gpu)
          this.#program = new ShaderProgram(gpu, this.source, this.options.columns);
        const program = this.#program;
        if (program.isLinking && !gpu.isLastChance) {
          // The rest of the frame goes ahead, and the next one asks again.
          widget.invalidate();
        } else if (program.link() && fitsOn(gpu, values)) {
          program.draw(edges, scale, values);
        } else if (fallback) {
          if (program.error) warnOnce(`${program.error.message}\nIts Canvas 2D fallback paints instead.`);
          return drawFallback(gpu, edges, paint);
        } else if (program.error) {
          widget.invalidate();
        }
        return true;
      },
      onCanvas(context) {
        context.scale(scale, scale);
        try {
          fallback?.(context);
        } catch (error) {
          warnOnce(`a shader's fallback failed. ${String(error)}`);
        }
      },
    };
    return paint;
  }
}

/** Whether each `ShaderData` among the values fits in a texture. It warns of one that does not. */
function fitsOn(gpu: Gpu, values: Record<string, UniformValue>): boolean {
  const capacity = capacityOn(gpu);
  for (const name in values) {
    const value = values[name];
    if (!(value instanceof ShaderData) || value.values.length <= capacity) continue;
    warnOnce(
      `a shader's data "${name}" is over the ${capacity} numbers that this browser allows, so only a Canvas 2D fallback can paint it.`,
    );
    return false;
  }
  return true;
}

function valueOf(name: string, value: Uniform): UniformValue {
  if (typeof value === 'number' || value instanceof ShaderData) return value;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'object' && value !== null) {
    if ('length' in value) return Array.from(value);
    if ('r' in value) return [value.r, value.g, value.b, value.a];
    if ('x' in value) return [value.x, value.y];
  }
  throw new TypeError(
    `The uniform "${name}" must be a number, a boolean, a list of numbers, a colour, a point or ShaderData, not ${String(value)}`,
  );
}
