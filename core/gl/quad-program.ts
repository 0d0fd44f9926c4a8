import { fragmentShader, vertexShader } from './quad-shaders.js';

/** Makes a program of the quad shaders current, with the textures that it reads. */
export type UseQuadProgram = (records: WebGLTexture, pages: WebGLTexture) => void;

/**
 * Returns `null`, and says why in the console, if the shaders do not compile. It waits for the link, since a frame has
 * nothing to show without it.
 */
export function buildQuadProgram(gl: WebGL2RenderingContext, plain: boolean): UseQuadProgram | null {
  const program = gl.createProgram();
  const compile = (type: GLenum, source: string): WebGLShader => {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  };
  if (gl.isContextLost()) return null;
  const shaders = [
    compile(gl.VERTEX_SHADER, vertexShader),
    compile(gl.FRAGMENT_SHADER, fragmentShader(plain)),
  ];
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
    const logs = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(program)];
    if (!gl.isContextLost()) console.error(`Enamel: the quad shaders do not compile. ${logs.join('')}`);
    return null;
  }
  const canvasSize = gl.getUniformLocation(program, 'canvasSize');
  gl.useProgram(program);
  // `records` is on texture unit 0, as every sampler is until it is set.
  gl.uniform1i(gl.getUniformLocation(program, 'pages'), 1);
  return (records, pages) => {
    gl.useProgram(program);
    gl.uniform2f(canvasSize, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.activeTexture(gl.TEXTURE1);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, pages);
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D, records);
  };
}
