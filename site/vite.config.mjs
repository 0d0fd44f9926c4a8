import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const source = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export default defineConfig({
  base: './',
  resolve: {
    alias: {
      'enamel-ui/utilities.css': source('dist/utilities.css'),
      'enamel-ui/core': source('core/index.ts'),
      'enamel-ui': source('components/index.ts'),
    },
  },
});
