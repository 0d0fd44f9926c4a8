import { Shader } from '../../core/index.js';
import { FAN, GAP } from './track.js';

/*
 * Each column of pixels finds its own samples, by a binary search and then the pyramid. So the script of a frame is the
 * same for any number of them. All lengths here are in device pixels.
 */

/** A line is measured in this many slices around a pixel. */
export const SLICES = 5;
/** Where more points than this overlap a column, only some are drawn, with the highest and lowest among them. */
export const MAX_POINTS = 48;

const LOOKUP = `uniform sampler2D xs, ys;
uniform vec4 across, down, shape, color;
uniform ivec4 ring;
#define START ring.x
#define COUNT ring.y
#define SIZE ring.z
#define PINNED (ring.w == 1)
const float NONE = 1e20;

bool known(float y) {
  return y < 1e19;
}

// The min keeps a compiler from adding the two halves first.
float toPixels(float high, float low, vec4 mapping) {
  return clamp((min(high - mapping.x, 1e38) + (low - mapping.y)) * mapping.z, -1e12, 1e12) + mapping.w;
}

int slotOf(int index) {
  return index + START - (index + START >= SIZE ? SIZE : 0);
}

float xIn(int slot) {
  return toPixels(valueAt(xs, 2 * slot), valueAt(xs, 2 * slot + 1), across);
}

float yIn(int slot) {
  float high = valueAt(ys, 2 * slot);
  if (high > ${(GAP / 2).toExponential()}) return NONE;
  float y = toPixels(high, valueAt(ys, 2 * slot + 1), down);
  return PINNED ? clamp(y, size.y * scale - down.w, down.w) : y;
}
`;

const SEARCH = `${LOOKUP}
int firstBetween(float x, int low, int high) {
  while (low < high) {
    int middle = (low + high) >> 1;
    if (xIn(slotOf(middle)) < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

int firstAfter(float x, int low) {
  int reach = 1;
  for (; low + reach <= COUNT && xIn(slotOf(low + reach - 1)) < x; reach *= 4) low += reach;
  return firstBetween(x, low, min(low + reach - 1, COUNT));
}

vec2 range;
ivec2 peaks;

// Sets range to the top and bottom of some samples, and peaks to their slots. With only gaps, the top is the greater.
void findRange(int from, int to) {
  range = vec2(NONE, -NONE);
  for (int part = 0; part < 2; part++) {
    int a = max(from + START - part * SIZE, 0), b = min(to + START - part * SIZE, SIZE);
    int level = 0, count = SIZE;
    while (a < b) {
      if (a % ${FAN} == 0 && b % ${FAN} == 0) {
        a /= ${FAN};
        b /= ${FAN};
        level += 2 * count;
        count /= ${FAN};
        continue;
      }
      int at = a % ${FAN} != 0 ? a++ : --b;
      ivec2 slots = level == 0 ? ivec2(at) : ivec2(valueAt(ys, level + 2 * at + 1), valueAt(ys, level + 2 * at));
      if (slots.x < 0) continue;
      float top = yIn(slots.x), bottom = level == 0 ? top : yIn(slots.y);
      if (top < range.x) { range.x = top; peaks.x = slots.x; }
      if (known(bottom) && bottom > range.y) { range.y = bottom; peaks.y = slots.y; }
    }
  }
}
`;

/** A slice is its samples' middle x, their top and bottom, and where the line leaves it. */
const lineInterface = (way: 'in' | 'out'): string => `
uniform vec2 fill;
flat ${way} vec4 slices[${SLICES}];
flat ${way} vec2 entry, filled;
#define RADIUS shape.x
#define DOT shape.y
#define SLICE shape.z
#define STEPS (shape.w == 1.)
`;

