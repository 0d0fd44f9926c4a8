// Builds `dist/enamel.js` and `dist/loader.js`. Both import the same chunks, so a page that has both runs one engine.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { fileHolding, reachedFrom } from '../chunk-graph.mjs';
import { ROOT, widgetNames } from '../entries.mjs';
import { minifyTemplates } from '../minify-templates.mjs';
import { tagsDefinedBy } from '../widget-gaps.mjs';
import { mergeChunks } from './merge-chunks.mjs';

/** How many chunks `enamel.js` imports. More would fit a page's tags closer, but over HTTP/1.1 only six load at a time. */
const CHUNKS = 22;
/** The chunks are cut to suit a page of each widget alone, and above all these. */
const COMMON_PAGES = [
  ['slider'],
  ['panel', 'slider', 'checkbox', 'button'],
  [
    'inspector',
    'folder',
    'slider',
    'checkbox',
    'button',
    'select',
    'color',
    'text-input',
    'number-input',
    'vector',
  ],
];
const COMMON_WEIGHT = 20;
const WHOLE_KIT = 'components/loader/enamel.ts';
const HELD_TAGS = 'components/loader/held-tags.ts';
const STORE = 'components/entries/store.ts';

const indexOf = (widget) => `components/widgets/${widget}/index.ts`;
const widgetIn = (id) => /\/components\/widgets\/([^/]+)\/index\.ts$/.exec(id.replaceAll('\\', '/'))?.[1];
const tagsOf = (widget) => tagsDefinedBy(readFileSync(join(ROOT, indexOf(widget)), 'utf8'));

const holdTags = {
  name: 'hold-tags',
  enforce: 'pre',
  resolveId(source, importer) {
    return source.endsWith('/define.js') && widgetIn(importer) ? this.resolve(join(ROOT, HELD_TAGS)) : null;
  },
};

/** Runs one build, and returns its chunks by their file names. */
async function bundleOf(entry, { define, plugins = [], output, ...options }) {
  const [result] = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    publicDir: false,
    define: Object.fromEntries(
      Object.entries(define ?? {}).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
    plugins: [minifyTemplates(), holdTags, ...plugins],
    build: {
      target: 'es2022',
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        output: {
          chunkFileNames: 'chunks/[name]-[hash].js',
          minify: true,
          comments: { annotation: false },
          ...output,
        },
        preserveEntrySignatures: 'allow-extension',
        // What one widget loads lazily, the whole kit may need at once.
        checks: { ineffectiveDynamicImport: false },
      },
      ...options,
    },
  });
  return Object.fromEntries(result.output.map((chunk) => [chunk.fileName, chunk]));
}

/** A trial build with an entry for each widget, which shows who needs what. Nothing is written. */
async function survey() {
  const imports = new Map();
  const recordImports = {
    name: 'record-imports',
    moduleParsed: ({ id, importedIds, dynamicallyImportedIds }) =>
      void imports.set(id, [...importedIds, ...dynamicallyImportedIds]),
  };
  const entries = {
    ...Object.fromEntries(widgetNames().map((widget) => [widget, indexOf(widget)])),
    store: STORE,
    rest: WHOLE_KIT,
  };
  const bundle = await bundleOf(entries, { write: false, plugins: [recordImports] });

  /** The widgets that a module brings, in the order in which they would be defined. */
  function widgetsFrom(path) {
    const [seen, widgets] = [new Set(), []];
    const visit = (id) => {
      if (seen.has(id)) return;
      seen.add(id);
      for (const each of imports.get(id) ?? []) visit(each);
      if (widgetIn(id)) widgets.push(widgetIn(id));
    };
    visit([...imports.keys()].find((id) => id.replaceAll('\\', '/').endsWith(`/${path}`)));
    return widgets;
  }

  const wholeKit = fileHolding(bundle, WHOLE_KIT);
  const chunks = Object.fromEntries(
    [...reachedFrom(bundle, [wholeKit])].map((file) => [
      file,
      { size: gzipSync(bundle[file].code).length, imports: bundle[file].imports },
    ]),
  );
  const page = (paths, weight) => ({ chunks: paths.map((path) => fileHolding(bundle, path)), weight });
  const pages = [
    ...[...widgetNames().map(indexOf), STORE].map((path) => page([path], 1)),
    ...COMMON_PAGES.map((widgets) => page(widgets.map(indexOf), COMMON_WEIGHT)),
  ];
  const groupOf = new Map();
  const engine = fileHolding(bundle, 'core/engine/engine.ts');
  for (const files of mergeChunks(chunks, pages, CHUNKS)) {
    // A group is named after its largest chunk, and two of those may have one name.
    let name = files.includes(engine) ? 'engine' : bundle[files[0]].name;
    while ([...groupOf.values()].includes(name)) name += '2';
    for (const id of files.flatMap((file) => bundle[file].moduleIds)) groupOf.set(id, name);
  }
  // `enamel.js` itself stays a list of imports, which arrives at once and holds no state.
  groupOf.delete(bundle[wholeKit].facadeModuleId);
  return { groupOf, widgetsFrom };
}

const largestFirst = (bundle, files) =>
  [...files].sort((a, b) => bundle[b].code.length - bundle[a].code.length);

const linkEntries = {
  name: 'link-entries',
  // The loader is built apart, so it needs this export under a name that is not minified.
  renderChunk: (code, { moduleIds }) =>
    moduleIds.some((id) => id.replaceAll('\\', '/').endsWith(HELD_TAGS))
      ? `${code}\nexport { releaseTags };`
      : null,
  // A browser learns of a chunk's imports only when it has that chunk, so `enamel.js` names them all.
  generateBundle(_, bundle) {
    const entry = bundle['enamel.js'];
    const files = largestFirst(bundle, reachedFrom(bundle, entry.imports));
    entry.code = files.map((file) => `import"./${file}";`).join('') + entry.code;
  },
};

function catalogOf(bundle, widgetsFrom) {
  const files = largestFirst(bundle, reachedFrom(bundle, bundle['enamel.js'].imports));
  const filesOf = (path) =>
    [...reachedFrom(bundle, [fileHolding(bundle, path)])].map((file) => files.indexOf(file));
  return {
    files,
    engine: files.indexOf(fileHolding(bundle, HELD_TAGS)),
    widgets: widgetsFrom(WHOLE_KIT).map((widget) => ({
      tags: tagsOf(widget),
      uses: widgetsFrom(indexOf(widget))
        .filter((each) => each !== widget)
        .flatMap(tagsOf),
      files: filesOf(indexOf(widget)),
    })),
    store: { tags: [], uses: [], files: filesOf(STORE) },
  };
}

const { groupOf, widgetsFrom } = await survey();
const kit = await bundleOf(
  { enamel: WHOLE_KIT },
  {
    define: { EVERY_TAG: widgetsFrom(WHOLE_KIT).flatMap(tagsOf) },
    plugins: [linkEntries],
    output: {
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ debugName: 'merged', name: (id) => groupOf.get(id) }],
      },
    },
  },
);
await bundleOf(
  { loader: 'components/loader/loader.ts' },
  { define: { CATALOG: catalogOf(kit, widgetsFrom) }, emptyOutDir: false },
);
