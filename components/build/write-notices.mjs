// Gathers the licences of what is built into dist/, so that they travel with a copy of that folder.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const dependenciesIn = (folder) =>
  Object.keys(JSON.parse(readFileSync(`${folder}/package.json`)).dependencies ?? {});
/** The packages that find a plot's ticks have dependencies of their own. */
const withOwn = (name) => [
  name,
  ...(name.startsWith('d3-') ? dependenciesIn(`node_modules/${name}`).flatMap(withOwn) : []),
];
const licenceOf = (name) =>
  `node_modules/${name}/${readdirSync(`node_modules/${name}`).find((file) => /^licen[sc]e/i.test(file))}`;
const licences = [
  ['Enamel', 'LICENSE'],
  ['The Inter font', 'themes/fonts/inter/LICENSE.txt'],
  ...[...new Set(dependenciesIn('.').flatMap(withOwn)), 'jsonc-parser'].map((name) => [
    name,
    licenceOf(name),
  ]),
];
writeFileSync(
  'dist/LICENSES.txt',
  licences.map(([name, file]) => `== ${name} ==\n\n${readFileSync(file, 'utf8')}`).join('\n\n'),
);
