// `npm run bench [-- mesa | swiftshader]`. The method is in site/docs/performance.md.
import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { PNG } from 'pngjs';
import { setups } from './setups.mjs';

const ROUNDS = 3;
const WARM_UP_FRAMES = 20;
const FRAMES = 60;
const ORIGIN = 'http://localhost';
const WORKLOADS = { 'all changing': 1000, 'one changing': 1 };

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function openScene(browser) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    return pathname === '/favicon.ico'
      ? route.fulfill({ status: 204 })
      : route.fulfill({ path: `.${pathname}` });
  });
  await page.goto(`${ORIGIN}/test/bench/scene.html`);
  return page;
}

/** A side that drew nothing would win, so its picture must change with its values. */
async function proveRepaint(page, path) {
  const before = PNG.sync.read(await page.screenshot()).data;
  await page.evaluate(() => window.bench.run(5, 1000));
  const after = PNG.sync.read(await page.screenshot({ path })).data;
  const changed = before.filter((level, i) => level !== after[i]).length;
  if (changed < before.length / 100) throw new Error(`Hardly anything was repainted: see ${path}`);
}

async function measureSide(browser, setup, side) {
  const page = await openScene(browser);
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Performance.enable');
  const clocks = async () => {
    const { metrics } = await protocol.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value * 1000]));
  };
  const run = (frames, changing) => page.evaluate((args) => window.bench.run(...args), [frames, changing]);

  const figures = {
    'mounting: to the second frame': await page.evaluate((name) => window.bench.mount(name), side),
  };
  for (const [name, changing] of Object.entries(WORKLOADS)) {
    await run(WARM_UP_FRAMES, changing);
    const start = await clocks();
    await run(FRAMES, changing);
    const end = await clocks();
    figures[`${name}: main thread`] = (end.TaskDuration - start.TaskDuration) / FRAMES;
    figures[`${name}: whole frame`] = (end.Timestamp - start.Timestamp) / FRAMES;
  }
  await proveRepaint(page, `test/output/bench-${setup}-${side}.png`);
  await page.context().close();
  return figures;
}

async function report(setup, browser) {
  const page = await openScene(browser);
  console.log(
    `\n${setup}: Chromium ${browser.version()}, ${await page.evaluate(() => window.bench.renderer())}`,
  );
  await page.context().close();

  const rounds = { native: [], enamel: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of Object.keys(rounds)) rounds[side].push(await measureSide(browser, setup, side));
  }
  const rows = Object.keys(rounds.native[0]).map((name) => {
    const [native, enamel] = Object.values(rounds).map((all) => median(all.map((figures) => figures[name])));
    return [
      name,
      {
        'native ms': +native.toFixed(1),
        'Enamel ms': +enamel.toFixed(1),
        ratio: +(enamel / native).toFixed(3),
      },
    ];
  });
  console.table(Object.fromEntries(rows));
}

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(setups, name));
if (unknown)
  throw new Error(`There is no set-up "${unknown}". Choose from: ${Object.keys(setups).join(', ')}`);

mkdirSync('test/output', { recursive: true });
console.log(
  `1,000 labelled sliders; medians of ${ROUNDS} rounds; ${cpus().length} cores of ${cpus()[0].model}`,
);
for (const name of chosen.length > 0 ? chosen : Object.keys(setups)) {
  const started = await setups[name]().catch((error) =>
    console.log(`\n${name} was not measured: ${error.message}`),
  );
  if (started) await report(name, started.browser).finally(started.stop);
}
