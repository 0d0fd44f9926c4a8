// `npm run budgets` lowers each budget to what is measured now, and adds those that are missing. It raises none.
import { readFileSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { format, resolveConfig } from 'prettier';
import { testLaunchOptions } from '../setup/browser.mjs';
import { measureBytes } from './bytes.mjs';
import { problemsIn, tightened } from './compare.mjs';

const FILE = 'test/fixtures/budgets.json';

/** Versions of zlib compress a little differently, so a budget in bytes gets 100 to 200 to spare. */
const withRoom = (bytes) => Math.ceil(bytes / 100) * 100 + 100;

/** Runs `measure` in a fresh page. */
async function inPage(measure, argument) {
  const browser = await chromium.launch(testLaunchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 640, height: 480 } });
    await page.route('**/*', (route) =>
      route.fulfill({ path: `.${new URL(route.request().url()).pathname}` }),
    );
    await page.goto('http://localhost/test/support/blank.html');
    return await page.evaluate(measure, argument);
  } finally {
    await browser.close();
  }
}

const bytes = await measureBytes();
const widgets = await inPage(
  async (manifest) => (await import('/test/budgets/widget-costs.js')).measureWidgets(manifest),
  JSON.parse(readFileSync('dist/custom-elements.json')),
);
const steps = await inPage(async () => (await import('/test/budgets/step-costs.js')).measureSteps());
const roomyBytes = Object.fromEntries(Object.entries(bytes).map(([name, size]) => [name, withRoom(size)]));
const budgets = tightened({ bytes: roomyBytes, widgets, steps }, JSON.parse(readFileSync(FILE)));
writeFileSync(
  FILE,
  await format(JSON.stringify(budgets), { ...(await resolveConfig(FILE)), filepath: FILE }),
);

for (const problem of problemsIn({ bytes, widgets, steps }, budgets)) {
  console.error(problem);
  process.exitCode = 1;
}
