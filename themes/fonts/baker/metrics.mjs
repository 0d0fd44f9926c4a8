import { findGlyph } from './atlas.mjs';
import { RANGES } from './ranges.mjs';

/** The `FaceMetrics` of a fontkit font, as source text. */
export function bakeMetrics(font) {
  return JSON.stringify({
    unitsPerEm: font.unitsPerEm,
    ascent: font.ascent,
    descent: Math.abs(font.descent),
    advances: RANGES.ascii.map((code) => findGlyph(font, code)?.advanceWidth ?? 0),
  });
}
