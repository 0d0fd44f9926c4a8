import { expect } from 'chai';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { fc } from '../../test/support/property.js';
import { nextFrame, untilAtRest } from '../../test/support/rest.js';

const SLIDER = '<ui-slider label="Level" style="--ui-accent:red"></ui-slider>';
const GROUP = `<ui-panel><div>${SLIDER}${SLIDER}</div></ui-panel>`;
const ADDED = [
  SLIDER,
  GROUP,
  '<ui-button>Go</ui-button>',
  '<ui-checkbox checked>On</ui-checkbox>',
  '<div style="height:13px"></div>',
];
const STYLES = [
  ...[
    '',
    'opacity:.5',
    'margin-left:37px',
    'background:#fc0',
    'margin-top:-9px',
    'visibility:hidden',
    '--ui-radius:12px',
  ],
  ...[
    '--ui-accent:green',
    'translate:9px 4px',
    'overflow:clip;height:30px',
    'position:relative;z-index:2;top:11px',
  ],
];
const pick = (list, number) => list[number % list.length];
const holders = (page) => [...page.querySelectorAll('ui-stage, ui-panel, div')];

/** Each takes the page, an element in it and a number. */
const CHANGES = {
  add: (page, _, n) => pick(holders(page), n).insertAdjacentHTML('afterbegin', pick(ADDED, n >> 3)),
  remove: (_, element) => element.querySelector('ui-panel') || element.remove(),
  move: (page, element, n) =>
    element.contains(pick(holders(page), n)) || pick(holders(page), n).prepend(element),
  hide: (_, element) => element.toggleAttribute('hidden'),
  restyle: (_, element, n) => (element.style.cssText = pick(STYLES, n)),
  set: (_, element, n) => element.setAttribute('value', n % 100),
  scroll: (page, _, n) => (page.scrollTop = n),
  resize: (page, element, n) => ((n % 2 ? page : element).style.width = `${200 + (n % 400)}px`),
};

describe('a page that is repainted piece by piece', () => {
  const change = fc.tuple(
    fc.constantFrom(...Object.keys(CHANGES)),
    fc.noBias(fc.nat(999)),
    fc.noBias(fc.nat(999)),
  );

  for (const seed of [20, 21, 22]) {
    it(`has the picture of a fresh one, from seed ${seed}`, async () => {
      const { page } = await mount(
        `<section id="page" style="height:400px;width:600px;overflow:hidden;overflow-anchor:none"><ui-stage>${GROUP.repeat(8)}</ui-stage>${GROUP.repeat(2)}<p style="height:999px"></section>`,
      );
      for (const changes of fc.sample(fc.array(change, { minLength: 5, maxLength: 8 }), {
        seed,
        numRuns: 6,
      })) {
        for (const [kind, target, number] of changes) {
          CHANGES[kind](page, pick([...page.querySelectorAll('ui-stage *, ui-panel *')], target), number);
          await nextFrame();
        }
        const incremental = await pictureOf(page);
        // The copy goes on top, so that the original keeps all that it has painted.
        const copy = page.cloneNode(true);
        copy.style.cssText += 'position:absolute;top:0;z-index:9;background:white';
        page.after(copy);
        await untilAtRest();
        copy.scrollTop = page.scrollTop;
        expect(incremental.differences(await pictureOf(copy), 3).count, JSON.stringify(changes)).to.equal(0);
        copy.remove();
      }
    });
  }
});
