import { expect } from 'chai';
import { user, withPage } from './support/driver.js';
import { EVERY_TAG } from './support/every-tag.js';
import { at, mount, pictureOf } from './support/fixture.js';
import { BLACK, BLUE, RED } from './support/picture.js';
import { eventually } from './support/rest.js';

const SLIDER = '<ui-slider label="Gain" style="--ui-accent:red;--ui-text:black"></ui-slider>';
const serve = (page, name, contentType, text) =>
  page.call('answer', `**/${name}`, { contentType, base64: btoa(text) });
const expectRed = (page, least, most = Infinity) =>
  eventually(async () => expect((await page.screenshot()).find(RED).width).to.be.within(least, most));

/** Hover would change the colour. */
async function clickAndLeave(page, point) {
  await page.click(point);
  await page.move({ x: 600, y: 2 });
}

describe('the kit works', () => {
  it('under a strict content security policy', () => {
    const head = `<link rel="icon" href="/favicon.ico"><meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'">`;
    return withPage(
      `<ui-slider label="Gain"></ui-slider><ui-text>Hello, мир</ui-text>${EVERY_TAG}`,
      { head, viewport: { width: 800, height: 900 } },
      async (page) => {
        await serve(
          page,
          'look.json',
          'application/json',
          '{ "#scroll": { "background_color": "blue" }, "#panel": { "background_color": "blue" } }',
        );
        await serve(page, 'en.yml', 'text/plain', 'hello: Hi');
        const greeting = await page.evaluate(`
        const { loadStyles, i18n, immediate } = await import('/dist/enamel.js');
        document.querySelector('ui-slider').style.setProperty('--ui-accent', 'red');
        document.querySelector('ui-button').style.setProperty('--ui-theme', 'neon');
        await Promise.all([loadStyles('/look.json'), i18n.load('/en.yml')]);
        immediate(document.body.appendChild(document.createElement('div')), (ui) => ui.text('Now'));
        return i18n.t('hello');`);
        expect(greeting).to.equal('Hi');
        await clickAndLeave(page, { x: 185, y: 22 });
        await expectRed(page, 170);
        expect((await page.screenshot()).find(BLUE).count).to.be.above(1000);
        expect(
          await page.evaluate(
            `return [...document.fonts].some(({ unicodeRange, status }) => /^U\\+0+-/.test(unicodeRange) && status === 'loaded')`,
          ),
        ).to.equal(true);
        for (const open of ['select.showPicker()', 'color.showPicker()', 'dialog.showModal()']) {
          await page.evaluate(open);
          await page.settle();
          await page.press('Escape');
        }
      },
    );
  });

  it('in an iframe', () =>
    withPage('', { kit: false }, async (page) => {
      await serve(
        page,
        'inner.html',
        'text/html',
        `<!doctype html><script type="module" src="/dist/enamel.js"></script>${SLIDER}`,
      );
      await page.evaluate(
        `document.body.innerHTML = '<iframe src="/inner.html" style="margin:40px;border:0"></iframe>'`,
      );
      await expectRed(page, 88, 94);
      await clickAndLeave(page, { x: 233, y: 70 });
      await expectRed(page, 170);
    }));

  for (const mode of ['open', 'closed']) {
    it(`inside nested ${mode} shadow roots`, async () => {
      const { outer } = await mount(
        '<ui-panel style="--ui-accent:red;--ui-focus-ring:blue"><div id="outer"></div></ui-panel>',
      );
      const inner = outer.attachShadow({ mode }).appendChild(document.createElement('p'));
      const slider = inner.attachShadow({ mode }).appendChild(document.createElement('ui-slider'));
      expect((await pictureOf(outer)).find(RED).width).to.be.within(88, 94);
      await clickAndLeave(user, at(slider, 0.25));
      await user.press('End');
      inner.style.cssText = 'background:yellow;margin-left:30px';
      expect((await pictureOf(outer)).tinted(RED)).to.include({ left: 30, width: 182 });
      expect((await pictureOf(slider, 4)).find(BLUE).width, 'its ring').to.equal(188);
    });
  }

  it('when its script is loaded twice', () =>
    withPage(
      `<script type="module" src="/dist/enamel.js?again"></script>${SLIDER}<ui-text id="text" template="$[word]" style="--ui-text:black;--ui-font-size:40px"></ui-text>`,
      {},
      async (page) => {
        await expectRed(page, 88, 94);
        await page.evaluate(`
        const second = await import('/dist/enamel.js?again');
        document.body.append(document.createElement('ui-slider'));
        second.store.set('word', 'Twice');`);
        await clickAndLeave(page, { x: 185, y: 22 });
        await expectRed(page, 170);
        await eventually(async () =>
          expect(
            (await page.screenshot({ x: 0, y: 36, width: 300, height: 56 })).find(BLACK).count,
          ).to.be.above(300),
        );
      },
    ));

  for (const tag of ['ui-stage', 'div']) {
    it(`in print, also far from the screen, in a ${tag}`, () =>
      withPage(
        `<style>@media print { #last { --ui-accent: blue !important; margin-left: 200px } }</style>
        <${tag}>${SLIDER}<div style="height:2600px"></div>${SLIDER.replace('<ui-slider', '$& id="last"')}</${tag}>`,
        {},
        async (page) => {
          await expectRed(page, 88, 94);
          const sheets = await page.print();
          expect(sheets).to.have.length(3);
          expect(sheets[0].find(RED, 30).width).to.be.within(85, 97);
          expect(sheets[2].find(BLUE, 30).width).to.be.within(85, 97);
          expect(sheets[2].find(BLUE, 30).left - sheets[0].find(RED, 30).left).to.be.within(198, 202);
          await expectRed(page, 88, 94);
        },
      ));
  }
});
