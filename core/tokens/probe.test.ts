import { expect } from 'chai';
import { user, withPage } from '../../test/support/driver.js';
import { at, mount, pictureOf, warnings } from '../../test/support/fixture.js';
import { AREA_SLACK, BLUE, GREEN, RED, WHITE } from '../../test/support/picture.js';
import { frameRequests, nextFrame, untilAtRest } from '../../test/support/rest.js';

const PANEL = '<ui-panel id="panel" style="width:100px;height:40px;padding:0"></ui-panel>';
const fillOf = async (panel) => (await pictureOf(panel)).at(50, 20);

describe('tokens', () => {
  afterEach(() => void (document.adoptedStyleSheets = []));

  for (const color of [
    '#f80',
    'oklch(70% 0.1 200)',
    'color-mix(in oklab, red, currentColor)',
    'light-dark(red, blue)',
    'rgb(0 0 255 / 30%)',
  ]) {
    it(`take the colour ${color}`, async function () {
      if (!CSS.supports('color', color)) this.skip();
      const { panel, plain } = await mount(
        `<div style="color:teal;color-scheme:dark;--ui-surface:${color}">${PANEL}<div id="plain" style="height:40px;background:${color}"></div></div>`,
      );
      const expected = await fillOf(plain);
      (await fillOf(panel)).forEach((channel, i) => expect(channel).to.be.closeTo(expected[i], 2));
    });
  }

  it('take lengths in any unit', async () => {
    const { panel } = await mount(
      `<div style="font-size:10px;--ui-border:red;--ui-radius:0;--ui-border-width:calc(.3em + 2px)">${PANEL}</div>`,
    );
    expect((await pictureOf(panel)).find(RED).count).to.equal(100 * 40 - 90 * 30);
  });

  it('take a radius in percent', async () => {
    const { panel } = await mount(
      `<div style="--ui-surface:red;--ui-border-width:0;--ui-radius:calc(50% - 10px)">${PANEL}</div>`,
    );
    expect(4000 - (await pictureOf(panel)).ink()).to.be.closeTo((4 - Math.PI) * 100, 4 * AREA_SLACK);
  });

  it('fall back to the default when invalid', async () => {
    const { panel } = await mount(PANEL);
    const usual = await pictureOf(panel);
    panel.style.cssText += '--ui-surface:12px;--ui-radius:red;--ui-border-width:-3px;--ui-font-size:big';
    expect((await pictureOf(panel)).differences(usual).count).to.equal(0);
    expect(warnings).to.eql(['Enamel: --ui-surface: 12px is not a colour, so the default is used.']);
  });

  const changes = {
    'an inline style': ({ outer }) => outer.style.setProperty('--ui-surface', 'blue'),
    'a class': ({ outer }) => outer.classList.add('blue'),
    'an inserted rule': ({ sheet }) => sheet.sheet.insertRule('#panel { --ui-surface: blue }'),
    'an adopted sheet': () => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('#panel:has(+ #trigger) { --ui-surface: blue }');
      document.adoptedStyleSheets = [sheet];
    },
    hover: ({ trigger }) => user.move(at(trigger)),
  };
  for (const [cause, change] of Object.entries(changes)) {
    it(`repaint when changed by ${cause}`, async () => {
      const elements = await mount(
        `<style id="sheet">#outer { --ui-surface: red } #outer.blue, #outer:has(p:hover) { --ui-surface: blue }</style>
         <div id="outer">${PANEL}<p id="trigger">Hover</p></div>`,
      );
      expect(await fillOf(elements.panel)).to.eql(RED);
      await change(elements);
      expect(await fillOf(elements.panel)).to.eql(BLUE);
    });
  }

  it('pick up a change that was made while hidden', async () => {
    const { panel, outer } = await mount(`<div id="outer" style="--ui-surface:red">${PANEL}</div>`);
    for (const style of [
      'display:none;--ui-surface:red',
      'display:none;--ui-surface:lime',
      '--ui-surface:lime',
    ]) {
      outer.style.cssText = style;
      await untilAtRest();
    }
    expect(await fillOf(panel)).to.eql(GREEN);
  });

  it('keep their transition events to themselves', async () => {
    const { panel, outer } = await mount(`<div id="outer">${PANEL}</div>`);
    let heard = 0;
    outer.addEventListener('transitionend', () => heard++);
    outer.style.setProperty('--ui-surface', 'red');
    expect([await fillOf(panel), heard]).to.eql([RED, 0]);
  });

  it('ask for no frame when a transition is reported again and again, as by Safari before 18.2', async () => {
    const { panel } = await mount(PANEL);
    const before = frameRequests();
    for (const propertyName of ['--_ui-probed', '--_ui-own', '--_ui-probed']) {
      panel.shadowRoot
        .querySelector('.ui-probe')
        .dispatchEvent(new TransitionEvent('transitionrun', { propertyName }));
      await nextFrame();
    }
    expect(frameRequests()).to.equal(before);
  });

  it('follow the colour scheme as it changes', () =>
    withPage(`<style>:root{color-scheme:light dark}</style>${PANEL}`, {}, async (page) => {
      expect((await page.screenshot()).at(50, 20)[0]).to.be.above(240);
      await page.call('page', 'emulateMedia', { colorScheme: 'dark' });
      await page.settle();
      expect((await page.screenshot()).at(50, 20)).to.eql([0x1f, 0x21, 0x27]);
    }));

  it('follow a media query', () =>
    withPage(
      `<style>@media (width < 600px) { body { --ui-surface: red } }</style>${PANEL}`,
      {},
      async (page) => {
        await page.call('page', 'setViewportSize', { width: 560, height: 400 });
        await page.settle();
        expect((await page.screenshot()).at(50, 20)).to.eql(RED);
      },
    ));

  it('give way to forced colours', () =>
    withPage(`<div style="--ui-surface:red">${PANEL}</div>`, { forcedColors: 'active' }, async (page) => {
      const picture = await page.screenshot();
      expect([picture.at(50, 20), picture.at(50, 8)]).to.eql([WHITE, [0, 0, 0]]);
    }));
});
