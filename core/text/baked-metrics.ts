import type { FaceMetrics } from './font-definition.js';

/** Atlases keep the tabular forms of 0 to 9 from this private-use code on. */
export const TABULAR_ZERO = 0xe000;

/** The characters whose advances follow those of ASCII in `FaceMetrics`. */
const AFTER_ASCII = '…−\ue000\ue001\ue002\ue003\ue004\ue005\ue006\ue007\ue008\ue009';

/** An accent does not widen its letter, so "é" is set as "e" is. */
function baseLetter(code: number): string {
  return String.fromCharCode(code).normalize('NFD')[0];
}

/** In ems. It is `undefined` for a character that `metrics` do not list. */
export function bakedAdvance({ advances, unitsPerEm }: FaceMetrics, code: number): number | undefined {
  const letter = baseLetter(code);
  const index = letter <= '~' ? letter.charCodeAt(0) - 0x20 : 95 + AFTER_ASCII.indexOf(letter);
  const isListed = letter <= '~' || AFTER_ASCII.includes(letter);
  return (isListed && advances[index] / unitsPerEm) || undefined;
}
