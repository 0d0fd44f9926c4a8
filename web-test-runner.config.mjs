import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { MESA_GL, olderLaunchOptions, SOFTWARE_GL, testLaunchOptions } from './test/setup/browser.mjs';
import { bundleMiddleware } from './test/setup/bundles.mjs';
import { cacheMiddleware } from './test/setup/cache.mjs';
import { driverPlugin } from './test/setup/driver-plugin.mjs';
import { chromiumBackend } from './test/setup/engines/chromium.mjs';
import { firefox, installedFirefox, olderFirefox } from './test/setup/engines/firefox.mjs';
import { freePort } from './test/setup/engines/free-port.mjs';
import { webdriverBackend } from './test/setup/engines/webdriver.mjs';
import { webkit } from './test/setup/engines/webkit.mjs';
import { inlineAssetsPlugin } from './test/setup/inline-assets-plugin.mjs';
import { resultsReporter } from './test/setup/results.mjs';

const { ENGINE = 'chromium', PAGES = 3, GREP, RESULTS } = process.env;
/** WebGL stays on. With no GPU, compositing the page through it too takes a quarter of a run. */
const NO_GPU_COMPOSITING = '--disable-gpu-compositing';
const backends = {
  chromium: () => chromiumBackend(testLaunchOptions([...SOFTWARE_GL, NO_GPU_COMPOSITING])),
  'chromium-gpu': () =>
    chromiumBackend({ ...testLaunchOptions(MESA_GL), env: { ...process.env, EGL_PLATFORM: 'surfaceless' } }),
  'chromium-119': () => chromiumBackend(olderLaunchOptions('119.0.2', [NO_GPU_COMPOSITING])),
  'chromium-138': () => chromiumBackend(olderLaunchOptions('138.0.2', [NO_GPU_COMPOSITING])),
  canvas: () => chromiumBackend(testLaunchOptions(['--disable-3d-apis', NO_GPU_COMPOSITING])),
  firefox: () => webdriverBackend(firefox(installedFirefox())),
  'firefox-140': () => webdriverBackend(firefox(olderFirefox(140))),
  webkit: () => webdriverBackend(webkit),
};
if (!(ENGINE in backends))
  throw new Error(`There is no engine "${ENGINE}". Choose from: ${Object.keys(backends).join(', ')}`);
const backend = backends[ENGINE]();
const files = process.argv.filter((arg) => arg.endsWith('.test.ts'));

export default {
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  concurrency: backend.launcher.type === 'playwright' ? Number(PAGES) : 1,
  browsers: [backend.launcher],
  middleware: [backend.middleware, cacheMiddleware, await bundleMiddleware(files)],
  plugins: [
    inlineAssetsPlugin(),
    esbuildPlugin({ ts: true, json: true, tsconfig: 'tsconfig.json' }),
    driverPlugin(backend),
  ],
  reporters: [
    defaultReporter({ reportTestProgress: false }),
    ...(RESULTS ? [resultsReporter(ENGINE, RESULTS)] : []),
  ],
  testFramework: { config: { timeout: 90_000, grep: GREP } },
  testsStartTimeout: 120_000,
  testsFinishTimeout: 1_200_000,
  browserStartTimeout: 180_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en" data-engine="${ENGINE}"><title>Tests</title><body style="margin:0"><script type="module" src="${framework}"></script>`,
};
