import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../entries.mjs';
import { inlineGlConstants } from '../inline-gl-constants.mjs';
import { minifyTemplates } from '../minify-templates.mjs';
import { shortenNames } from '../short-names/plugin.mjs';

export const WHOLE_KIT = 'components/loader/enamel.ts';
export const HELD_TAGS = 'components/loader/held-tags.ts';
export const STORE = 'components/entries/store.ts';

export const indexOf = (widget) => `components/widgets/${widget}/index.ts`;
export const widgetIn = (id) =>
  /\/components\/widgets\/([^/]+)\/index\.ts$/.exec(id.replaceAll('\\', '/'))?.[1];

/** Has each widget's `index.ts` hand its tags to `held-tags.ts` instead of defining them. */
const holdTags = {
  name: 'hold-tags',
  enforce: 'pre',
  resolveId(source, importer) {
    return source.endsWith('/define.js') && widgetIn(importer) ? this.resolve(join(ROOT, HELD_TAGS)) : null;
  },
};

/** Runs one build, and returns its chunks by their file names. `define` holds constants, and `options` are Vite's. */
export async function bundleOf(entry, { define, plugins = [], output, ...options }) {
  const [result] = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    publicDir: false,
    define: Object.fromEntries(
      Object.entries(define ?? {}).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
    plugins: [minifyTemplates(), inlineGlConstants(), shortenNames(), holdTags, ...plugins],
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
        checks: { ineffectiveDynamicImport: false, bundlerTimings: false },
      },
      ...options,
    },
  });
  return Object.fromEntries(result.output.map((chunk) => [chunk.fileName, chunk]));
}
