import { execFileSync } from 'node:child_process';
import { withScene } from './page.mjs';

const [WARM_UP, FRAMES] = [40, 60];

export const buildSite = () =>
  execFileSync('npm', ['run', '-s', 'build:site', '--', '--outDir', '../test/output/site', '--emptyOutDir'], {
    stdio: 'ignore',
  });

export const withShowcase = (browser, name, use, options) =>
  withScene(
    browser,
    `../output/site/showcase-${name}`,
    async (scene) => {
      await scene.page.waitForSelector('.app > *', { state: 'attached' });
      await scene.page.waitForTimeout(2000);
      return use(scene);
    },
    options,
  );

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Waits for some frames. `input` comes before each. */
export async function runFrames(page, count, input) {
  const wait = (frames) =>
    page.evaluate(async (left) => {
      while (left-- > 0) await new Promise(requestAnimationFrame);
    }, frames);
  if (!input) return wait(count);
  for (let tick = 0; tick < count; tick++) {
    await input(tick);
    await wait(1);
  }
}

/** How many frames the page shows while `act` runs. Input waits for frames of its own, so a step has several. */
async function countFrames(page, act) {
  const counter = await page.evaluateHandle(() => {
    const counter = { frames: 0 };
    const count = () => (counter.frames++, requestAnimationFrame(count));
    requestAnimationFrame(count);
    return counter;
  });
  await act();
  return counter.evaluate(({ frames }) => frames);
}

const toAndFro = (tick) => Math.abs((tick % 40) - 20);

/** Each sets its showcase going, and may return what the user does in each frame. */
const uses = {
  'Scene editor: the turntable': ['editor', (page) => press(page, 'Turntable')],
  'Scene editor: scrubbing a position': [
    'editor',
    async (page) => {
      const { x, y, width, height } = await page.locator('[name=position]').boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      return (tick) => page.mouse.move(x + width / 2 + 10 + 3 * toAndFro(tick), y + height / 2);
    },
  ],
  'Mixing desk: playing': ['mixer', (page) => press(page, 'Play')],
  'Telemetry wall: streaming': ['telemetry', () => {}],
  'Telemetry wall: with the cursor moving': [
    'telemetry',
    (page) => (tick) => page.mouse.move(300 + 4 * toAndFro(tick), 170),
  ],
  'Game: moving through the title menu': ['game', (page) => () => page.keyboard.press('ArrowDown')],
  'Game: in flight': ['game', (page) => press(page, 'Launch')],
};

/** Prints the figures of the site's showcases through `table`. */
export function showcaseWork(browser, table) {
  buildSite();
  const measure = (name, begin) => () =>
    withShowcase(browser, name, async ({ page, clock, expectRepaint }) => {
      const input = await begin(page);
      await runFrames(page, WARM_UP, input);
      const measured = () => clock(() => countFrames(page, () => runFrames(page, FRAMES, input)));
      const { result: frames, main, whole } = await expectRepaint(measured, name, 0.0005);
      return {
        'main thread': main / frames,
        'whole frame': whole / frames,
        ...(input && { 'main thread, a step of input': main / FRAMES }),
      };
    });
  return table(
    'The showcases, in ms a frame',
    Object.fromEntries(Object.entries(uses).map(([title, use]) => [title, measure(...use)])),
  );
}
