import { defineConfig } from 'vite';
import { compress } from './components/build/compress.mjs';
import { packageEntries, packageJson } from './components/build/entries.mjs';
import { inlineGlConstants } from './components/build/inline-gl-constants.mjs';
import { keepEngineWhole } from './components/build/keep-engine-whole.mjs';
import { minifyTemplates } from './components/build/minify-templates.mjs';
import { shortenNames } from './components/build/short-names/plugin.mjs';

/** `dist/modules`, for bundlers: one entry for each import path. components/build/script-tag builds the rest. */
const modules = {
  outDir: 'dist/modules',
  minify: false,
  lib: {
    entry: Object.fromEntries(
      packageEntries()
        .filter(({ source }) => source)
        .map(({ source, built }) => [built.replace(/^dist\/modules\/|\.js$/g, ''), source]),
    ),
    formats: ['es'],
  },
  rolldownOptions: {
    external: Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies }).map(
      (name) => new RegExp(`^${name}(/|$)`),
    ),
    plugins: [compress(), keepEngineWhole()],
    checks: { bundlerTimings: false },
    // Bundlers add a hash of their own, and a page would download both.
    output: { chunkFileNames: 'chunks/[name].js' },
  },
};

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [minifyTemplates(), inlineGlConstants(), shortenNames()],
  build: { target: 'es2022', ...modules },
});
