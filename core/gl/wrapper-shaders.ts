// The GLSL that goes before and after an author's `paint` and `column`.
import type { Gpu } from './gpu.js';
import { valueAtSource } from './shader-data.js';

/** The uniform that places a quad, in device pixels: its corners, the pixels that it may touch, and the canvas's size with the scale. */
export const PLACEMENT = 'enamel_frame';

export const prelude = (gpu: Gpu): string => `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
uniform vec4 ${PLACEMENT}[3];
vec2 size;
float scale;
${valueAtSource(gpu)}
#line 1
`;
const SET_UP = `
  vec4 box = ${PLACEMENT}[0], bounds = ${PLACEMENT}[1];
  vec2 canvas = ${PLACEMENT}[2].xy;
  scale = ${PLACEMENT}[2].z;
  size = (box.zw - box.xy) / scale;`;
const SET_POSITION = 'gl_Position = vec4((corner / canvas * 2. - 1.) * vec2(1, -1), 0, 1);';

export const WHOLE_BOX = `void main() {${SET_UP}
  vec2 corner = mix(bounds.xy, bounds.zw, bvec2(gl_VertexID & 1, gl_VertexID & 2));
  ${SET_POSITION}
}`;
// A column is one thin triangle, which holds the centres of its pixels and no others.
export const COLUMNS = `void main() {${SET_UP}
  float left = bounds.x + float(gl_VertexID / 3);
  int tip = gl_VertexID % 3;
  vec2 span = column((left + .5 - box.x) / scale) * scale + box.y;
  span = clamp(vec2(floor(span.x), ceil(span.y)), bounds.y, bounds.w);
  vec2 corner = tip == 2 ? vec2(left + .5, max(span.x, span.y)) : vec2(left + float(tip), span.x);
  ${SET_POSITION}
}`;
export const PIXELS = `out vec4 enamel_pixel;
void main() {${SET_UP}
  vec4 straight = clamp(paint((vec2(gl_FragCoord.x, canvas.y - gl_FragCoord.y) - box.xy) / scale), 0., 1.);
  enamel_pixel = vec4(straight.rgb, 1) * straight.a;
}`;
