import { expect } from 'chai';
import { engine, withPage } from './support/driver.js';
import { EVERY_TAG } from './support/every-tag.js';

// WebKitGTK's scrollbars differ by some dozen pixels from one painting to the next.
const NOISE = engine === 'webkit' ? 32 : 0;
/** There, the manual has `base.css` come after a reset that is in no layer. */
const LACKS_SCOPE = engine === 'webkit' || engine === 'firefox-140';
const BASE = '<link rel="stylesheet" href="/dist/base.css">';
const UTILITIES = '<link rel="stylesheet" href="/dist/utilities.css">';
const RESET = '*, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid }';
const UNLAYERED = `<style>${RESET} * { font: inherit }</style>`;
/** How Tailwind 4 lays its sheet out. */
const tailwind = (utilities = '') =>
  `<style>@layer theme, base, components, utilities; @layer base { ${RESET} } @layer utilities { ${utilities} }</style>`;

const VARIED = `
  <p>Text <ui-button size="large">Large</ui-button> <ui-button style="padding:6px;border:2px solid">Padded</ui-button> more</p>
  <ui-checkbox style="width:150px">A label that is long enough to wrap twice, with a <a href="#">link</a></ui-checkbox>
  <ui-switch size="small" style="padding:8px">
    Small
  </ui-switch><ui-button>Own font</ui-button><ui-button></ui-button>
  <ui-slider orientation="vertical"></ui-slider><ui-slider style="font-size:18px"></ui-slider><ui-progress value="1"></ui-progress>
  <ui-text-input multiline></ui-text-input><ui-text-input multiline rows="5" label="Notes"></ui-text-input>
  <ui-color inline></ui-color><ui-separator orientation="vertical"></ui-separator><ui-text>Привет, world</ui-text>
  <ui-radio-group orientation="horizontal" size="large"><ui-radio>A</ui-radio><ui-radio size="small">B</ui-radio></ui-radio-group>
  <ui-folder label="Shut"><ui-slider></ui-slider></ui-folder>
  <div style="--ui-font-size:16px"><ui-folder open><ui-slider></ui-slider><ui-checkbox>In</ui-checkbox></ui-folder></div>
  <ui-button id="opener">Menu</ui-button><ui-menu for="opener"><ui-menu-item>Hidden</ui-menu-item></ui-menu>
  <ui-split style="height:120px"><div>a</div><ui-pane-group><ui-pane>b</ui-pane><ui-pane selected>c</ui-pane></ui-pane-group></ui-split>`;

/** The box of each element that the user can see, by its place in the markup. */
function boxes() {
  window.elements ??= [...document.body.querySelectorAll('*')];
  return window.elements.map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const shows = element.checkVisibility({ checkVisibilityCSS: true }) && width * height > 0;
    return { name: element.outerHTML.slice(0, 60), box: shows ? [x, y, width, height] : null };
  });
}

/** Borders stand in for padding, and without round() they lose a fraction of a pixel each. */
const SLACK = engine === 'chromium-119' ? 4 : 1;
const moved = (before, after) =>
  before.flatMap(({ name, box }, i) =>
    !box || box.every((side, j) => Math.abs(side - after[i].box?.[j]) <= SLACK)
      ? []
      : `${name}: ${box} to ${after[i].box}`,
  );

async function fontsLoaded() {
  document.body.getBoundingClientRect();
  await document.fonts.ready;
}

