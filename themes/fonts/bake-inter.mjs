// Remakes everything in inter/ from @fontsource/inter. Run it with `npm run fonts`.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bakeAtlas } from './baker/atlas.mjs';
import { bakeMetrics } from './baker/metrics.mjs';
import { RANGES } from './baker/ranges.mjs';
import { installApart, loadTools } from './baker/tools.mjs';

/** The ranges that each of the package's files holds. */
const SUBSETS = {
  latin: ['ascii', 'latin'],
  'latin-ext': ['latin-a', 'latin-b', 'latin-additional'],
  vietnamese: ['vietnamese'],
  greek: ['greek'],
  cyrillic: ['cyrillic'],
  'cyrillic-ext': ['cyrillic-ext'],
};

const require = createRequire(import.meta.url);
const subsetRanges = require('@fontsource/inter/unicode.json');
const output = (name) => new URL(`inter/${name}`, import.meta.url);
const tools = loadTools(import.meta.url);

/** Bakes the atlases of one subset, and returns the source text of its two faces. */
async function bakeSubset(subset) {
  const ranges = SUBSETS[subset];
  let faces = '';
  for (const weight of [400, 700]) {
    const file = `@fontsource/inter/files/inter-${subset}-${weight}-normal`;
    const font = tools.fontkit.openSync(require.resolve(`${file}.woff`));
    const metrics = ranges.includes('ascii') ? `    metrics: ${bakeMetrics(font)},\n` : '';
    faces += `  {\n    weight: ${weight},\n    unicodeRange: '${subsetRanges[subset]}',\n${metrics}    load: () => import('${file}.woff2?inline'),\n    atlases: [\n`;
    for (const range of ranges) {
      const name = `${range}-${weight}`;
      const { json, png, unicodeRange } = await bakeAtlas(tools, font, range);
      writeFileSync(output(`${name}.json`), `${json}\n`);
      writeFileSync(output(`${name}.png`), png);
      writeFileSync(
        output(`${name}.ts`),
        `export { default as metrics } from './${name}.json';\nexport { default as image } from './${name}.png?inline';\n`,
      );
      faces += `      { unicodeRange: '${unicodeRange}', load: () => import('./${name}.js') },\n`;
    }
    faces += '    ],\n  },\n';
  }
  return faces;
}

async function writeFaces(file, name, subsets) {
  let faces = '';
  for (const subset of subsets) faces += await bakeSubset(subset);
  writeFileSync(
    output(file),
    `// Written by \`npm run fonts\`.
import type { FaceDefinition } from '../../../core/text/font-definition.js';

export const ${name}: readonly FaceDefinition[] = [\n${faces}];\n`,
  );
}

// Every page carries the first list in its code. The second loads with the first character that is not in it.
const [latin, ...others] = Object.keys(SUBSETS);
await writeFaces('index.ts', 'interFaces', [latin]);
await writeFaces('other-scripts.ts', 'faces', others);

// The font that widgets with DOM text carry in their code. It has only what decides the layout of ASCII text. That includes
// the hinting program, which the .woff lacks, and without which WebKit on Linux gives other advances.
const subsetFont = createRequire(installApart('enamel-subset', { 'subset-font': '2.9.0' }))('subset-font');
const regular = readFileSync(require.resolve('@fontsource/inter/files/inter-latin-400-normal.woff2'));
const options = {
  targetFormat: 'woff2',
  keepFeatures: ['kern'],
  dropTables: ['STAT', 'GDEF', 'GSUB'],
};
writeFileSync(
  output('inline.woff2'),
  await subsetFont(regular, String.fromCharCode(...RANGES.ascii), options),
);
copyFileSync(require.resolve('@fontsource/inter/LICENSE'), output('LICENSE.txt'));
