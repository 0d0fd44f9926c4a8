// The gzipped bytes that a page loads before it runs. Fonts and whatever else loads on demand are left out.
import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What an app imports. A `+` joins imports that are bundled together. */
const BUNDLES = [
  'enamel-ui',
  ...[
    'core',
    'button',
    'slider',
    'select',
    'inspector',
    'tree',
    'table',
    'plot',
    'dock',
    'frame',
    'store',
    'i18n',
    'immediate',
  ].map((name) => `enamel-ui/${name}`),
  'enamel-ui/immediate/core + enamel-ui/immediate/panel + enamel-ui/immediate/slider',
];

const gzipped = (files) => files.reduce((sum, contents) => sum + gzipSync(contents, { level: 9 }).length, 0);

/** One of `BUNDLES` as esbuild makes it, in a project that is in `folder`. */
export async function bundleBytes(bundle, folder = '.') {
  const root = resolve(folder);
  const contents = bundle
    .split(' + ')
    .map((name) => `export * from '${name}';`)
    .join('');
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    // The project's own would map the package's names to its source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const eager = new Set(['out/stdin.js']);
  for (const file of eager)
    for (const { path, kind } of metafile.outputs[file].imports)
      if (kind === 'import-statement') eager.add(path);
  return gzipped(
    outputFiles
      .filter(({ path }) => eager.has(relative(root, path).replaceAll('\\', '/')))
      .map((file) => file.contents),
  );
}

/** A script tag's file as it is served, with the chunks that it imports outright. */
function scriptBytes(file) {
  const code = readFileSync(file, 'utf8');
  const chunks = new Set(code.match(/(?<=import")\.\/chunks\/[^"]+/g));
  return gzipped([code, ...[...chunks].map((chunk) => readFileSync(join('dist', chunk)))]);
}

export async function measureBytes() {
  const figures = {};
  for (const bundle of BUNDLES) figures[bundle] = await bundleBytes(bundle);
  for (const file of ['dist/enamel.js', 'dist/loader.js']) figures[file] = scriptBytes(file);
  return figures;
}
