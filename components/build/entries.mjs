import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const packageJson = JSON.parse(readFileSync(join(ROOT, 'package.json')));

/** The names of the folders in one of the project's folders. */
const foldersIn = (path) =>
  readdirSync(join(ROOT, path), { withFileTypes: true })
    .filter((each) => each.isDirectory())
    .map(({ name }) => name)
    .sort();

export const widgetNames = () => foldersIn('components/widgets');

/** The name of the widget folder that a file is in, given its path from the project's root. */
export const widgetOf = (path) => /^components\/widgets\/([^/]+)\//.exec(path)?.[1];

/** The `exports` of package.json that are code, with each `*` filled in. `source` is missing for those that are generated. */
export function packageEntries() {
  return Object.entries(packageJson.exports).flatMap(([path, { types, default: built }]) => {
    if (!built?.startsWith('./dist/modules/')) return [];
    const source = /^\.\/dist\/types\/(.+\/.+)\.d\.ts$/.exec(types)?.[1].concat('.ts');
    const [folder, file] = source?.split('*/') ?? [];
    const names = path.includes('*')
      ? foldersIn(folder).filter((name) => readdirSync(join(ROOT, folder, name)).includes(file))
      : [''];
    return names.map((name) => ({
      name: `enamel-ui${path.slice(1).replace('*', name)}`,
      source: source?.replace('*', name),
      built: built.slice(2).replace('*', name),
    }));
  });
}
