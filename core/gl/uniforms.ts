/** Gives one uniform of the current program a value. It throws if WebGL refuses that kind of value. */
export type UniformSetter = (value: number | ArrayLike<number> | WebGLTexture) => void;

type Gl = WebGL2RenderingContext;
type UniformCall = (location: WebGLUniformLocation, ...args: unknown[]) => void;

/** WebGL's names of GLSL's numeric types, such as `INT_VEC3` or `FLOAT_MAT2x4`. */
const NUMERIC_TYPE = /^(FLOAT|INT|UNSIGNED_INT|BOOL)(?:_VEC(\d)|_MAT(\d(?:x\d)?))?$/;
const SUFFIXES: Readonly<Record<string, string>> = { FLOAT: 'f', INT: 'i', UNSIGNED_INT: 'ui', BOOL: 'i' };

/** A setter for each uniform that a linked program uses. An array goes by its name with no `[0]`. */
export function uniformSettersOf(gl: Gl, program: WebGLProgram): Map<string, UniformSetter> {
  const setters = new Map<string, UniformSetter>();
  let units = 0;
  for (let i = 0; i < (gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number); i++) {
    const info = gl.getActiveUniform(program, i)!;
    const location = gl.getUniformLocation(program, info.name);
    // The members of a uniform block have no location.
    if (!location) continue;
    const setter = numericSetter(gl, location, info) ?? samplerSetter(gl, location, units++);
    setters.set(info.name.replace(/\[0\]$/, ''), setter);
  }
  return setters;
}

function numericSetter(gl: Gl, location: WebGLUniformLocation, info: WebGLActiveInfo): UniformSetter | null {
  const typeName = Object.keys(WebGL2RenderingContext).find(
    (name) => NUMERIC_TYPE.test(name) && gl[name as keyof Gl] === info.type,
  );
  if (!typeName) return null;
  const [, scalar, length, matrix] = NUMERIC_TYPE.exec(typeName)! as (string | undefined)[];
  const calls = gl as unknown as Record<string, UniformCall>;
  if (matrix) {
    const call = `uniformMatrix${matrix}fv`;
    return (value) => calls[call](location, false, value);
  }
  const takesList = length !== undefined || info.name.endsWith('[0]');
  const call = `uniform${length ?? 1}${SUFFIXES[scalar!]}${takesList ? 'v' : ''}`;
  return (value) => calls[call](location, value);
}

function samplerSetter(gl: Gl, location: WebGLUniformLocation, unit: number): UniformSetter {
  return (texture) => {
    if (!(texture instanceof WebGLTexture)) throw new TypeError('A sampler takes ShaderData.');
    gl.uniform1i(location, unit);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
  };
}
