import type { FontDefinition } from '../text/font-definition.js';
import { engine } from './engine.js';

/** Adds a baked font. It is drawn from its atlases wherever it comes first in a family list. */
export function defineFont(font: FontDefinition): void {
  if (typeof font?.family !== 'string' || !Array.isArray(font.faces)) {
    throw new TypeError('defineFont() takes the default export of a font.js that enamel-bake wrote');
  }
  engine().fonts.define(font);
}
