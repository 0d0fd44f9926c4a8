// Remakes the atlases in inter/ from @fontsource/inter. Run it with `npm run fonts`.
import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { openSync } from 'fontkit';
import generateAtlas from 'msdf-bmfont-xml';
import opentype from 'opentype.js';
import { PNG } from 'pngjs';

const SIZE = 32;
const RANGE = 4;
const PAGE_SIZE = 512;
const TABULAR_ZERO = 0xe000;

const packageFile = (path) => createRequire(import.meta.url).resolve(`@fontsource/inter/${path}`);
const outputFile = (name) => new URL(`inter/${name}`, import.meta.url);
const span = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const codesOf = (text) => [...text].map((character) => character.codePointAt(0));

// Keep these in step with the patterns in inter.ts.
const atlases = [
  {
    name: 'ascii',
    subset: 'latin',
    codes: [...span(0x20, 0x7e), ...codesOf('…−'), ...span(TABULAR_ZERO, TABULAR_ZERO + 9)],
  },
  { name: 'latin', subset: 'latin', codes: [...span(0xa0, 0xff), ...codesOf('ıŒœ–—‘’‚“”„•′″‹›€™↑↓')] },
  { name: 'latin-ext', subset: 'latin-ext', codes: [...span(0x100, 0x17f), ...span(0x218, 0x21b)] },
];

function findGlyph(font, code) {
  if (code >= TABULAR_ZERO) return font.layout(String(code - TABULAR_ZERO), ['tnum']).glyphs[0];
  return font.hasGlyphForCodePoint(code) ? font.glyphForCodePoint(code) : undefined;
}

/** The generator finds glyphs only by character, so the tabular digits need a font that gives them codes. */
function buildFont(font, glyphs) {
  const outlines = [...glyphs].map(([unicode, glyph]) => {
    const path = new opentype.Path();
    for (const { command, args } of glyph.path.commands) path[command](...args);
    return new opentype.Glyph({ name: `u${unicode}`, unicode, advanceWidth: glyph.advanceWidth, path });
  });
  const missing = new opentype.Glyph({ name: '.notdef', advanceWidth: 1, path: new opentype.Path() });
  const built = new opentype.Font({
    familyName: 'Atlas',
    styleName: 'Regular',
    unitsPerEm: font.unitsPerEm,
    ascender: font.ascent,
    descender: font.descent,
    glyphs: [missing, ...outlines],
  });
  return Buffer.from(built.toArrayBuffer());
}

function generate(fontFile, codes) {
  const options = {
    filename: 'atlas',
    outputType: 'json',
    charset: codes.map((code) => String.fromCharCode(code)),
    fontSize: SIZE,
    distanceRange: RANGE,
    textureSize: [PAGE_SIZE, PAGE_SIZE],
    smartSize: true,
  };
  return new Promise((resolve, reject) => {
    generateAtlas(fontFile, options, (error, textures, { data } = {}) =>
      error ? reject(error) : resolve({ textures, layout: JSON.parse(data) }),
    );
  });
}

/** 52 levels a channel keep edges within 0.04 texels, and compress far better than 256. */
function compress(png) {
  const image = PNG.sync.read(png);
  image.data.forEach((level, i) => (image.data[i] = Math.round(level / 5) * 5));
  return PNG.sync.write(image, { colorType: 2, deflateStrategy: 0, filterType: 4 });
}

async function bake({ name, subset, codes }, weight) {
  const font = openSync(packageFile(`files/inter-${subset}-${weight}-normal.woff`));
  const glyphs = new Map(codes.map((code) => [code, findGlyph(font, code)]).filter(([, glyph]) => glyph));
  const { textures, layout } = await generate(buildFont(font, glyphs), [...glyphs.keys()]);
  if (textures.length > 1) throw new Error(`${name}-${weight} does not fit on one ${PAGE_SIZE} px page`);

  const rows = layout.chars
    .sort((a, b) => a.id - b.id)
    .map(({ id, xoffset, yoffset, x, y, width, height }) => {
      // The generator rounds advances to whole texels, so they come from the font.
      const advance = Number((glyphs.get(id).advanceWidth / font.unitsPerEm).toFixed(5));
      // Its top offset counts the padding downwards, from a base that includes it once more.
      const top = Math.round(yoffset - layout.common.base - RANGE / 2);
      return JSON.stringify([id, advance, xoffset, top, x, y, width, height]);
    });
  const json = `{"size":${SIZE},"range":${RANGE},"glyphs":[\n${rows.join(',\n')}\n]}\n`;
  writeFileSync(outputFile(`${name}-${weight}.json`), json);
  writeFileSync(outputFile(`${name}-${weight}.png`), compress(textures[0].texture));
}

for (const atlas of atlases) for (const weight of [400, 700]) await bake(atlas, weight);
copyFileSync(packageFile('LICENSE'), outputFile('LICENSE.txt'));
