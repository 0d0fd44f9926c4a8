import type { Move } from './controller.js';

/** The keys that move through any list, by their names. */
export const MOVES: ReadonlyMap<string, Move> = new Map([
  ['ArrowDown', 'next'],
  ['ArrowUp', 'previous'],
  ['PageDown', 'next-page'],
  ['PageUp', 'previous-page'],
  ['Home', 'first'],
  ['End', 'last'],
]);
