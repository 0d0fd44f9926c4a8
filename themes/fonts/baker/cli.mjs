#!/usr/bin/env node
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bakeAtlas } from './atlas.mjs';
import { bakeMetrics } from './metrics.mjs';
import { RANGES } from './ranges.mjs';
import { installTools, loadTools } from './tools.mjs';

const USAGE = `Usage: enamel-bake FONT --out FOLDER [--bold FONT] [--family NAME] [--ranges NAME,NAME]

Bakes a .ttf, .otf, .woff or .woff2 font into MSDF atlases. Pass the default export of FOLDER/font.js to defineFont().
Ranges: ${Object.keys(RANGES).join(', ')}`;

const dataUrl = (bytes) => JSON.stringify(`data:application/octet-stream;base64,${bytes.toString('base64')}`);

function readOptions() {
  const text = { type: 'string' };
  const options = { out: text, bold: text, family: text, ranges: text, help: { type: 'boolean' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (!values.help && (positionals.length !== 1 || !values.out))
    throw new Error(`give one font and --out.\n\n${USAGE}`);
  const ranges = values.ranges?.split(',').map((name) => name.trim()) ?? Object.keys(RANGES);
  const unknown = ranges.find((name) => !Object.hasOwn(RANGES, name));
  if (unknown !== undefined) throw new Error(`there is no range "${unknown}".\n\n${USAGE}`);
  return { ...values, regular: positionals[0], ranges };
}

/** Adds the face's files to `files`, and returns its entry in font.js. */
async function bakeFace(tools, { weight, bytes }, ranges, files) {
  const font = tools.fontkit.create(bytes);
  if (font.fonts) throw new Error('it is a collection. Extract one font from it');
  const atlases = [];
  for (const range of ranges) {
    const atlas = await bakeAtlas(tools, font, range);
    if (!atlas) continue;
    const name = `${range}-${weight}.js`;
    files.set(name, `export const metrics = ${atlas.json};\nexport const image = ${dataUrl(atlas.png)};\n`);
    atlases.push(`      { unicodeRange: '${atlas.unicodeRange}', load: () => import('./${name}') },\n`);
  }
  if (atlases.length === 0) throw new Error(`it has no glyphs in ${ranges.join(', ')}`);
  files.set(`file-${weight}.js`, `export default ${dataUrl(bytes)};\n`);
  const metrics = ranges.includes('ascii') ? `metrics: ${bakeMetrics(font)}, ` : '';
  const entry = `    { weight: ${weight}, ${metrics}load: () => import('./file-${weight}.js'), atlases: [\n${atlases.join('')}    ] },\n`;
  return { entry, family: font.familyName };
}

async function main() {
  const { help, regular, bold, family, out, ranges } = readOptions();
  if (help) return console.log(USAGE);
  const sources = [{ weight: 400, path: regular }, ...(bold ? [{ weight: 700, path: bold }] : [])];
  for (const source of sources) source.bytes = readFileSync(source.path);

  const tools = loadTools(installTools());
  const files = new Map();
  const faces = [];
  for (const source of sources) {
    try {
      faces.push(await bakeFace(tools, source, ranges, files));
    } catch (error) {
      throw new Error(`${source.path} cannot be baked: ${error.message}`, { cause: error });
    }
  }
  const name = JSON.stringify(family ?? faces[0].family);
  files.set(
    'font.js',
    `export default {\n  family: ${name},\n  faces: [\n${faces.map(({ entry }) => entry).join('')}  ],\n};\n`,
  );
  files.set(
    'font.d.ts',
    `declare const font: import('enamel-ui/core').FontDefinition;\nexport default font;\n`,
  );

  // Only now, so that a failure leaves an earlier result whole.
  mkdirSync(out, { recursive: true });
  for (const [file, content] of files) writeFileSync(join(out, file), content);
  console.log(`Wrote ${join(out, 'font.js')}. Pass it to defineFont(), and set --ui-font-family: ${name}`);
}

main().catch((error) => {
  console.error(`enamel-bake: ${error.message}`);
  process.exitCode = 1;
});
