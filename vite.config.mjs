import { readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { minifyTemplates } from './test/setup/minify-templates.mjs';
import { trimTwgl } from './test/setup/trim-twgl.mjs';

const { exports } = JSON.parse(readFileSync('package.json'));
const widgets = Object.values(exports).flatMap(
  ({ types }) => /components\/(.+)\/index/.exec(types)?.[1] ?? [],
);

/** `dist/enamel.js`, for a script tag: Lit and twgl are inside it, and its fonts are chunks beside it. */
const standalone = {
  outDir: 'dist',
  lib: { entry: { enamel: 'components/index.ts' }, formats: ['es'] },
  rolldownOptions: {
    output: { chunkFileNames: 'chunks/[name]-[hash].js', minify: true },
    // What one widget loads lazily, the whole kit may need at once.
    checks: { ineffectiveDynamicImport: false },
  },
};

/** `dist/modules`, for bundlers: one entry for each import path. */
const modules = {
  outDir: 'dist/modules',
  minify: false,
  lib: {
    entry: {
      index: 'components/index.ts',
      core: 'core/index.ts',
      vite: 'core/styles/vite.ts',
      'themes/flat': 'themes/flat/index.ts',
      'themes/neon': 'themes/neon/index.ts',
      ...Object.fromEntries(widgets.map((name) => [name, `components/${name}/index.ts`])),
    },
    formats: ['es'],
  },
  rolldownOptions: {
    external: [/^lit/, '@floating-ui/core', 'js-yaml', 'smol-toml', 'three'],
    output: { chunkFileNames: 'chunks/[name]-[hash].js' },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  plugins: [minifyTemplates(), trimTwgl()],
  build: { target: 'es2022', ...(mode === 'modules' ? modules : standalone) },
}));
