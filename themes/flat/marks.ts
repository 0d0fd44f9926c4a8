import { type Color, fade, mix } from '../../core/base/color.js';
import { inset, type Point, type Rect } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { Mark, ToggleState } from '../../core/draw/parts.js';
import { accentFill, dimmed, emphasis } from './state.js';

/** Strokes, each as x and y pairs in a square from -1 to 1. */
const STROKES: Record<Mark, number[][]> = {
  'chevron-up': [[-0.55, 0.27, 0, -0.27, 0.55, 0.27]],
  'chevron-down': [[-0.55, -0.27, 0, 0.27, 0.55, -0.27]],
  'chevron-left': [[0.27, -0.55, -0.27, 0, 0.27, 0.55]],
  'chevron-right': [[-0.27, -0.55, 0.27, 0, -0.27, 0.55]],
  check: [[-0.55, 0.05, -0.17, 0.43, 0.55, -0.38]],
  cross: [
    [-0.48, -0.48, 0.48, 0.48],
    [-0.48, 0.48, 0.48, -0.48],
  ],
  plus: [
    [-0.55, 0, 0.55, 0],
    [0, -0.55, 0, 0.55],
  ],
  minus: [[-0.55, 0, 0.55, 0]],
};

/** The largest square in the middle of `rect`. */
export function squareIn(rect: Rect): Rect {
  const { x, y, width, height } = rect;
  if (width === height) return rect;
  const side = Math.min(width, height);
  return { x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side };
}

function stroke(draw: Draw, square: Rect, pairs: readonly number[], size: number, color: Color): void {
  if (!(color.a > 0)) return;
  const half = square.width / 2;
  const points: Point[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    points.push({
      x: square.x + half + pairs[i] * half * size,
      y: square.y + half + pairs[i + 1] * half * size,
    });
  }
  const width = Math.max(1, Math.round((square.width / 9) * draw.scale)) / draw.scale;
  if (points.length === 2) draw.line(points[0], points[1], width, color);
  else draw.polyline(points, width, color);
}

export function mark(draw: Draw, rect: Rect, name: Mark): void {
  for (const pairs of STROKES[name]) stroke(draw, squareIn(rect), pairs, 1, draw.textColor);
}

/** Returns the colour for the mark on it. */
function toggleBox(draw: Draw, square: Rect, radius: number, amount: number): Color {
  const { colors, sizes } = draw;
  const lift = emphasis(draw);
  draw.roundedBox(square, radius, dimmed(draw, colors.control));
  if (lift > 0) draw.roundedBox(square, radius, fade(colors.text, 0.05 * lift));
  if (amount < 1)
    draw.border(
      square,
      radius,
      Math.max(1, sizes.borderWidth),
      fade(dimmed(draw, colors.outline), 1 - amount),
    );
  if (amount > 0) draw.roundedBox(square, radius, fade(accentFill(draw, lift), amount));
  return fade(draw.disabled ? colors.disabledText : colors.onAccent, amount);
}

export function checkBox(draw: Draw, rect: Rect, { mixed, amount }: ToggleState): void {
  const square = squareIn(rect);
  // Never so round that it looks like a radio box.
  const ink = toggleBox(draw, square, Math.min(draw.radiusOf(square), square.width / 4), amount);
  stroke(draw, square, STROKES[mixed ? 'minus' : 'check'][0], 0.83 * amount, ink);
}

export function radioBox(draw: Draw, rect: Rect, { amount }: ToggleState): void {
  const square = squareIn(rect);
  const half = square.width / 2;
  const ink = toggleBox(draw, square, half, amount);
  draw.circle({ x: square.x + half, y: square.y + half }, half * 0.4 * amount, ink);
}

/** Where a switch's knob is on its way. */
export function knobOf(draw: Draw, rect: Rect, amount: number): Rect {
  const x = rect.x + (rect.width - rect.height) * (draw.rtl ? 1 - amount : amount);
  return inset({ ...rect, x, width: rect.height }, Math.round(rect.height / 6));
}

export function switchBox(draw: Draw, rect: Rect, { amount, mixed }: ToggleState): void {
  const radius = draw.radiusOf(rect) > 0 ? rect.height / 2 : 0;
  const lit = mixed ? 1 : amount;
  const ink = toggleBox(draw, rect, radius, lit);
  const color = mix(dimmed(draw, draw.colors.outline), ink, lit);
  draw.roundedBox(knobOf(draw, rect, amount), radius, color);
}
