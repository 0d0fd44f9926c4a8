import { expect } from 'chai';
import { engine } from '../../test/support/driver.js';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { fc } from '../../test/support/property.js';
import { nextFrame, untilAtRest } from '../../test/support/rest.js';

// The Canvas 2D painter reuses a glyph that it has drawn within a 64th of a pixel.
const TOLERANCE = engine === 'canvas' ? 8 : 3;
// Text that is measured under a transform can be a tenth of a pixel off.
const ZOOMED_TOLERANCE = 32;
const SEED = 40;
// These runs make WebKit rebuild the layer of a canvas that is not painted afterwards.
const HIDING_SEED = engine === 'webkit' ? 43 : SEED;
const RUNS = 6;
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
  'folders and tabs': `<ui-stage><ui-folder open label="One">${GROUP.repeat(2)}<ui-folder open label="Two">${CELLS.join('')}</ui-folder></ui-folder><ui-pane-group style="height:170px"><ui-pane label="A" selected>${GROUP.repeat(2)}</ui-pane><ui-pane label="B"><div>${CELLS.join('')}</div></ui-pane></ui-pane-group><ui-folder label="Three">${GROUP}</ui-folder></ui-stage>`,
  'a stage that reaches far below the screen': `<ui-stage style="overflow:hidden;overflow-anchor:none;height:380px">${`${GROUP}<div style="height:350px">${SLIDER}</div>`.repeat(12)}</ui-stage>`,
  'a scrolling stage': `<ui-stage style="overflow:hidden;overflow-anchor:none;height:380px">${GROUP.repeat(24)}</ui-stage>`,
};
const pick = (list, number) => list[number % list.length];
const holders = (page) => [...page.querySelectorAll('ui-stage, ui-panel, ui-folder, ui-pane, div')];
const isPane = ({ localName }) => localName === 'ui-pane';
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
  remove: (_, element) => element.querySelector('ui-panel') || isPane(element) || element.remove(),
  move(page, element, n) {
    const holder = pick(holders(page), n);
    if (!element.contains(holder) && !isPane(element)) holder.insertBefore(element, placeIn(holder, n));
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

/** Each is given the page and a number, and returns a function that shows the content again. */
const HIDERS = {
  hidden: (page, n) => toggler(pick(holders(page), n), (each, on) => each.toggleAttribute('hidden', on)),
  skipped: (page, n) => toggler(pick(holders(page), n), (each, on) => each.classList.toggle('skipped', on)),
  'the whole page': (page) => toggler(page, (each, on) => each.toggleAttribute('hidden', on)),
  folder: (page, n) =>
    toggler(pick([...page.querySelectorAll('ui-folder')], n), (folder) => (folder.open = !folder.open)),
  tab: (page) =>
    toggler(page.querySelector('ui-pane-group'), ({ children }) => {
      for (const pane of children) pane.selected = !pane.selected;
    }),
  'out of view': (page, n) => toggler(page.firstChild, (stage, on) => (stage.scrollTop = on ? 9999 : n * 3)),
};

function toggler(element, toggle) {
  if (element) toggle(element, true);
  return () => element && toggle(element, false);
}

/** One step of a pan or a zoom. */
function move(page, n) {
  const { style } = n % 3 ? page.firstChild : page;
  if (n % 2) style.translate = `${(n % 17) * 0.3}px ${(n % 5) * 0.7}px`;
  else style.scale = n % 7 ? 0.75 + (n % 5) / 16 : '';
}

describe('a page that is repainted piece by piece', () => {
  const number = fc.noBias(fc.nat(999));
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), number, number);
  const changes = fc.array(change, { minLength: 4, maxLength: 8 });

  async function mountPage(markup) {
    const { page, sheet } = await mount(
      `<style id="sheet">.a {} .b {} .c {}</style><style>.skipped { content-visibility: hidden }</style>
       <section id="page" style="position:relative;height:400px;width:600px;overflow:hidden;overflow-anchor:none">${markup}<p style="height:999px"></section>`,
    );
    page.kept = [...sheet.sheet.cssRules].map(({ style }) => style);
    const widgets = [...page.querySelectorAll('ui-slider, ui-text, ui-button')];
    ['a', 'b', 'c'].forEach((each, i) => (widgets[3 + 4 * i].className = each));
    return page;
  }

  async function apply(page, changes, beforeEach) {
    for (const [kind, target, n] of changes) {
      beforeEach?.(target);
      CHANGES[kind](page, pick([...page.querySelectorAll('ui-stage *, ui-panel *')], target), n);
      if (target % 3) await nextFrame();
    }
  }

  async function expectFreshPicture(page, run, tolerance = TOLERANCE) {
    const incremental = await pictureOf(page);
    // The copy goes on top, so that the original keeps all that it has painted.
    const copy = page.cloneNode(true);
    copy.style.cssText += 'position:absolute;top:0;z-index:9;background:white';
    const curtain = document.createElement('p');
    curtain.style.cssText = 'position:fixed;inset:0;margin:0;z-index:8;background:white';
    page.after(curtain, copy);
    await untilAtRest();
    [copy.scrollTop, copy.firstChild.scrollTop] = [page.scrollTop, page.firstChild.scrollTop];
    const wrong = incremental.differences(await pictureOf(copy), tolerance);
    expect(wrong.count, JSON.stringify([wrong, run])).to.equal(0);
    copy.remove();
    curtain.remove();
  }

  Object.entries(PAGES).forEach(([name, markup], index) => {
    it(`has the picture of a fresh one, in ${name}`, async () => {
      const page = await mountPage(markup);
      for (const run of fc.sample(changes, { seed: 20 + index, numRuns: 6 })) {
        await apply(page, run);
        await expectFreshPicture(page, run);
      }
    });
  });

  const ways = {
    'panels and wrappers': ['hidden', 'skipped', 'the whole page'],
    'folders and tabs': ['folder', 'tab'],
    'a stage that reaches far below the screen': ['out of view', 'hidden', 'skipped'],
  };
  Object.entries(ways).forEach(([name, hiders], index) => {
    it(`has it after changes that could not be seen, in ${name}`, async () => {
      const page = await mountPage(PAGES[name]);
      const hidings = fc.array(fc.tuple(fc.constantFrom(...hiders), number), { minLength: 1, maxLength: 2 });
      for (const run of fc.sample(fc.tuple(hidings, changes), { seed: HIDING_SEED + index, numRuns: RUNS })) {
        const undos = [];
        for (const [way, n] of run[0]) {
          undos.push(HIDERS[way](page, n));
          if (n % 4) await untilAtRest();
        }
        await apply(page, run[1]);
        for (const undo of undos) await nextFrame(undo());
        await expectFreshPicture(page, run);
      }
    });
  });

  ['panels and wrappers', 'a grid'].forEach((name, index) => {
    it(`has it after changes during a pan or zoom, in ${name}`, async () => {
      const page = await mountPage(PAGES[name]);
      // The browser scales the WebGL canvas a little differently from the 2D ones that the page and its copy then have.
      page.insertAdjacentHTML('afterend', `<p style="margin-top:20px">${SLIDER}</p>`);
      for (const run of fc.sample(changes, { seed: SEED + 10 + index, numRuns: RUNS })) {
        await apply(page, run, (n) => move(page, n));
        // Firefox and WebKit snap what has just moved differently from a fresh copy, so there the motion ends where it began.
        if (/firefox|webkit/.test(engine))
          for (const { style } of [page, page.firstChild]) style.scale = style.translate = '';
        await expectFreshPicture(page, run, ZOOMED_TOLERANCE);
      }
    });
  });
});
