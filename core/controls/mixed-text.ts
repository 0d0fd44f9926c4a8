import { phrase } from '../base/phrases.js';

/** The word that a control shows while it is `mixed`. */
export function mixedText(control: Element): string {
  return phrase(control, 'mixed', 'Mixed');
}
