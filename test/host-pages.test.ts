import { expect } from 'chai';
import basicLayouts from './fixtures/host-pages.json';
import moreLayouts from './fixtures/more-host-pages.json';
import { engine, withPage } from './support/driver.js';
import { sleep } from './support/rest.js';

// Each layout is built twice, from plain divs and from widgets. No one may be able to tell them apart.
const BOX = 'display:block;width:160px;height:60px;padding:0;--fill:#e22';
// WebKitGTK's scrollbars differ by some dozen pixels from one painting to the next.
const NOISE = engine === 'webkit' ? 32 : 0;
// After these changes WebKitGTK leaves stale pixels of the plain div, so there is nothing to compare with.
const STALE_IN_WEBKIT = /gains (filter|paint containment)/;
const variants = {
  plain: { box: 'div', stage: 'div', style: `${BOX};background:var(--fill)` },
  kit: {
    box: 'ui-panel',
    stage: 'ui-stage',
    style: `${BOX};--ui-surface:var(--fill);--ui-radius:0;--ui-border-width:0`,
  },
};

function markup(html, { box, stage, style }) {
  const sheet = `<style>html [data-box]{${style}} html [data-stage]{display:block} [data-box][popover]:not(:popover-open){display:none}</style>`;
  return (
    sheet +
    html
      .replaceAll('<x-box', `<${box} data-box`)
      .replaceAll('</x-box', `</${box}`)
      .replaceAll('<x-stage', `<${stage} data-stage`)
      .replaceAll('</x-stage', `</${stage}`)
  );
}

function scrollExtents() {
  const scrollers = [document.documentElement, ...document.querySelectorAll('#s')];
  return scrollers.map((each) => [each.scrollWidth, each.scrollHeight, each.clientWidth, each.clientHeight]);
}

async function wheelWithoutScript(page, distance) {
  await page.move({ x: 300, y: 300 });
  await page.call('send', 'Emulation.setScriptExecutionDisabled', { value: true });
  await page.call('send', 'Input.dispatchMouseEvent', {
    type: 'mouseWheel',
    x: 300,
    y: 300,
    deltaX: 0,
    deltaY: distance,
  });
  while ((await page.call('send', 'Page.getLayoutMetrics')).cssLayoutViewport.pageY < distance)
    await sleep(50);
}

function render(layout, variant) {
  const options = { kit: variant === variants.kit, screenRatio: layout.pixelRatio };
  return withPage(markup(layout.html, variant), options, async (page) => {
    if (layout.script)
      await page.evaluate(
        `const frames = (await import('/test/support/rest.ts')).untilAtRest; ${layout.script}`,
      );
    if (layout.hover) await page.call('page', 'hover', layout.hover);
    if (layout.viewport)
      await page.call('page', 'setViewportSize', { width: layout.viewport[0], height: layout.viewport[1] });
    await page.settle();
    const extents = await page.evaluate(scrollExtents);
    if (layout.wheelWithoutScript) await wheelWithoutScript(page, layout.wheelWithoutScript);
    return { extents, picture: await page.screenshot() };
  });
}

/** Whether a pixel lies on a boundary between colours. */
function onEdge(picture, x, y) {
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => picture.at(x + dx, y + dy).join()));
  return new Set(around).size > 1;
}

describe('a widget paints where a div would', () => {
  for (const layout of [...basicLayouts, ...moreLayouts]) {
    it(layout.name, async function () {
      if (engine === 'webkit' && STALE_IN_WEBKIT.test(layout.name)) this.skip();
      if (layout.script?.includes('moveBefore') && !document.body.moveBefore) this.skip();
      const [plain, kit] = [await render(layout, variants.plain), await render(layout, variants.kit)];
      expect(kit.extents, 'scrollable extents').to.eql(plain.extents);
      // The browser smooths a slanted edge of a canvas differently from that of a background.
      const slanted = /rotate:|border-radius:/.test(layout.html);
      const wrong = plain.picture.differences(
        kit.picture,
        2,
        (x, y) => !(slanted && onEdge(plain.picture, x, y)),
      );
      expect(wrong.count, JSON.stringify(wrong)).to.be.at.most(NOISE);
    });
  }
});
