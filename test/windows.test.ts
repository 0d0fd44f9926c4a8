import { expect } from 'chai';
import { engine, isChromium, openPage } from './support/driver.js';
import { EVERY_TAG } from './support/every-tag.js';
import { BLUE, GREEN, RED } from './support/picture.js';
import { eventually } from './support/rest.js';

const SIZE = { width: 340, height: 300 };
const CORNER = { x: 200, y: 120 };
const HEAD = '<style>body { margin: 0 }</style>';
const OPEN = {
  'an iframe': `
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'position:absolute;border:0;left:${CORNER.x}px;top:${CORNER.y}px;width:${SIZE.width}px;height:${SIZE.height}px';
    frame.src = '/test/support/blank.html';
    await new Promise((resolve) => (frame.onload = resolve));
    window.view = frame.contentWindow;
    window.closeView = () => frame.remove();`,
  'a pop-out window': `
    window.view = open('', '', 'popup');
    window.closeView = () => view.close();`,
};

/** Starts `markup` in a page, and moves it into a second window. Script finds elements of either with `$(id)`. */
async function moveInto(kind, markup) {
  const page = await openPage(`<div id="moved" style="width:300px">${markup}</div>`, { head: HEAD });
  const run = (script) => page.evaluate(script);
  const frames = () => run(`for (let i = 0; i < 8; i++) await new Promise(view.requestAnimationFrame)`);
  await run(`window.moved = document.getElementById('moved');
    window.$ = (id) => moved.querySelector('#' + id) ?? view.document.getElementById(id);`);
  const before = await page.screenshot({ x: 0, y: 0, ...SIZE });
  await run(OPEN[kind]);
  const [user, corner] = kind === 'an iframe' ? [page, CORNER] : [await page.popup(), { x: 0, y: 0 }];
  if (user !== page) await user.call('page', 'setViewportSize', SIZE);
  await run(
    `view.document.head.insertAdjacentHTML('beforeend', '${HEAD}'); view.document.body.append(moved);`,
  );
  await frames();
  const box = (expression) => run(`return ${expression}.getBoundingClientRect().toJSON()`);
  const at = async (id, across = 0.5) => {
    const { x, y, width, height } = await box(`$('${id}')`);
    return { x: corner.x + x + width * across, y: corner.y + y + height / 2 };
  };
  const picture = () => frames().then(() => user.screenshot({ ...corner, ...SIZE }));
  const shows = (color, least = 300) =>
    eventually(async () => expect((await picture()).find(color).count).to.be.above(least));
  const reads = (expression, value) =>
    eventually(async () => expect(await run(`return ${expression}`)).to.eql(value));
  return { page, user, run, frames, before, box, at, picture, shows, reads };
}

