import { PAGE_SIZE } from './pages.js';
import { PAGE_STRIDE, QuadKind, TURNED } from './quads.js';

/** How many records lie in a row of the record texture. Each takes four texels. */
export const QUADS_PER_ROW = 256;

// Each corner fetches its quad's record (see quads.ts) by its vertex id. Instancing is six times slower on software renderers.
export const vertexShader = `#version 300 es
uniform highp sampler2D records;
uniform vec2 canvasSize;
out vec2 point;
flat out vec4 geometry, details, color;
flat out vec3 style;

vec4 unpack(float rgb, float alpha) {
  int hex = int(rgb);
  return vec4(vec3(hex >> 16, hex >> 8 & 255, hex & 255) / 255., 1.) * alpha;
}

void main() {
  int quad = gl_VertexID >> 2;
  ivec2 at = ivec2(quad % ${QUADS_PER_ROW} * 4, quad / ${QUADS_PER_ROW});
  geometry = texelFetch(records, at, 0);
  vec4 bounds = texelFetch(records, at + ivec2(1, 0), 0);
  details = texelFetch(records, at + ivec2(2, 0), 0);
  vec4 paint = texelFetch(records, at + ivec2(3, 0), 0);

  int code = int(paint.x), kind = code % ${TURNED};
  color = unpack(paint.y, paint.z);
  style = vec3(kind, code / ${PAGE_STRIDE}, paint.w);

  vec2 corner = mix(bounds.xy, bounds.zw, bvec2(gl_VertexID & 1, gl_VertexID & 2));
  gl_Position = vec4((corner / canvasSize * 2. - 1.) * vec2(1, -1), 0, 1);

  if (kind >= ${QuadKind.glyph}) {
    vec2 across = (corner - geometry.xy) / (geometry.zw - geometry.xy);
    if ((code & ${TURNED}) != 0) across = vec2(1. - across.y, across.x);
    point = mix(details.xy, details.zw, across);
  } else {
    point = corner - (geometry.xy + geometry.zw) / 2.;
    geometry.xy = (geometry.zw - geometry.xy) / 2.;
  }
  // Some drivers interpolate even flat values, which would lose the low bits of a packed colour.
  if (kind == ${QuadKind.gradient}) {
    geometry.z = details.x;
    color *= details.w;
    details = unpack(details.y, details.z);
  }
}`;

// For shapes, `point` is relative to the centre and `geometry.xy` is the half size.
// Software renderers pay for every branch, so there is also a `plain` form, for fills, borders and sprites alone.
export const fragmentShader = (plain: boolean): string => `#version 300 es
precision highp float;
uniform mediump sampler2DArray pages;
in vec2 point;
flat in vec4 geometry, details, color;
flat in vec3 style;
out vec4 pixel;

float boxDistance(vec4 radii, float shrink) {
  vec2 side = point.x < 0. ? radii.xw : radii.yz;
  float corner = point.y < 0. ? side.x : side.y;
  float radius = max(corner - shrink, 0.);
  vec2 edge = abs(point) - geometry.xy, beyond = edge + shrink + radius;
  float rounded = length(max(beyond, 0.)) + min(max(beyond.x, beyond.y), 0.) - radius;
  return corner < 0. ? max(rounded, (edge.x + edge.y - corner) * .7071 + shrink) : rounded;
}

float segmentDistance(vec2 from, vec2 to) {
  vec2 along = to - from, offset = point - from;
  return length(offset - along * clamp(dot(offset, along) / max(dot(along, along), 1e-6), 0., 1.));
}

float coverage(float outside) {
  return clamp(.5 - outside, 0., 1.);
}

void main() {
  int kind = int(style.x + .5);
  float amount = style.z;
  if (kind >= ${QuadKind.glyph}) {
    vec2 inside = clamp(point, details.xy + .5, details.zw - .5);
    vec4 texel = textureLod(pages, vec3(inside / ${PAGE_SIZE}., style.y), 0.);
    float median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
    pixel = color * (kind == ${QuadKind.glyph} ? vec4(coverage((.5 - median) * amount)) : texel);
  } else if (${plain}) {
    float outside = boxDistance(details, 0.);
    pixel = color * (coverage(outside) - (kind == ${QuadKind.border} ? coverage(outside + amount) : 0.));
  } else if (kind <= ${QuadKind.shadow}) {
    float outside = boxDistance(details, 0.);
    float alpha = coverage(outside);
    if (kind == ${QuadKind.border}) alpha -= coverage(boxDistance(details, amount));
    // A logistic curve is within 1% of the Gaussian edge that CSS shadows have.
    if (kind == ${QuadKind.shadow}) alpha = 1. / (1. + exp(clamp(outside * 3.404 / amount, -20., 20.)));
    pixel = color * max(alpha, 0.);
  } else if (kind == ${QuadKind.gradient}) {
    vec2 towards = vec2(sin(amount), -cos(amount));
    float along = clamp(.5 + .5 * dot(point, towards) / dot(geometry.xy, abs(towards)), 0., 1.);
    pixel = mix(color, details, along) * coverage(boxDistance(geometry.zzzz, 0.));
  } else if (kind == ${QuadKind.line}) {
    // At a joint, a pixel belongs to the nearer segment. A tie goes to the earlier one.
    vec2 end = geometry.xy;
    float own = segmentDistance(-end, end);
    bool theirs = details.x < 1e8 && segmentDistance(details.xy, -end) <= own + .01
      || details.z < 1e8 && segmentDistance(end, details.zw) < own - .01;
    pixel = theirs ? vec4(0) : color * coverage(own - amount / 2.);
  } else {
    // Turned and mirrored so that only one end of the arc is left to measure from.
    vec2 middle = vec2(cos(details.x), sin(details.x)), end = vec2(cos(details.y), sin(details.y));
    vec2 folded = vec2(dot(point, middle), abs(middle.x * point.y - middle.y * point.x));
    bool pastEnd = folded.x < end.x * length(folded);
    float away = pastEnd ? length(folded - end * details.z) : abs(length(folded) - details.z);
    pixel = color * coverage(away - amount / 2.);
  }
}`;