/** Lines, steps and areas. `fill` is the baseline and the area's opacity. */
export const lineShader = new Shader(
  `uniform vec4 shape, color;${lineInterface('in')}
vec2 pixel;

float toSegment(vec2 from, vec2 to) {
  vec2 along = to - from, offset = pixel - from;
  return length(offset - along * clamp(dot(offset, along) / max(dot(along, along), 1e-6), 0., 1.));
}

vec4 paint(vec2 point) {
  pixel = point * scale;
  vec2 from = entry;
  float away = 1e9;
  for (int i = 0; i < ${SLICES}; i++) {
    vec4 slice = slices[i];
    vec2 to = vec2(from.x + SLICE, slice.w);
    bool enters = from.y < 1e19, leaves = to.y < 1e19;
    if (slice.y <= slice.z) {
      float alone = !enters && !leaves && slice.y == slice.z ? DOT - RADIUS : 0.;
      away = min(away, toSegment(slice.xy, slice.xz) - alone);
      if (enters) away = min(away, toSegment(from, vec2(slice.x, clamp(from.y, slice.y, slice.z))));
      if (leaves) away = min(away, toSegment(to, vec2(slice.x, clamp(to.y, slice.y, slice.z))));
    } else if (enters && leaves) away = min(away, toSegment(from, to));
    from = to;
  }
  float line = clamp(RADIUS + .5 - away, 0., 1.);
  float area = fill.y * clamp(min(pixel.y - filled.x, filled.y - pixel.y) + .5, 0., 1.);
  return vec4(color.rgb, color.a * (line + area - line * area));
}`,
  {
    columns: `${SEARCH}${lineInterface('out')}
uniform bool hasBreaks;

float near(float y) {
  return known(y) ? clamp(y, -1e5, 1e5) : y;
}

// Where the line is at x, which lies before the sample with this index.
float crossing(float x, int index) {
  if (index == 0 || index == COUNT) return NONE;
  int before = slotOf(index - 1), after = slotOf(index);
  if (hasBreaks && valueAt(xs, 2 * SIZE + after) > 0.) return NONE;
  float from = yIn(before), to = yIn(after), start = xIn(before);
  if (STEPS || !known(from)) return near(from);
  return known(to) ? near(mix(from, to, (x - start) / (xIn(after) - start))) : NONE;
}

vec2 widen(vec2 span, float y) {
  return known(y) ? vec2(min(span.x, y), max(span.y, y)) : span;
}

vec2 column(float x) {
  float left = (floor(x * scale / SLICE) - ${SLICES >> 1}.) * SLICE;
  int first = firstBetween(left, 0, COUNT);
  float enters = crossing(left, first);
  entry = vec2(left, enters);
  filled = vec2(1e9, -1e9);
  vec2 span = widen(vec2(NONE, -NONE), enters);
  for (int i = 0; i < ${SLICES}; i++) {
    left += SLICE;
    int next = firstAfter(left, first);
    float leaves = crossing(left, next), middle = 0.;
    findRange(first, next);
    bool through = known(enters) && known(leaves), inside = range.x <= range.y;
    // A smooth run of samples is drawn as the straight line that it nearly is.
    if (through && !STEPS && next - first > 1 && range.x >= min(enters, leaves) && range.y <= max(enters, leaves))
      inside = false;
    vec2 own = vec2(1, 0);
    if (inside) {
      middle = (xIn(slotOf(first)) + xIn(slotOf(next - 1))) / 2.;
      own = vec2(near(range.x), near(range.y));
      if (STEPS) own = widen(own, enters);
      span = widen(widen(span, own.x), own.y);
    }
    if (i == ${SLICES >> 1} && fill.y > 0. && (inside || through)) {
      filled = widen(inside ? own : vec2(enters + leaves) / 2., fill.x);
      span = widen(span, fill.x);
    }
    slices[i] = vec4(middle, own, leaves);
    span = widen(span, leaves);
    first = next;
    enters = leaves;
  }
  return span.x > span.y ? vec2(0) : (span + vec2(-1, 1) * (DOT + 1.)) / scale;
}`,
  },
);

/** `shape.x` is the radius. */
export const pointShader = new Shader(
  `${LOOKUP}
flat in ivec2 run;
flat in vec4 extremes;

vec4 paint(vec2 point) {
  vec2 pixel = point * scale;
  float away = min(distance(pixel, extremes.xy), distance(pixel, extremes.zw));
  // Whole multiples of a power of two, so that the columns of one point agree to draw it.
  int stride = 1;
  while (stride * ${MAX_POINTS} < run.y - run.x) stride *= 2;
  for (int i = (run.x + START + stride - 1) / stride * stride - START; i < run.y; i += stride) {
    float below = yIn(slotOf(i)) - pixel.y;
    if (abs(below) < away) away = min(away, length(vec2(xIn(slotOf(i)) - pixel.x, below)));
  }
  return vec4(color.rgb, color.a * clamp(shape.x + .5 - away, 0., 1.));
}`,
  {
    columns: `${SEARCH}
flat out ivec2 run;
flat out vec4 extremes;

vec2 column(float x) {
  float reach = shape.x + .5;
  int first = firstBetween(x * scale - reach, 0, COUNT);
  run = ivec2(first, firstAfter(x * scale + reach, first));
  findRange(run.x, run.y);
  if (range.x > range.y) return vec2(0);
  extremes = vec4(xIn(peaks.x), range.x, xIn(peaks.y), range.y);
  return (range + vec2(-reach, reach)) / scale;
}`,
  },
);

/** How much of the room between samples their bars take. */
export const BAR_SHARE = 0.8;
/** A thinner bar is drawn as one column. */
export const THIN_BAR = 1.5;

/** `shape` is the baseline, the series' place among the bars of a sample, their number, and the most room that they get. */
export const barShader = new Shader('uniform vec4 color; vec4 paint(vec2 point) { return color; }', {
  columns: `${SEARCH}
vec2 column(float x) {
  x *= scale;
  int first = firstBetween(x - .5, 0, COUNT), next = firstAfter(x + .5, first), own = first;
  if (own == COUNT || (own > 0 && x - xIn(slotOf(own - 1)) < xIn(slotOf(own)) - x)) own--;
  float middle = xIn(slotOf(own)), room = shape.w;
  if (own > 0) room = min(room, middle - xIn(slotOf(own - 1)));
  if (own + 1 < COUNT) room = min(room, xIn(slotOf(own + 1)) - middle);
  float width = room * ${BAR_SHARE} / shape.z, left = middle + width * (shape.y - shape.z / 2.);
  if (width >= ${THIN_BAR}) {
    first = own;
    next = x >= left && x < left + width ? own + 1 : own;
  }
  findRange(first, next);
  if (range.x > range.y) return vec2(0);
  vec2 bar = round(vec2(min(range.x, shape.x), max(range.y, shape.x)));
  // Just inside whole pixels, since a span is rounded outwards.
  return (vec2(min(bar.x, bar.y - 1.), bar.y) + vec2(.1, -.1)) / scale;
}`,
});
