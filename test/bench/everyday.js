import { buildScene, works } from '/test/output/works.js';
import { make } from './sides.js';

const nextFrame = () => new Promise(requestAnimationFrame);

let [side, work, scene, tick] = [null, null, null, 0];

window.bench = {
  async load(sideName, workName) {
    [side, work] = [sideName, works[workName]];
    if (side === 'enamel') await import('/dist/enamel.js');
  },

  /** Builds the work's grid, and waits for a second. */
  async mount() {
    scene = buildScene(side, work);
    document.body.append(scene.frame, make('p'));
    await nextFrame();
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve, 1000));
  },

  async run(frames) {
    for (let done = 0; done < frames; done++) {
      await nextFrame();
      work.step(scene, ++tick);
    }
    await nextFrame();
  },

  /** Waits for what the kit leaves until a motion or a stream has stopped. */
  rest: () => new Promise((resolve) => setTimeout(resolve, 500)),

  nextFrame,
};
