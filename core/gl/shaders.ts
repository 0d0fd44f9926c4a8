import { PAGE_SIZE } from './pages.js';
import { PAGE_STRIDE, QuadKind, TURNED } from './quads.js';

export const QUADS_PER_ROW = 256;

// Quads fetch their record by vertex id: instancing is six times slower on software renderers.
export const vertexShader = `#version 300 es
uniform highp sampler2D records;
uniform vec2 canvasSize;
out vec2 point;
flat out vec4 geometry, details, color;
flat out vec3 style;

void main() {
  int quad = gl_VertexID >> 2;
  ivec2 at = ivec2(quad % ${QUADS_PER_ROW} * 4, quad / ${QUADS_PER_ROW});
  geometry = texelFetch(records, at, 0);
  vec4 bounds = texelFetch(records, at + ivec2(1, 0), 0);
  details = texelFetch(records, at + ivec2(2, 0), 0);
  vec4 paint = texelFetch(records, at + ivec2(3, 0), 0);

  int code = int(paint.x), hex = int(paint.y), kind = code % ${TURNED};
  color = vec4(vec3(hex >> 16, hex >> 8 & 255, hex & 255) / 255., 1.) * paint.z;
  style = vec3(kind, code / ${PAGE_STRIDE}, paint.w);

  vec2 corner = mix(bounds.xy, bounds.zw, bvec2(gl_VertexID & 1, gl_VertexID & 2));
  gl_Position = vec4((corner / canvasSize * 2. - 1.) * vec2(1, -1), 0, 1);

  if (kind >= ${QuadKind.glyph}) {
    vec2 across = (corner - geometry.xy) / (geometry.zw - geometry.xy);
    if ((code & ${TURNED}) != 0) across = vec2(1. - across.y, across.x);
    point = mix(details.xy, details.zw, across) / ${PAGE_SIZE}.;
  } else {
    point = corner - (geometry.xy + geometry.zw) / 2.;
    geometry.xy = (geometry.zw - geometry.xy) / 2.;
  }
}`;

// For shapes, `point` is relative to the centre and `geometry.xy` is the half size.
export const fragmentShader = `#version 300 es
precision highp float;
uniform mediump sampler2DArray pages;
in vec2 point;
flat in vec4 geometry, details, color;
flat in vec3 style;
out vec4 pixel;

float boxDistance(vec2 halfSize, float shrink) {
  vec2 side = point.x < 0. ? details.xw : details.yz;
  float radius = max((point.y < 0. ? side.x : side.y) - shrink, 0.);
  vec2 beyond = abs(point) - halfSize + shrink + radius;
  return length(max(beyond, 0.)) + min(max(beyond.x, beyond.y), 0.) - radius;
}

float coverage(float outside) {
  return clamp(.5 - outside, 0., 1.);
}

void main() {
  int kind = int(style.x);
  float amount = style.z;
  if (kind >= ${QuadKind.glyph}) {
    vec4 texel = textureLod(pages, vec3(point, style.y), 0.);
    float median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
    pixel = color * (kind == ${QuadKind.glyph} ? vec4(coverage((.5 - median) * amount)) : texel);
  } else if (kind == ${QuadKind.line}) {
    vec2 end = geometry.xy;
    float along = clamp(dot(point, end) / max(dot(end, end), 1e-6), -1., 1.);
    pixel = color * coverage(length(point - end * along) - amount / 2.);
  } else {
    float outside = boxDistance(geometry.xy, 0.);
    float alpha = coverage(outside);
    if (kind == ${QuadKind.border}) alpha -= coverage(boxDistance(geometry.xy, amount));
    // A logistic curve is within 1% of the Gaussian edge that CSS shadows have.
    if (kind == ${QuadKind.shadow}) alpha = 1. / (1. + exp(clamp(outside * 3.404 / amount, -20., 20.)));
    pixel = color * max(alpha, 0.);
  }
}`;
