import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launchOptions } from './test/setup/browser.mjs';
import { driverPlugin } from './test/setup/driver-plugin.mjs';
import { inlineAssetsPlugin } from './test/setup/inline-assets-plugin.mjs';
import { totalsReporter } from './test/setup/totals-reporter.mjs';

export default {
  files: '{core,themes,components,site,test}/**/*.test.ts',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  concurrency: Number(process.env.PAGES ?? 1),
  browsers: [
    playwrightLauncher({
      launchOptions: launchOptions(),
      createBrowserContext: ({ browser }) => browser.newContext({ viewport: { width: 800, height: 600 } }),
    }),
  ],
  plugins: [
    inlineAssetsPlugin(),
    esbuildPlugin({ ts: true, json: true, tsconfig: 'tsconfig.json' }),
    driverPlugin(),
  ],
  reporters: [defaultReporter(), totalsReporter()],
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  testsFinishTimeout: 900_000,
  browserStartTimeout: 120_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Tests</title><body style="margin:0"><script type="module" src="${framework}"></script>`,
};
