import { expect } from 'chai';
import { openPage, takeClipboard, user } from '../support/driver.js';
import { BLUE, RED } from '../support/picture.js';
import { eventually } from '../support/rest.js';
import { LIVE, pages, reveal, root, visit } from '../support/site.js';

const manifest = (await import('../../dist/custom-elements.json')).default;

/** Whether a widget in the element has put pixels on a canvas. Plain text in an example would hide a blank one. */
function hasPaint([selector, index]) {
  const canvasesIn = (parent) =>
    [...parent.querySelectorAll('*')].flatMap((each) =>
      each.localName === 'canvas' ? [each] : each.shadowRoot ? canvasesIn(each.shadowRoot) : [],
    );
  return canvasesIn(document.querySelectorAll(selector)[index]).some((canvas) => {
    const context = new OffscreenCanvas(64, 64).getContext('2d');
    context.drawImage(canvas, 0, 0, 64, 64);
    return context.getImageData(0, 0, 64, 64).data.some(Boolean);
  });
}

const documentAt = async (name) =>
  new DOMParser().parseFromString(await (await fetch(`/test/output/site/${name}?`)).text(), 'text/html');

describe('the built site', () => {
  pages.forEach((name, number) => {
    it(`${name} has no error, blank example or axe violation, and fits a phone`, async function () {
      this.timeout(120_000);
      const page = await visit(name, { colorScheme: number % 2 ? 'dark' : 'light' });
      for (let i = 0; i < (await page.evaluate(`return document.querySelectorAll('${LIVE}').length`)); i++) {
        await eventually(async () => {
          const picture = await page.pictureOf(LIVE, i, 4);
          expect(
            picture.width * picture.height - picture.find(picture.at(0, 0), 0).count,
            `example ${i}`,
          ).to.be.above(200);
          expect(await page.evaluate(hasPaint, [LIVE, i]), `example ${i}`).to.equal(true);
        });
      }
      await page.expectAccessible();
      await page.expect(
        `[...document.querySelectorAll('[id]')].map(({ id }) => id).filter((id, i, all) => all.indexOf(id) < i).join()`,
        '',
      );
      await page.call('page', 'setViewportSize', { width: 375, height: 700 });
      await page.expect('document.documentElement.scrollWidth <= innerWidth', true);
      await page.close();
    });
  });

  it('has no broken link, and no page that nothing links to', async () => {
    const documents = new Map(await Promise.all(pages.map(async (name) => [name, await documentAt(name)])));
    const linked = new Set();
    for (const [name, page] of documents) {
      for (const link of page.querySelectorAll('a')) {
        const [file, anchor] = link.getAttribute('href').replace('./', '').split('#');
        const target = documents.get(file || name);
        expect(
          Boolean(anchor ? target?.getElementById(anchor) : target),
          `${name}: ${link.outerHTML}`,
        ).to.equal(true);
        linked.add(file);
      }
    }
    expect(pages.filter((name) => !linked.has(name))).to.eql([]);
  });

  it('has a live example and the API of every tag', async () => {
    for (const { tagName, attributes, source } of manifest.modules.flatMap(
      ({ declarations }) => declarations,
    )) {
      const page = await documentAt(`${source.href.split('/')[2]}.html`);
      expect(
        [...page.querySelectorAll('.example')].some(({ textContent }) => textContent.includes(`<${tagName}`)),
        tagName,
      ).to.equal(true);
      const rows = [...page.querySelectorAll('td:first-child')].map(({ textContent }) => textContent);
      expect(rows, tagName).to.include.members(attributes.map(({ name }) => name));
    }
  });

  it('runs and copies an edited example, with or without a script', async () => {
    for (const script of [
      '',
      `<script type="module">import { store } from 'enamel-ui'; store.set('v', 100)</script>`,
    ]) {
      await takeClipboard();
      const page = await visit('slider.html', { permissions: ['clipboard-read', 'clipboard-write'] });
      const source = `<ui-slider model="v" value="${script ? 0 : 100}" style="--ui-accent:red"></ui-slider>${script}`;
      await page.clickOn('[data-action=edit]');
      await page.press('Control+a');
      await page.type(source);
      await eventually(async () => expect((await page.pictureOf('.result')).tinted(RED).width).to.equal(182));
      await page.clickOn('[data-action=copy]');
      await page.expect('navigator.clipboard.readText()', source);
      await page.clickOn('[data-action=edit]');
      await page.expect(`document.querySelector('.result').children.length`, 3);
      await page.close();
    }
  });

  it('finds a section by search, remembers dark, and has a menu on a phone', async () => {
    const page = await visit('index.html', { viewport: { width: 375, height: 700 } });
    await page.clickOn('#site-scheme');
    await page.clickOn('.search input');
    await page.type('adaptive doubles');
    await page.expect(`document.querySelector('.found a')?.firstChild.data`, 'Slider › Limits');
    await page.press('Enter');
    await eventually(async () =>
      expect(await page.evaluate('return location.href')).to.equal(`${root}slider.html#limits`),
    );
    await eventually(async () => expect((await page.screenshot()).at(3, 3)).to.eql([0x13, 0x14, 0x18]));
    expect(await page.countByRole('link', { name: 'Tutorial' })).to.equal(0);
    await page.clickOn('#site-menu');
    expect(await page.countByRole('link', { name: 'Tutorial' })).to.equal(1);
    await page.close();
  });

  it('takes Enter while the index loads, and on a phone closes the menu for a result', async () => {
    const page = await visit('forms.html', { viewport: { width: 390, height: 844 } });
    await page.clickOn('.result ui-text-input', 0, 0.8);
    await page.type('W'.repeat(120));
    await page.press('Enter');
    await page.expect(
      `[document.querySelector('output').value.length > 120, document.documentElement.scrollWidth]`,
      [true, await page.read('document.documentElement.clientWidth')],
    );

    await page.call('delay', '**/search.json', 1000);
    await page.clickOn('#site-menu');
    await page.clickOn('.search input');
    await page.expect(`document.querySelector('nav').checkVisibility()`, false);
    await page.type('accordion');
    await page.press('Enter');
    await page.expect('location.href', `${root}folder.html`);
    await page.close();
  });

  it('is dark before its script has run', async () => {
    const page = await visit('limits.html', { viewport: { width: 375, height: 700 } });
    await page.clickOn('#site-scheme');
    await page.call('block', '**/assets/*.js');
    await page.call('page', 'reload');
    expect(await page.read(`customElements.get('ui-slider') === undefined`)).to.equal(true);
    expect((await page.screenshot()).at(3, 3)).to.eql([0x13, 0x14, 0x18]);
    await page.close(/ERR_FAILED/);
  });

  it('has a theme editor whose CSS gives the preview, and which keeps its theme until it starts again', async () => {
    const page = await visit('theme-editor.html');
    await page.clickOn('#tokens ui-color');
    await page.press('Control+a');
    await page.type('blue');
    await page.press('Enter');
    await eventually(async () =>
      expect((await page.pictureOf('#sample')).find(BLUE).count).to.be.above(3000),
    );
    const plain = await openPage(
      `<style>${await page.evaluate('return css.textContent')}</style><ui-slider></ui-slider>`,
    );
    const blueOverParchment = [209, 200, 221];
    expect((await plain.screenshot()).find(blueOverParchment).count).to.be.above(2000);
    await plain.close();

    const CSS = `document.querySelector('#css')?.textContent`;
    const edited = await page.read(CSS);
    await page.call('page', 'reload');
    await page.expect(CSS, edited);
    await page.clickOn('#start-again');
    await page.expect(`${CSS}.includes('--ui-accent: #c2410c')`, true);
    await page.expect(`JSON.parse(localStorage.getItem('enamel-theme-editor')).accent`, '#c2410c');
    await page.press('F8', 'Enter');
    await page.expect(CSS, edited);
    await page.close();
  });

  it('has a front page whose three lines make its inspector, and pictures of the showcases', async () => {
    const page = await visit('index.html');
    await page.expect(`document.querySelector('pre').textContent.trim().split('\\n').length`, 3);
    await page.clickOn('.app ui-slider', 0, 0.98);
    await page.expect(`document.querySelector('.app ui-slider').value > 90`, true);
    await page.expect(
      `[...document.querySelectorAll('main img')].map((each) => each.naturalWidth)`,
      Array(4).fill(1440),
    );
    await page.close();
  });
});

