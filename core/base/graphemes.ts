import { singleton } from './singleton.js';

/** The index at which each character that a reader sees starts. An emoji sequence is one such character. */
export function graphemeStarts(text: string): number[] {
  return Array.from(singleton(Intl.Segmenter).segment(text), ({ index }) => index);
}
