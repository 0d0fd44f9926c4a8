/** Gives one uniform of the current program a value. It throws if the value does not fit the uniform's type. */
export type UniformSetter = (value: number | readonly number[] | WebGLTexture) => void;

type Gl = WebGL2RenderingContext;
type UniformCalls = Record<string, (location: WebGLUniformLocation, ...args: unknown[]) => void>;

/** WebGL's names of GLSL's numeric types, such as `INT_VEC3` or `FLOAT_MAT2x4`. */
const NUMERIC_TYPE = /^(?:(FLOAT)|INT|(UNSIGNED_INT)|BOOL)(?:_VEC(\d)|_MAT((\d)x?(\d)?))?$/;

/** A setter for each uniform that a linked program uses. An array goes by its name with no `[0]`. */
export function uniformSettersOf(gl: Gl, program: WebGLProgram): Map<string, UniformSetter> {
  const setters = new Map<string, UniformSetter>();
  let units = 0;
  for (let i = 0; i < (gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number); i++) {
    const info = gl.getActiveUniform(program, i)!;
    const location = gl.getUniformLocation(program, info.name);
    // The members of a uniform block have no location.
    if (!location) continue;
    const name = info.name.replace(/\[0\]$/, '');
    const arrayLength = name === info.name ? 0 : info.size;
    setters.set(
      name,
      numericSetter(gl, location, info.type, arrayLength) ?? samplerSetter(gl, location, units++),
    );
  }
  return setters;
}

/** `undefined` for a sampler. The name of WebGL's constant for a type gives its size and the call that sets it. */
function numericSetter(
  gl: Gl,
  location: WebGLUniformLocation,
  type: GLenum,
  arrayLength: number,
): UniformSetter | undefined {
  for (const name in gl) {
    const match = NUMERIC_TYPE.exec(name) as (string | undefined)[] | null;
    if (!match || gl[name as keyof Gl] !== type) continue;
    const [, float, unsigned, length = 1, matrix, columns, rows = columns] = match;
    const size = matrix ? +columns! * +rows! : +length;
    const calls = gl as unknown as UniformCalls;
    const call = `uniform${matrix ? `Matrix${matrix}` : size}${float ? 'f' : unsigned ? 'ui' : 'i'}v`;
    return matrix
      ? (value) => calls[call](location, false, numbersOf(value, size, arrayLength))
      : (value) => calls[call](location, numbersOf(value, size, arrayLength));
  }
}

/**
 * The numbers for a whole uniform, whose type has `size` of them. WebGL would ignore a wrong count, and fill only the
 * start of an array. Either leaves what another widget gave the uniform.
 */
function numbersOf(value: unknown, size: number, arrayLength: number): unknown[] {
  const numbers = Array.isArray(value) ? value : [value];
  const { length } = numbers;
  if (numbers.some((each) => typeof each === 'object' || each === undefined))
    throw new TypeError('It takes only numbers.');
  if (arrayLength ? length % size : length !== size)
    throw new TypeError(`The length of its type is ${size}, not ${length}.`);
  while (numbers.length < size * arrayLength) numbers.push(0);
  return numbers;
}

function samplerSetter(gl: Gl, location: WebGLUniformLocation, unit: number): UniformSetter {
  return (texture) => {
    if (!(texture instanceof WebGLTexture)) throw new TypeError('A sampler takes ShaderData.');
    gl.uniform1i(location, unit);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
  };
}
