import { defineFont } from '../../core/text/fonts.js';
import type { AtlasMetrics, AtlasSource } from '../../core/text/msdf-face.js';
import { DEFAULT_FONT_FAMILY } from '../../core/tokens/tokens.js';

// Font files travel as lazy script chunks, which every bundler handles with no asset path to configure.
type LoadAtlas = () => Promise<{ metrics: AtlasMetrics; image: string }>;
type LoadFile = () => Promise<{ default: string }>;

// Keep these in step with the ranges in bake.mjs.
const ASCII = /[ -~…−]/;
const LATIN = /[\u00a0-ÿıŒœ–—‘’‚“”„•′″‹›€™↑↓]/;
const LATIN_EXTENDED = /[Ā-ſȘ-ț]/;

const LATIN_FILE_RANGE =
  'U+0-FF,U+131,U+152-153,U+2BB-2BC,U+2C6,U+2DA,U+2DC,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212';
const EXTENDED_FILE_RANGE = 'U+100-130,U+132-151,U+154-2BA,U+1E00-1EFF';

function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (character) => character.charCodeAt(0));
}

/** The same font for the DOM, so that real text has the width of the drawn text. It loads once. */
function webFont(weight: string, unicodeRange: string, loadFile: LoadFile): () => Promise<void> {
  let added: Promise<void> | undefined;
  const add = async (): Promise<void> => {
    const bytes = decodeDataUrl((await loadFile()).default);
    document.fonts.add(await new FontFace(DEFAULT_FONT_FAMILY, bytes, { weight, unicodeRange }).load());
  };
  return () => (added ??= add());
}

function atlas(covers: RegExp, loadWebFont: () => Promise<void>, loadAtlas: LoadAtlas): AtlasSource {
  return {
    covers,
    async load() {
      const [{ metrics, image }] = await Promise.all([loadAtlas(), loadWebFont()]);
      return { metrics, image: new Blob([decodeDataUrl(image)], { type: 'image/png' }) };
    },
  };
}

export function defineInter(): void {
  const regular = webFont(
    '400',
    LATIN_FILE_RANGE,
    () => import('@fontsource/inter/files/inter-latin-400-normal.woff2?inline'),
  );
  const bold = webFont(
    '700',
    LATIN_FILE_RANGE,
    () => import('@fontsource/inter/files/inter-latin-700-normal.woff2?inline'),
  );
  const regularExtended = webFont(
    '400',
    EXTENDED_FILE_RANGE,
    () => import('@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline'),
  );
  const boldExtended = webFont(
    '700',
    EXTENDED_FILE_RANGE,
    () => import('@fontsource/inter/files/inter-latin-ext-700-normal.woff2?inline'),
  );
  defineFont(DEFAULT_FONT_FAMILY, {
    regular: [
      atlas(ASCII, regular, () => import('./inter/ascii-400.js')),
      atlas(LATIN, regular, () => import('./inter/latin-400.js')),
      atlas(LATIN_EXTENDED, regularExtended, () => import('./inter/latin-ext-400.js')),
    ],
    bold: [
      atlas(ASCII, bold, () => import('./inter/ascii-700.js')),
      atlas(LATIN, bold, () => import('./inter/latin-700.js')),
      atlas(LATIN_EXTENDED, boldExtended, () => import('./inter/latin-ext-700.js')),
    ],
  });
}
