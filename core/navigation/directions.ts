import type { Point } from '../base/rect.js';

export const VECTORS = {
  north: { x: 0, y: -1 },
  'north-east': { x: 1, y: -1 },
  east: { x: 1, y: 0 },
  'south-east': { x: 1, y: 1 },
  south: { x: 0, y: 1 },
  'south-west': { x: -1, y: 1 },
  west: { x: -1, y: 0 },
  'north-west': { x: -1, y: -1 },
} as const satisfies Record<string, Point>;

/** On the screen: east is right in any writing direction. */
export type Direction = keyof typeof VECTORS;
export const DIRECTIONS = Object.keys(VECTORS) as Direction[];

export function opposite(direction: Direction): Direction {
  return DIRECTIONS[(DIRECTIONS.indexOf(direction) + 4) % 8];
}

export function directionOf(x: number, y: number): Direction | undefined {
  return DIRECTIONS.find((name) => VECTORS[name].x === x && VECTORS[name].y === y);
}

export function checkDirection(direction: Direction): Direction {
  if (!DIRECTIONS.includes(direction))
    throw new TypeError(`"${direction}" is not a direction. Use one of: ${DIRECTIONS.join(', ')}`);
  return direction;
}
