// `npm run bench [-- mesa | swiftshader | lists | inspector | plots | showcases | start | firefox | sizes]`. The method is in site/docs/performance.md.
import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { measureBytes } from '../budgets/bytes.mjs';
import { coldStartWork } from './cold-start.mjs';
import { measureWork } from './everyday.mjs';
import { withFirefox } from './firefox.mjs';
import { inspectorWork } from './inspector.mjs';
import { listWork } from './lists.mjs';
import { withScene } from './page.mjs';
import { plotWork } from './plots.mjs';
import { setups } from './setups.mjs';
import { showcaseWork } from './showcases.mjs';
import { works } from './works.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SIDES = process.env.SIDES?.split(',') ?? ['enamel', 'native', 'lil-gui', 'tweakpane', 'web-awesome'];
const WORKS = process.env.WORKS?.split(',');
/** The share of the picture that must change when the sliders fill only a column of it. */
const FEW_IN_VIEW = 0.0012;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rounded = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, +value.toFixed(2)]));

/** Runs the cases in turn, round after round, and prints the median of each figure. */
async function table(title, cases) {
  const rounds = Object.fromEntries(Object.keys(cases).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, measure] of Object.entries(cases)) rounds[name].push(await measure());
  const medians = (all) =>
    rounded(
      Object.fromEntries(
        Object.keys(all[0]).map((figure) => [figure, median(all.map((each) => each[figure]))]),
      ),
    );
  console.log(title);
  console.table(Object.fromEntries(Object.entries(rounds).map(([name, all]) => [name, medians(all)])));
}

function everydayWork(browser) {
  const compare = async (name) => {
    const [enamel, native] = [
      await measureWork(browser, 'enamel', name),
      await measureWork(browser, 'native', name),
    ];
    return { enamel, native, ratio: enamel / native };
  };
  return table(
    'Everyday work, in ms of the main thread',
    Object.fromEntries((WORKS ?? Object.keys(works)).map((name) => [works[name].title, () => compare(name)])),
  );
}

async function report(setup, browser) {
  const cases = (names, measure) =>
    Object.fromEntries(
      names.map((name) => [name, () => withScene(browser, 'scene', (scene) => measure(scene, name))]),
    );
  console.log(
    `\n${setup}: Chromium ${browser.version()}, ${await withScene(browser, 'scene', ({ call }) => call('renderer'))}`,
  );
  if (setup === 'mesa') await everydayWork(browser);
  if (WORKS) return;

  await table(
    '1,000 labelled sliders, in ms',
    cases(SIDES, async ({ call, time, proveRepaint }, side) => {
      const mount = await call('mount', side, 'grid', 1000);
      const [all, one] = [await time({ changing: 1000 }), await time({ changing: 1 })];
      await proveRepaint({ changing: 1000 }, `${setup}-${side}`);
      return {
        mount,
        'all: main thread': all.main,
        'all: whole frame': all.whole,
        'one: main thread': one.main,
        'one: whole frame': one.whole,
      };
    }),
  );
  if (setup !== 'mesa') return;
  await table(
    'Sliders in a scroll area',
    cases([1000, 10_000], async ({ call, time, memory, proveRepaint }, count) => {
      const empty = await memory();
      const mount = await call('mount', 'enamel', 'scroll', count);
      await call('run', { frames: 200 });
      const [megabytes, { script, main }] = [(await memory()) - empty, await time({ scroll: 50 })];
      await proveRepaint({ scroll: 53 }, `${setup}-scroll`, FEW_IN_VIEW);
      return {
        'mount ms': mount,
        megabytes,
        'scrolled frame: script ms': script,
        'scrolled frame: main thread ms': main,
      };
    }),
  );
  await table(
    'A move among 5,000 items',
    cases(['button', 'ui-button'], async ({ call }, tag) => ({ ms: await call('navigate', tag, 5000) })),
  );
  await withScene(browser, 'scene', async ({ call, page, profile, allocated }) => {
    console.log('Profile of mounting:', await profile(() => call('mount', 'enamel', 'grid', 1000)));
    await call('run', { changing: 1000, frames: 30 });
    console.log('Profile of all changing:', await profile(() => call('run', { changing: 1000, frames: 60 })));
    const kilobytes = await allocated(() => call('run', { changing: 1000, frames: 30 }));
    console.log('Allocated in a frame of all changing, in kB:', Math.round(kilobytes / 30));
    await page.waitForTimeout(3000);
    console.log('Calls in a second at rest:', await call('count', 'rest'));
    console.log('Draw calls to change all 1,000:', (await call('count', 'change')).drawElements);
  });
}

const known = [
  ...Object.keys(setups),
  'lists',
  'inspector',
  'plots',
  'showcases',
  'start',
  'firefox',
  'sizes',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no set-up "${unknown}". Choose from: ${known.join(', ')}`);
const strayWork = WORKS?.find((name) => !(name in works));
if (strayWork)
  throw new Error(`There is no work "${strayWork}". Choose from: ${Object.keys(works).join(', ')}`);

mkdirSync('test/output', { recursive: true });
console.log(`Medians of ${ROUNDS} rounds, on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen.filter((each) => each in setups)) {
  const started = await setups[name]().catch((error) =>
    console.log(`\n${name} was not measured: ${error.message}`),
  );
  if (started) await report(name, started.browser).finally(started.stop);
}
for (const [part, work] of Object.entries({
  lists: listWork,
  inspector: inspectorWork,
  plots: plotWork,
  showcases: showcaseWork,
})) {
  if (!chosen.includes(part)) continue;
  const { browser, stop } = await setups.mesa();
  await work(browser, table).finally(stop);
}
if (chosen.includes('start')) await coldStartWork(setups.mesa, table);
if (chosen.includes('firefox')) {
  const cases = [
    ['native', 'grid'],
    ['enamel', 'grid'],
    ['enamel', 'apart'],
  ];
  await withFirefox((wholeFrame) =>
    table(
      '1,000 sliders, all changing',
      Object.fromEntries(cases.map((each) => [each.join(', '), () => wholeFrame(...each)])),
    ),
  );
}
if (chosen.includes('sizes')) console.table(await measureBytes());
