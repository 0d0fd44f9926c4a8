import { RANGES, TABULAR_ZERO, unicodeRange } from './ranges.mjs';

const SIZE = 32;
const RANGE = 4;
const PAGE_SIZE = 512;

export function findGlyph(font, code) {
  const digit = code - TABULAR_ZERO;
  if (!font.hasGlyphForCodePoint(digit >= 0 ? 0x30 + digit : code)) return undefined;
  return digit >= 0 ? font.layout(String(digit), ['tnum']).glyphs[0] : font.glyphForCodePoint(code);
}

/** The generator finds glyphs only by character, so the tabular digits need a font that gives them codes. */
function buildFont({ opentype }, font, glyphs) {
  const outlines = [...glyphs].map(([unicode, glyph]) => {
    const path = new opentype.Path();
    for (const { command, args } of glyph.path.commands) path[command](...args);
    return new opentype.Glyph({ name: `u${unicode}`, unicode, advanceWidth: glyph.advanceWidth || 1, path });
  });
  const missing = new opentype.Glyph({ name: '.notdef', advanceWidth: 1, path: new opentype.Path() });
  const built = new opentype.Font({
    familyName: 'Atlas',
    styleName: 'Regular',
    unitsPerEm: font.unitsPerEm,
    ascender: font.ascent,
    descender: -Math.abs(font.descent),
    glyphs: [missing, ...outlines],
  });
  return built.toArrayBuffer();
}

async function runGenerator({ generate }, fontFile, codes) {
  const options = {
    filename: 'atlas',
    outputType: 'json',
    charset: codes.map((code) => String.fromCharCode(code)),
    fontSize: SIZE,
    distanceRange: RANGE,
    textureSize: [PAGE_SIZE, PAGE_SIZE],
    smartSize: true,
  };
  // It logs a warning for every space, and has no quiet mode.
  const { log } = console;
  console.log = () => {};
  try {
    return await new Promise((resolve, reject) => {
      generate(fontFile, options, (error, textures, { data } = {}) =>
        error ? reject(error) : resolve({ textures, layout: JSON.parse(data) }),
      );
    });
  } finally {
    console.log = log;
  }
}

/** 52 levels a channel keep edges within 0.04 texels, and compress far better than 256. */
function compress({ PNG }, png) {
  const image = PNG.sync.read(png);
  image.data.forEach((level, i) => (image.data[i] = Math.round(level / 5) * 5));
  return PNG.sync.write(image, { colorType: 2, deflateStrategy: 0, filterType: 4 });
}

/** Bakes what a fontkit font has of one of `RANGES`. Returns `null` if that is nothing. */
export async function bakeAtlas(tools, font, rangeName) {
  const glyphs = new Map(
    RANGES[rangeName].map((code) => [code, findGlyph(font, code)]).filter(([, glyph]) => glyph),
  );
  if (![...glyphs.values()].some((glyph) => glyph.path.commands.length > 0)) return null;
  const built = buildFont(tools, font, glyphs);
  const { textures, layout } = await runGenerator(tools, Buffer.from(built), [...glyphs.keys()]);
  const outlines = tools.opentype.parse(built);
  if (textures.length > 1)
    throw new Error(`its ${rangeName} glyphs are too large for one ${PAGE_SIZE} px atlas`);

  const rows = layout.chars
    .sort((a, b) => a.id - b.id)
    .map(({ id, char, x, y, width, height }) => {
      // The generator rounds advances to whole texels, so they come from the font.
      const advance = Number((glyphs.get(id).advanceWidth / font.unitsPerEm).toFixed(5));
      // The offsets that it reports round halves the other way from those that it draws with.
      const { x1, y1 } = outlines.charToGlyph(char).getPath(0, 0, SIZE).getBoundingBox();
      const [left, top] = [x1, y1].map((edge) => -Math.round(-edge) - RANGE / 2);
      return JSON.stringify([id, advance, left, top, x, y, width, height]);
    });
  return {
    unicodeRange: unicodeRange([...glyphs.keys()].filter((code) => code < TABULAR_ZERO)),
    json: `{"size":${SIZE},"range":${RANGE},"glyphs":[\n${rows.join(',\n')}\n]}`,
    png: compress(tools, textures[0].texture),
  };
}