for (const kind of Object.keys(OPEN)) {
  describe(`widgets moved into ${kind}`, function () {
    this.timeout(60_000);
    before(function () {
      // The other drivers cannot reach a window that a page opens.
      if (kind !== 'an iframe' && !isChromium) this.skip();
    });

    it('look as they did, and do again when they come back from it as it closes', async () => {
      const { page, run, before, picture } = await moveInto(
        kind,
        `<ui-panel><ui-slider label="Gain" value="40"></ui-slider><ui-checkbox checked>Mute</ui-checkbox>
          <ui-text>Some <b>words</b></ui-text><ui-text-input multiline rows="3" value="Notes"></ui-text-input>
          <ui-stage style="height:40px"><ui-box size="50% 20" color="red"></ui-box></ui-stage></ui-panel>`,
      );
      expect(before.find(RED).count).to.be.above(1000);
      await eventually(async () => expect((await picture()).differences(before, 8).count).to.equal(0));
      await run(`view.addEventListener('pagehide', () => document.body.append(moved)); closeView();`);
      await eventually(async () => {
        const after = await page.screenshot({ x: 0, y: 0, ...SIZE });
        expect(after.differences(before, 8).count).to.equal(0);
      });
      await page.close();
    });

    it('can be any tag, started there or not, and are let go when it closes', async () => {
      const { page, run, frames, reads } = await moveInto(kind, EVERY_TAG);
      await run(`const fresh = document.createElement('div');
        fresh.innerHTML = ${JSON.stringify(EVERY_TAG)};
        customElements.upgrade(fresh);
        moved.append(fresh);`);
      await frames();
      const widgets = `[...moved.querySelectorAll('*')].filter((each) => each.widgetId)`;
      await reads(`${widgets}.filter((each) => !each.shadowRoot?.adoptedStyleSheets.length).length`, 0);
      expect(await run(`return ${widgets}.length`)).to.be.above(60);
      await run('closeView()');
      // Firefox 140 runs no callback of an element whose window has closed.
      if (engine !== 'firefox-140')
        await reads(`[...new Set(${widgets}.map((each) => String(each.widgetId)))]`, ['#']);
      await page.close();
    });

    it("follow that window's tokens and size, and the app's JSON styles", async () => {
      const { page, run, shows, picture } = await moveInto(
        kind,
        '<ui-panel><ui-progress id="bar" value="1" style="width:50vw;height:20px"></ui-progress></ui-panel>',
      );
      await run(`view.document.head.insertAdjacentHTML('beforeend', '<style>[data-red] { --ui-accent: red }</style>');
        view.document.documentElement.dataset.red = ''`);
      await shows(RED);
      expect((await picture()).find(RED).width).to.be.closeTo(SIZE.width / 2, 4);
      await run(`view.document.styleSheets[0].insertRule('ui-progress { width: 25vw !important }')`);
      await eventually(async () =>
        expect((await picture()).find(RED).width).to.be.closeTo(SIZE.width / 4, 4),
      );
      await run(`const { loadStyles } = await import('/dist/enamel.js');
        await loadStyles('data:application/json,' + JSON.stringify({ 'ui-progress': { '--ui-accent': 'blue' } }));`);
      await shows(BLUE);
      await page.close();
    });

    it('take drags and keys, and show the focus ring', async () => {
      const { page, user, at, reads, shows } = await moveInto(
        kind,
        `<ui-panel style="--ui-focus-ring:lime"><ui-slider id="gain" value="0"></ui-slider>
          <ui-text-input id="name"></ui-text-input><ui-checkbox id="mute">Mute</ui-checkbox></ui-panel>`,
      );
      await user.drag(await at('gain', 0.1), await at('gain', 1.02));
      await reads(`$('gain').value > 80`, true);
      await user.click(await at('name'));
      await user.press('h', 'i', 'Tab', ' ');
      await reads(`[$('name').value, $('mute').checked]`, ['hi', true]);
      await shows(GREEN, 50);
      await page.close();
    });

    it('open their pop-ups there, inside its edges, and close them on a press elsewhere in it', async () => {
      const options = '<ui-option>A</ui-option><ui-option>B</ui-option><ui-option>C</ui-option>';
      const { page, user, at, box, reads, shows } = await moveInto(
        kind,
        `<p id="empty" style="height:100px;margin:0"></p><ui-button id="more">More</ui-button>
          <ui-menu id="menu" for="more" style="--ui-surface:blue"><ui-menu-item>Cut</ui-menu-item></ui-menu>
          <ui-select id="pick" style="position:fixed;left:0;bottom:0;--ui-surface:red">${options}</ui-select>`,
      );
      await user.click(await at('pick'));
      await shows(RED);
      const list = await box(`$('pick').shadowRoot.querySelector(':popover-open')`);
      expect(list.bottom).to.be.at.most((await box(`$('pick')`)).top);
      await user.click(await at('empty'));
      await reads(`$('pick').shadowRoot.querySelector(':popover-open')`, null);
      await user.click(await at('more'));
      await shows(BLUE);
      await user.press('Escape');
      await reads(`[$('menu').open, view.document.activeElement.id]`, [false, 'more']);
      await page.close();
    });

    it("navigate by arrows onto that window's own controls, and ring them", async () => {
      const { page, user, run, at, reads, shows } = await moveInto(
        kind,
        `<ui-focus-ring style="--ui-focus-ring:lime"></ui-focus-ring>
          <ui-nav-menu id="menu" style="padding:20px;--ui-focus-ring:lime"><ui-button id="first">First</ui-button></ui-nav-menu>`,
      );
      await run(`$('menu').insertAdjacentHTML('beforeend', '<p><button id="plain">Plain</button></p>')`);
      await user.click(await at('first'));
      await user.press('ArrowDown');
      await reads('view.document.activeElement.id', 'plain');
      await shows(GREEN, 50);
      await page.close();
    });

    it('go on while the opener gets no frames or timers, as in a hidden tab', async () => {
      const { page, user, run, at, shows } = await moveInto(
        kind,
        `<ui-progress id="bar" value="0" style="--ui-accent:red;height:20px"></ui-progress>
          <ui-button id="go">Go</ui-button><ui-tooltip for="go" style="--ui-surface:blue">Starts it all</ui-tooltip>`,
      );
      await run(`window.requestAnimationFrame = window.setTimeout = () => 0; $('bar').value = 1;`);
      await shows(RED);
      await user.move(await at('go'), 2);
      await shows(BLUE);
      await page.close();
    });
  });
}
