import { expect } from 'chai';
import { engine } from '../../test/support/driver.js';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { fc } from '../../test/support/property.js';
import { nextFrame, untilAtRest } from '../../test/support/rest.js';

// The Canvas 2D painter reuses a glyph that it has drawn within a 64th of a pixel.
const TOLERANCE = engine === 'canvas' ? 8 : 3;
const SLIDER = '<ui-slider label="Level"></ui-slider>';
const GROUP = `<ui-panel><div>${SLIDER}<ui-text>Some words</ui-text></div></ui-panel>`;
const CELLS = [
  '<ui-slider style="width:60px"></ui-slider>',
  '<ui-button>Go</ui-button>',
  '<ui-checkbox checked>On</ui-checkbox>',
  '<ui-number value="7"></ui-number>',
  '<ui-text>Row</ui-text>',
  '<ui-text-input value="Name" style="width:70px"></ui-text-input>',
  '<ui-progress max="100" value="30" style="width:50px"></ui-progress>',
];
const ADDED = [...CELLS, SLIDER, GROUP, '<div style="height:13px"></div>', 'Bare text '];
const STYLES = [
  ...[
    '',
    'opacity:.5',
    'margin-left:37px',
    // WebKit smooths round corners differently when it paints them again.
    'background:#fc0;border-radius:0',
    'margin-top:-9px',
    'visibility:hidden',
    'order:1',
  ],
  ...[
    '--ui-radius:12px',
    '--ui-accent:green',
    '--ui-font-size:17px',
    'color:#c00',
    'translate:9px 4px',
    'padding:7px',
  ],
  ...[
    'overflow:clip;height:30px',
    'position:relative;z-index:2;top:11px',
    'margin-bottom:23px',
    'text-align:center',
  ],
  ...[
    'position:absolute;left:90px',
    'float:right',
    'display:contents',
    'display:flex;justify-content:end',
    'grid-column:1/-1',
  ],
];
const TEXTS = ['', 'A', '-12.5', ' Two  words ', 'A good many more words than there is room for'];
/** Those with no wrappers are long enough for a scan of siblings to stop before their end. */
const PAGES = {
  'panels and wrappers': `<ui-stage>${GROUP.repeat(6)}</ui-stage>${GROUP.repeat(2)}`,
  'a grid': `<ui-stage style="display:grid;grid:auto/repeat(5,auto);place-items:center">${CELLS.join('').repeat(9)}</ui-stage>`,
  'a wrapping row': `<ui-stage style="display:flex;flex-wrap:wrap;justify-content:center">${CELLS.join('').repeat(9)}</ui-stage>`,
  'running text': `<ui-panel>${CELLS.join(' ').repeat(7)}</ui-panel>`,
  'columns of a grid': `<ui-stage style="display:grid;grid:repeat(11,auto)/auto-flow auto;place-items:start">${CELLS.join('').repeat(8)}</ui-stage>`,
  'a scrolling stage': `<ui-stage style="overflow:hidden;overflow-anchor:none;height:380px">${GROUP.repeat(24)}</ui-stage>`,
};
const pick = (list, number) => list[number % list.length];
const holders = (page) => [...page.querySelectorAll('ui-stage, ui-panel, div')];
const placeIn = (holder, n) => pick([...holder.childNodes, null], n >> 2);

/** Each takes the page, an element in it and a number. */
const CHANGES = {
  add(page, _, n) {
    const holder = pick(holders(page), n);
    holder.insertBefore(
      document.createRange().createContextualFragment(pick(ADDED, n >> 3)),
      placeIn(holder, n),
    );
  },
  remove: (_, element) => element.querySelector('ui-panel') || element.remove(),
  move(page, element, n) {
    const holder = pick(holders(page), n);
    if (!element.contains(holder)) holder.insertBefore(element, placeIn(holder, n));
  },
  hide: (_, element) => element.toggleAttribute('hidden'),
  restyle: (_, element, n) => (element.style.cssText = pick(STYLES, n)),
  'restyle a holder': (page, _, n) => (pick(holders(page), n).style.cssText += pick(STYLES, n >> 2)),
  /** With no mutation and no event. */
  'edit a rule': (page, _, n) => (pick(page.kept, n).cssText = pick(STYLES, n >> 2)),
  retext(page, _, n) {
    const label = pick([...page.querySelectorAll('ui-text, ui-button, ui-checkbox')], n);
    if (n % 2 && label.firstChild) label.firstChild.data = pick(TEXTS, n >> 1);
    else label.textContent = pick(TEXTS, n >> 1);
  },
  set: (_, element, n) => element.setAttribute('value', n % 2 ? n % 100 : n * 1000),
  scroll: (page, _, n) => ((n % 2 ? page : page.firstChild).scrollTop = n % 200),
  resize: (page, element, n) => ((n % 2 ? page : element).style.width = `${200 + (n % 400)}px`),
};

describe('a page that is repainted piece by piece', () => {
  const number = fc.noBias(fc.nat(999));
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), number, number);

  Object.entries(PAGES).forEach(([name, markup], index) => {
    it(`has the picture of a fresh one, in ${name}`, async () => {
      const { page, sheet } = await mount(
        `<style id="sheet">.a {} .b {} .c {}</style>
         <section id="page" style="position:relative;height:400px;width:600px;overflow:hidden;overflow-anchor:none">${markup}<p style="height:999px"></section>`,
      );
      page.kept = [...sheet.sheet.cssRules].map(({ style }) => style);
      const widgets = [...page.querySelectorAll('ui-slider, ui-text, ui-button')];
      ['a', 'b', 'c'].forEach((each, i) => (widgets[3 + 4 * i].className = each));
      const runs = fc.sample(fc.array(change, { minLength: 4, maxLength: 8 }), {
        seed: 20 + index,
        numRuns: 6,
      });
      for (const changes of runs) {
        for (const [kind, target, n] of changes) {
          CHANGES[kind](page, pick([...page.querySelectorAll('ui-stage *, ui-panel *')], target), n);
          if (target % 3) await nextFrame();
        }
        const incremental = await pictureOf(page);
        // The copy goes on top, so that the original keeps all that it has painted.
        const copy = page.cloneNode(true);
        copy.style.cssText += 'position:absolute;top:0;z-index:9;background:white';
        page.after(copy);
        await untilAtRest();
        [copy.scrollTop, copy.firstChild.scrollTop] = [page.scrollTop, page.firstChild.scrollTop];
        const wrong = incremental.differences(await pictureOf(copy), TOLERANCE);
        expect(wrong.count, JSON.stringify([wrong, changes])).to.equal(0);
        copy.remove();
      }
    });
  });
});
