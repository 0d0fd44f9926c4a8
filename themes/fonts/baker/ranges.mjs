const span = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const codesOf = (text) => [...text].map((character) => character.codePointAt(0));

/** Atlases keep the tabular forms of 0 to 9 from this private-use code on. */
export const TABULAR_ZERO = 0xe000;

/** One atlas each, so that a page loads only the scripts that it shows. Marks that combine are left to the browser. */
export const RANGES = {
  ascii: [...span(0x20, 0x7e), ...codesOf('…−'), ...span(TABULAR_ZERO, TABULAR_ZERO + 9)],
  latin: [...span(0xa0, 0xac), ...span(0xae, 0xff), ...codesOf('ıŒœ–—‘’‚“”„•′″‹›€™↑↓')],
  'latin-a': [...span(0x100, 0x17f), ...span(0x218, 0x21b)].filter((code) => !codesOf('ıŒœ').includes(code)),
  'latin-b': [...span(0x180, 0x217), ...span(0x21c, 0x24f), 0x259].filter(
    (code) => !codesOf('ƠơƯư').includes(code),
  ),
  'latin-additional': span(0x1e00, 0x1e9f),
  vietnamese: [...span(0x1ea0, 0x1ef9), ...codesOf('ƠơƯư₫')],
  greek: span(0x384, 0x3ce),
  cyrillic: [...span(0x400, 0x45f), ...codesOf('ҐґҰұ№')],
  'cyrillic-ext': [...span(0x492, 0x4af), ...span(0x4b2, 0x4ff), ...codesOf('₴')],
};

/** Writes codes as a CSS `unicode-range`. */
export function unicodeRange(codes) {
  const runs = [];
  for (const code of codes.toSorted((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === code - 1) runs.at(-1)[1] = code;
    else runs.push([code, code]);
  }
  return runs.map((run) => `U+${[...new Set(run)].map((code) => code.toString(16)).join('-')}`).join(',');
}
