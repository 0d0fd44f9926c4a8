import { fade, mix, rgb, toCss } from '../../base/color.js';
import { clamp } from '../../base/math.js';
import { type Four, QuadKind } from '../quads.js';
import type { Quad } from './quad.js';

type Context = CanvasRenderingContext2D;

/** A canvas blends its stops without premultiplying, so a gradient to a clear colour needs some between. */
const GRADIENT_STEPS = 16;
/** A cut corner that is moved inwards by one pixel gets shorter by this much. */
const CUT_SHRINK = 2 - Math.SQRT2;
/** Paths with coordinates far beyond this are dropped or misdrawn. */
const FAR = 2 ** 17;

function traceBox(context: Context, geometry: Four, radii: Four, shrink = 0): void {
  const [left, top, right, bottom] = geometry.map((edge, i) =>
    i < 2 ? Math.max(edge + shrink, -FAR) : Math.min(edge - shrink, FAR),
  );
  if (left >= right || top >= bottom) return;
  const corners = [
    [left, top, 1, 1],
    [right, top, -1, 1],
    [right, bottom, -1, -1],
    [left, bottom, 1, -1],
  ];
  context.moveTo(left, (top + bottom) / 2);
  corners.forEach(([x, y, inX, inY], i) => {
    const cut = radii[i] < 0;
    const size = Math.max(0, Math.abs(radii[i]) - shrink * (cut ? CUT_SHRINK : 1));
    const [centreX, centreY] = [x + inX * size, y + inY * size];
    const start = ((i + 2) * Math.PI) / 2;
    if (!cut) return context.arc(centreX, centreY, size, start, start + Math.PI / 2);
    for (const angle of [start, start + Math.PI / 2])
      context.lineTo(centreX + size * Math.cos(angle), centreY + size * Math.sin(angle));
  });
  context.closePath();
}

function gradientOf(context: Context, { geometry, details, color, amount }: Quad): CanvasGradient {
  const [left, top, right, bottom] = geometry;
  const [towardsX, towardsY] = [Math.sin(amount), -Math.cos(amount)];
  const reach = ((right - left) * Math.abs(towardsX) + (bottom - top) * Math.abs(towardsY)) / 2;
  const [x, y, dx, dy] = [(left + right) / 2, (top + bottom) / 2, towardsX * reach, towardsY * reach];
  const gradient = context.createLinearGradient(x - dx, y - dy, x + dx, y + dy);
  const [from, to] = [fade(color, details[3]), rgb(details[1], details[2])];
  for (let step = 0; step <= GRADIENT_STEPS; step++) {
    const along = step / GRADIENT_STEPS;
    // The ends take their hue from just inside, since a clear colour has none.
    const hue = mix(from, to, clamp(along, 1e-3, 1 - 1e-3));
    gradient.addColorStop(along, toCss({ ...hue, a: from.a + (to.a - from.a) * along }));
  }
  return gradient;
}

export function paintBox(context: Context, quad: Quad): void {
  const { kind, geometry, details, color, amount, bounds } = quad;
  const [radius] = details;
  context.fillStyle = kind === QuadKind.gradient ? gradientOf(context, quad) : toCss(color);
  if (kind === QuadKind.shadow) {
    // The box goes outside the clip, and only its shadow comes back.
    const away = Math.ceil(Math.min(geometry[2], FAR) - bounds.x) + 2;
    context.translate(-away, 0);
    Object.assign(context, {
      fillStyle: '#000',
      shadowColor: toCss(color),
      shadowBlur: amount,
      shadowOffsetX: away,
    });
  }
  traceBox(context, geometry, kind === QuadKind.gradient ? [radius, radius, radius, radius] : details);
  if (kind === QuadKind.border) traceBox(context, geometry, details, amount);
  context.fill('evenodd');
}

/** Strokes an arc, or lines that follow on from each other, as one path. */
export function paintStroke(context: Context, quads: readonly Quad[]): void {
  const { kind, geometry, details, color, amount } = quads[0];
  const [x0, y0, x1, y1] = geometry;
  Object.assign(context, {
    strokeStyle: toCss(color),
    lineWidth: amount,
    lineCap: 'round',
    lineJoin: 'round',
  });
  if (kind === QuadKind.arc) {
    const [middle, halfSweep, radius] = details;
    context.arc((x0 + x1) / 2, (y0 + y1) / 2, radius, middle - halfSweep, middle + halfSweep + 1e-4);
  } else {
    // The nudge keeps a line of no length, which is a dot.
    context.moveTo(x0 - 1e-3, y0);
    for (const { geometry } of quads) context.lineTo(geometry[2], geometry[3]);
  }
  context.stroke();
}