describe('base.css', () => {
  const pages = {
    // What is in a template is not in the page that the server sends.
    'every tag, under Tailwind': [EVERY_TAG.replace(/<\/?template>/g, ''), BASE + tailwind()],
    'sizes, states and own styles': [VARIED, BASE],
    'the same under a reset': [
      VARIED,
      engine === 'firefox-140' ? `<style>${RESET}</style>${BASE}` : `${BASE}<style>${RESET}</style>`,
    ],
  };
  for (const [name, [markup, head]] of Object.entries(pages)) {
    it(`keeps a page still when the script arrives: ${name}`, () =>
      withPage(`${markup}<p>End</p>`, { kit: false, head }, async (page) => {
        await page.evaluate(fontsLoaded);
        const before = await page.evaluate(boxes);
        await page.evaluate(`await import('/dist/enamel.js')`);
        await page.settle();
        const after = await page.evaluate(boxes);
        expect(moved(before, after).join('\n')).to.equal('');
        const unreserved = after.filter(({ box }, i) => box && !before[i].box).map(({ name }) => name);
        // Only script can place these.
        expect(unreserved.filter((each) => !/^<ui-(box|pane name)/.test(each))).to.eql([]);
      }));
  }

  const SCROLLER =
    '<ui-scroll style="height:40px"><div style="height:90px;background:red"></div></ui-scroll>';
  // The page's own scroll bar is no widget, and WebKitGTK does not always paint its thumb alike.
  const PAGE = '<style>html{overflow:hidden} body{margin:0}</style>';
  const lookUnder = (head) =>
    withPage(`${PAGE}${SCROLLER}${EVERY_TAG}`, { head }, async (page) => ({
      boxes: await page.evaluate(boxes),
      picture: await page.screenshot(),
    }));
  let usual;
  for (const [name, head] of Object.entries({
    "Tailwind's preflight, loaded first": tailwind() + BASE,
    "Tailwind's preflight, loaded last": BASE + tailwind(),
    'a reset in no layer': LACKS_SCOPE ? UNLAYERED + BASE : BASE + UNLAYERED,
    'a reset in a layer of its own': `${BASE}<style>@layer reset { ${RESET} }</style>`,
  })) {
    it(`makes widgets look as they do without it, under ${name}`, async () => {
      usual ??= await lookUnder('');
      const look = await lookUnder(head);
      expect(moved(usual.boxes, look.boxes).join('\n')).to.equal('');
      const wrong = look.picture.differences(usual.picture);
      expect(wrong.count, JSON.stringify(wrong)).to.be.at.most(NOISE);
    });
  }

  it("loses to the page's own rules and to utility classes, before the script and after", () => {
    const own = '<style>* { padding: 0 } ui-scroll { padding: 3px } .mine { padding: 5px }</style>';
    const markup =
      '<ui-panel></ui-panel><ui-scroll></ui-scroll><ui-panel class="mine"></ui-panel><ui-panel class="pt-8"></ui-panel>';
    const head = own + tailwind('.pt-8 { padding-top: 32px }') + BASE;
    return withPage(markup, { kit: false, head }, async (page) => {
      const expected = ['12px', '3px', '5px', '32px 12px 12px'];
      expect(await page.evaluate(paddings)).to.eql(expected);
      await page.evaluate(`await import('/dist/enamel.js')`);
      expect(await page.evaluate(paddings)).to.eql(expected);
    });
  });
});

function paddings() {
  return [...document.body.children].map((each) => getComputedStyle(each).padding);
}

describe('utilities.css beside other sheets', () => {
  const MARKUP = '<div class="p-3"></div><ui-panel class="p-3"></ui-panel><p class="px-2"></p>';
  const theirs = '.p-3 { padding: 12.5px }';
  for (const [name, head] of Object.entries({
    'Tailwind 4, loaded first': tailwind(theirs) + UTILITIES + BASE,
    'Tailwind 4, loaded last': BASE + UTILITIES + tailwind(theirs),
    'classes in no layer': `<style>${RESET} p { padding: 0 } ${theirs}</style>${UTILITIES}`,
  })) {
    it(`loses to the classes of ${name}, and beats the reset`, () =>
      withPage(MARKUP, { head }, async (page) =>
        expect(await page.evaluate(paddings)).to.eql(['12.5px', '12.5px', '0px 10px']),
      ));
  }
});
