// As a namespace: Node loads twgl's CommonJS build, and cannot import its functions by name.
import * as twgl from 'twgl.js';
import { fragmentShader, vertexShader } from './quad-shaders.js';

/** Makes a program of the quad shaders current, with the textures that it reads. */
export type UseQuadProgram = (records: WebGLTexture, pages: WebGLTexture) => void;

/**
 * Returns `null`, and says why in the console, if the shaders do not compile. It waits for the link, since a frame has
 * nothing to show without it.
 */
export function buildQuadProgram(gl: WebGL2RenderingContext, plain: boolean): UseQuadProgram | null {
  const info = twgl.createProgramInfo(gl, [vertexShader, fragmentShader(plain)]);
  if (!info) return null;
  return (records, pages) => {
    gl.useProgram(info.program);
    twgl.setUniforms(info, { canvasSize: [gl.drawingBufferWidth, gl.drawingBufferHeight], records, pages });
  };
}
