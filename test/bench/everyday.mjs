import { withScene } from './page.mjs';
import { works } from './works.mjs';

/** Even, because many works undo their last step. */
const [WARM_UP, FRAMES] = [16, 30];
/** The share of the picture that must change in a work that repaints most cells. */
const MOST = 0.002;

/** Calls `use` with a page that is ready to mount a work, and a function that runs some of its steps. */
export function withWork(browser, side, name, use) {
  const work = works[name];
  return withScene(browser, 'everyday', async (scene) => {
    const { page, call } = scene;
    let tick = 0;
    async function run(frames) {
      if (work.step) return call('run', frames);
      for (let done = 0; done < frames; done++) {
        await work.input(page, ++tick);
        await call('nextFrame');
      }
    }
    await call('load', side, name);
    return use(scene, run);
  });
}

/** Milliseconds of the main thread's processor time, for one step of a work or for mounting. */
export function measureWork(browser, side, name) {
  const { step, input, prepare, most } = works[name];
  return withWork(browser, side, name, async ({ page, call, clock, expectRepaint }, run) => {
    const shown = (act) => expectRepaint(act, `${name}-${side}`, most ? MOST : 0);
    if (!step && !input) return (await shown(() => clock(() => call('mount')))).main;
    await call('mount');
    await prepare?.(page);
    await run(WARM_UP);
    await call('rest');
    const { main } = await clock(() => run(FRAMES).then(() => call('rest')));
    // To the third cell of a row, because plain text does not answer the pointer.
    await shown(() => run(name === 'pointer' ? 2 : 1));
    return main / FRAMES;
  });
}
