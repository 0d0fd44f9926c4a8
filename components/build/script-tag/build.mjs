// Builds `dist/enamel.js` and `dist/loader.js`. Both import the same chunks, so a page that has both runs one engine.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileHolding, reachedFrom } from '../chunk-graph.mjs';
import { compress } from '../compress.mjs';
import { ROOT } from '../entries.mjs';
import { tagsDefinedBy } from '../widget-gaps.mjs';
import { bundleOf, HELD_TAGS, indexOf, STORE, WHOLE_KIT } from './bundle.mjs';
import { survey } from './survey.mjs';

const tagsOf = (widget) => tagsDefinedBy(readFileSync(join(ROOT, indexOf(widget)), 'utf8'));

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
    const [largest, ...others] = largestFirst(bundle, reachedFrom(bundle, entry.imports));
    // A small file costs mostly waiting, which is best spent while the largest keeps the line busy.
    const files = [largest, ...others.reverse()];
    entry.code = files.map((file) => `import"./${file}";`).join('') + entry.code;
  },
};

/** Its type is in components/loader/catalog.ts. */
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
    plugins: [linkEntries, compress()],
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
