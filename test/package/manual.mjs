// The manual's examples that need a project, pasted into one.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { until } from '../setup/engines/until.mjs';

export const MANUAL_FOLDER = 'src/manual';

export function firstBlock(file, language) {
  const [, code] =
    new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'm').exec(readFileSync(file, 'utf8')) ?? [];
  assert.ok(code, `${file} has no ${language} example`);
  return code;
}

const script = (code) => `<script type="module">${code}</script>`;

const BODIES = {
  readme: firstBlock('README.md', 'html'),
  three: script(firstBlock('site/docs/world-space.md', 'js')),
  react: script(`import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { Gain } from './gain.tsx';
    createRoot(app).render(createElement(Gain));`),
  vue: script(`import { createApp } from 'vue'; import Gain from './gain.vue'; createApp(Gain).mount(app);`),
  svelte: script(
    `import { mount } from 'svelte'; import Gain from './gain.svelte'; mount(Gain, { target: app });`,
  ),
};

export const manualPages = Object.keys(BODIES).map((name) => `${name}.html`);

export function pasteManual(app) {
  const head =
    '<!doctype html><html style="--ui-accent: red"><link rel="icon" href="data:,"><div id="app"></div>';
  const files = {
    ...Object.fromEntries(Object.entries(BODIES).map(([name, body]) => [`${name}.html`, head + body])),
    'gain.tsx': firstBlock('site/docs/frameworks.md', 'tsx'),
    'gain.vue': firstBlock('site/docs/frameworks.md', 'vue'),
    'gain.svelte': firstBlock('site/docs/frameworks.md', 'svelte'),
    'vue.config.js': firstBlock('site/docs/frameworks.md', 'js'),
    'sheets.config.js': firstBlock('site/docs/style-sheets.md', 'js'),
    'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
      import sheets from './sheets.config.js';
      import vue from './vue.config.js';
      export default {
        base: './',
        plugins: [vue.plugins, sheets.plugins, svelte({ configFile: false })],
        build: { rolldownOptions: { input: ${JSON.stringify(manualPages.map((page) => join(app, MANUAL_FOLDER, page)))} } },
      };`,
  };
  mkdirSync(join(app, MANUAL_FOLDER));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(app, MANUAL_FOLDER, name), text);
}

/** Each example has one slider, half full. */
export async function driveExample(page) {
  async function filledPixels() {
    const { data } = PNG.sync.read(await page.screenshot({ clip: { x: 0, y: 0, width: 640, height: 320 } }));
    return data.filter((red, i) => i % 4 === 0 && red - data[i + 1] > 20).length;
  }
  const slider = page.getByRole('slider', { name: 'Gain' });
  let half;
  await until(async () => (half = await filledPixels()) > 500);
  await slider.press('End');
  await slider.blur();
  await until(async () => (await filledPixels()) > 1.5 * half);
  assert.equal(await slider.getAttribute('aria-valuenow'), '100');
}
