import { expect } from 'chai';
import { engine } from '../core/engine/engine.js';
import { user } from './support/driver.js';
import { EVERY_TAG } from './support/every-tag.js';
import { canvases, mount } from './support/fixture.js';
import { liveResources } from './support/resources.js';
import { eventually, untilAtRest } from './support/rest.js';

const ROW = (_, i) =>
  `<ui-slider label="Ch ${i}"></ui-slider><ui-button>Go</ui-button><ui-checkbox>On</ui-checkbox><ui-text>Row</ui-text>`;

/** Its own function, so that no variable of the test holds an element. */
async function mountAndRemove(markup) {
  const { host } = await mount(`<div id="host">${markup}</div>`);
  host.querySelector('ui-button').focus();
  await user.press('Tab');
  await untilAtRest();
  expect(canvases()).not.to.eql([]);
  const references = [...engine().scene.nodes]
    .filter(([element]) => element.id !== 'stays')
    .flatMap((pair) => pair.map((each) => new WeakRef(each)));
  host.remove();
  await untilAtRest();
  return references;
}

const census = () => ({
  nodes: engine().scene.nodes.size,
  surfaces: engine().presenter.all.length,
  canvases: canvases().length,
  pages: engine().textures.pages.filter(Boolean).length,
  ...liveResources(),
});

describe('removed widgets leave nothing behind', function () {
  this.timeout(240_000);
  const cases = {
    '10,000 in a scroll area': `<ui-scroll style="height:300px">${Array.from({ length: 2500 }, ROW).join('')}</ui-scroll>`,
    'one of each tag': EVERY_TAG,
  };

  for (const [name, markup] of Object.entries(cases)) {
    for (const others of [0, 1]) {
      it(`${name}, with ${others} other on the page`, async () => {
        if (others) document.body.insertAdjacentHTML('beforeend', '<ui-slider id="stays"></ui-slider>');
        try {
          // What is made once for a page, such as the textures, exists after this.
          await mountAndRemove(EVERY_TAG);
          const before = census();
          const references = await mountAndRemove(markup);
          expect(census(), JSON.stringify([census(), before])).to.eql(before);
          expect(before).to.include({ nodes: others, surfaces: others });
          await eventually(async () => {
            await user.move({ x: 790, y: 590 + (references.length % 2) });
            await user.call('send', 'HeapProfiler.collectGarbage');
            expect(
              references
                .map((each) => each.deref()?.localName ?? (each.deref() && 'node'))
                .filter(Boolean)
                .slice(0, 9),
            ).to.eql([]);
          });
        } finally {
          document.querySelector('#stays')?.remove();
        }
      });
    }
  }
});
