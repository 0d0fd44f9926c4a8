import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { ROOT } from '../entries.mjs';
import { readEntries } from '../manifest/program.mjs';
import { chooseShortNames } from './choose.mjs';
import { findInternalNames, wordsIn } from './internal-names.mjs';

/** Stored formats, font atlases and what the build's scripts write are read by names that no type declares. */
const DATA_FOLDERS = ['test/fixtures', 'themes/fonts', 'components/build/script-tag'];

function wordsInData() {
  return DATA_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((file) => /-v\d.*json$|\d00\.json$|\.mjs$/.test(file))
      .flatMap((file) =>
        wordsIn(readFileSync(join(ROOT, folder, file), 'utf8').replace(/\/\*\*[^]*?\*\/|\/\/ .*/g, '')),
      ),
  );
}

function releasedMembers() {
  const released = readFileSync(join(ROOT, 'test/fixtures/public-api.txt'), 'utf8');
  return released.match(/^(member|<\S+> members) .*/gm).flatMap(wordsIn);
}

/** The kit's short names. Vite loads its own copy of this file, and finding them takes seconds. */
export function shortNames() {
  return (globalThis.enamelShortNames ??= findShortNames());
}

function findShortNames() {
  const { program, entries } = readEntries();
  const exported = entries.flatMap(({ exports }) => exports.map(({ symbol }) => symbol));
  return chooseShortNames(findInternalNames(program, exported, [...wordsInData(), ...releasedMembers()]));
}

/** By source text. The script tags are built twice. */
const transformed = new Map();

/** Shortens the names of internal properties, which an app's minifier cannot tell from public ones. */
export function shortenNames() {
  const mangleCache = shortNames();
  const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
  return {
    name: 'shorten-names',
    async transform(source, id) {
      if (id.includes('node_modules') || !id.endsWith('.ts')) return null;
      if (!transformed.has(source)) transformed.set(source, transform(source, { mangleProps, mangleCache }));
      return { code: (await transformed.get(source)).code, map: null };
    },
  };
}
