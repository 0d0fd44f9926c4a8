import { findGlyph } from './atlas.mjs';
import { RANGES } from './ranges.mjs';

/** Kerning is baked for the characters of ordinary labels only, because it travels with the code. */
const KERNED = [...' abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ…'];
const PLAIN_GLYPHS = { liga: false, clig: false, calt: false };

/** Lists the kerned pairs, with those that share an amount and their second letters in one entry. */
function bakeKerning(font) {
  const width = (text) => font.layout(text, { ...PLAIN_GLYPHS }).advanceWidth;
  const entries = new Map();
  for (const left of KERNED) {
    const rightsByAmount = new Map();
    for (const right of KERNED) {
      const amount = width(left + right) - width(left) - width(right);
      if (amount !== 0) rightsByAmount.set(amount, (rightsByAmount.get(amount) ?? '') + right);
    }
    for (const [amount, rights] of rightsByAmount) {
      const key = `${rights} ${amount}`;
      entries.set(key, [(entries.get(key)?.[0] ?? '') + left, rights, amount]);
    }
  }
  // Similar entries compress better side by side.
  return [...entries.values()].sort((a, b) => (a[1] < b[1] ? -1 : a[1] > b[1] ? 1 : a[2] - b[2]));
}

/** The `FaceMetrics` of a fontkit font, as source text. Bold text is mostly numbers and short headings, and gets no kerning. */
export function bakeMetrics(font, weight) {
  return JSON.stringify({
    unitsPerEm: font.unitsPerEm,
    ascent: font.ascent,
    descent: Math.abs(font.descent),
    advances: RANGES.ascii.map((code) => findGlyph(font, code)?.advanceWidth ?? 0),
    kerning: weight === 400 ? bakeKerning(font) : [],
  });
}