describe('the site as `npm start` serves it', function () {
  this.timeout(120_000);
  let root;
  before(async () => (root = await user.call('serveSite')));

  it('has a dial that turns by key and by pointer', async () => {
    const page = await visit('custom-widgets.html', {}, root);
    await eventually(async () => expect(await page.countByRole('slider', { name: 'Drive' })).to.equal(1));
    const box = await page.evaluate(reveal, ['my-dial']);
    const lit = async () => (await page.screenshot(box)).find([0x43, 0x53, 0xe0]).count;
    await page.evaluate(`document.querySelector('my-dial').focus()`);
    await page.press('Home');
    await page.evaluate(`document.activeElement.blur()`);
    await eventually(async () => expect(await lit()).to.be.within(50, 200));
    await page.drag({ x: box.x + 40, y: box.y + 70 }, { x: box.x + 40, y: box.y + 10 });
    expect(await page.evaluate(`return document.querySelector('my-dial').value`)).to.equal(60);
    await eventually(async () => expect(await lit()).to.be.above(400));
    await page.close();
  });

  it('has a rating that belongs to its form', async () => {
    const page = await visit('custom-widgets.html', {}, root);
    await eventually(async () => expect(await page.countByRole('slider', { name: 'Score' })).to.equal(1));
    const box = await page.evaluate(reveal, ['my-rating']);
    const state = (act = '') =>
      page.evaluate(`const { form } = document.querySelector('my-rating'); ${act};
        return [new FormData(form).get('score'), form.checkValidity()]`);
    await page.click({ x: box.x + 95, y: box.y + 14 });
    expect(await state()).to.eql(['4', true]);
    await eventually(async () =>
      expect((await page.screenshot(box)).find([0x43, 0x53, 0xe0]).count).to.be.above(800),
    );
    await page.press(...Array(4).fill('ArrowLeft'));
    expect([await state(), await state('form.reset()')]).to.eql([
      ['0', false],
      ['2', true],
    ]);
    await page.close();
  });
});
