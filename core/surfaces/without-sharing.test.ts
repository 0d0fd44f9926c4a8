import { expect } from 'chai';
import { engine, openPage } from '../../test/support/driver.js';

const LEAVES = ['slider', 'button', 'checkbox', 'text', 'progress', 'knob', 'text-input', 'table'];
const SLIDER = '<ui-slider id="slider" label="Level" value="30"></ui-slider>';
const PROGRESS = '<ui-progress id="inner" value="0.5" style="width:60px;display:inline-block"></ui-progress>';
const DROPDOWN = 'position:absolute;top:9px;left:9px;width:90px;height:70px;background:#0a0';
// The Canvas 2D painter reuses a glyph that it has drawn within a 64th of a pixel.
const TOLERANCE = engine === 'canvas' ? 8 : 3;
const AREA = { x: 0, y: 0, width: 420, height: 200 };

/** Each has markup, and then changes that are made one frame apart. */
const PAGES = {
  'leaf controls with new values and text': [
    `${SLIDER}<ui-button id="go">Go</ui-button><ui-checkbox id="box">On</ui-checkbox><ui-knob label="Pan"></ui-knob>`,
    `slider.value = 80; go.firstChild.data = 'Go on'; box.textContent = 'Off'; box.checked = true`,
  ],
  'a widget that is hidden, shown, bordered and moved by part of a pixel': [
    `<div id="gap"></div><div id="outer" hidden>${SLIDER}</div><ui-button id="go">Go</ui-button>`,
    `outer.hidden = false; go.hidden = true`,
    `gap.style.height = '3.4px'; slider.style.border = '3px solid red'`,
  ],
  'a widget whose ancestor is scaled': [
    `<div id="outer">${SLIDER}</div>`,
    `outer.style.cssText = 'scale:1.5;transform-origin:0 0'`,
  ],
  'a widget under a reset': [`<style>ui-slider { all: unset; width: 200px; height: 28px }</style>${SLIDER}`],
  'a widget that is slotted late': [
    `<div id="outer">${SLIDER}</div>`,
    `outer.attachShadow({ mode: 'open' })`,
    `outer.shadowRoot.innerHTML = '<p style="margin:20.3px"><slot></slot></p>'`,
  ],
  'text that an element beside it pushes along': [
    `<ui-button style="width:200px"><i id="gap" style="display:inline-block;width:9px"></i>Go</ui-button>`,
    `gap.style.width = '70px'`,
  ],
  'a widget inside a leaf': [
    `<ui-button id="go">Go ${PROGRESS}</ui-button>`,
    `inner.value = 0.9; go.style.setProperty('--ui-accent', 'red')`,
  ],
  'a widget that is added to a leaf, which is then disabled and scaled': [
    `<ui-button id="go" style="margin:30px">Go</ui-button>`,
    `go.insertAdjacentHTML('beforeend', '${SLIDER}')`,
    `go.disabled = true; go.style.scale = 1.25`,
  ],
  'a widget inside a leaf that is hidden and shown': [
    `<ui-button id="go">Go ${PROGRESS}</ui-button>`,
    `go.hidden = true`,
    `inner.value = 0.1`,
    `go.hidden = false`,
  ],
  'a dropdown that sticks out of a leaf': [
    `<ui-text style="display:block">Go<div id="list" style="${DROPDOWN}"></div></ui-text>${SLIDER}`,
    `list.style.zIndex = 2`,
  ],
  'a dropdown that is added to a widget inside a leaf': [
    `<ui-text style="display:block">Go <ui-text id="box">on</ui-text></ui-text>${SLIDER}`,
    `box.insertAdjacentHTML('beforeend', '<div style="${DROPDOWN};z-index:2"></div>')`,
  ],
  // The field is square, since its scroll bar repaints part of a corner, and Canvas 2D smooths a clipped curve differently.
  'leaves that scroll, with widgets in their shadow roots': [
    `<ui-text-input id="notes" multiline label="Notes" style="height:60px;width:200px;--ui-radius:0px"></ui-text-input>
     <ui-table id="table" label="Rows" style="height:110px;width:300px"></ui-table>`,
    `notes.value = 'Line\\n'.repeat(20); table.columns = [{ key: 'n', label: 'N' }];
     table.rows = Array.from({ length: 50 }, (_, n) => ({ n }))`,
  ],
};

const importWidget = (name) => `await import('/components/widgets/${name}/index.ts');`;

async function openWith(widgets) {
  const page = await openPage('<main id="main"></main>', { kit: false });
  await page.evaluate(widgets.map(importWidget).join(''));
  return page;
}

async function show(page, [markup, ...changes]) {
  const rest = `await (await import('/test/support/rest.ts')).untilAtRest();`;
  await page.evaluate([`main.innerHTML = ${JSON.stringify(markup)}`, ...changes, ''].join(`;${rest}`));
  return page.screenshot(AREA);
}

/** The ids of the widgets that have a canvas. */
const surfaceOwners = () =>
  [...document.querySelectorAll('[id]')]
    .filter((each) => each.shadowRoot?.querySelector('canvas'))
    .map(({ id }) => id);

describe('a page that has imported no container', () => {
  it('looks like one that has', async () => {
    const pictures = [];
    for (const widgets of [LEAVES, [...LEAVES, 'stage']]) {
      const page = await openWith(widgets);
      const taken = {};
      for (const [name, steps] of Object.entries(PAGES)) taken[name] = await show(page, steps);
      pictures.push(taken);
      await page.close();
    }
    const [separate, shared] = pictures;
    const wrong = Object.keys(PAGES).filter(
      (name) => separate[name].differences(shared[name], TOLERANCE).count > 0,
    );
    expect(wrong).to.eql([]);
    for (const [name, picture] of Object.entries(separate))
      expect(picture.find([255, 255, 255]).count, name).to.be.below(AREA.width * AREA.height - 500);
  });

  it('follows the size of a widget inside a leaf, whose tag was defined later', async () => {
    const page = await openWith(['button']);
    const style = '<style id="sheet">#inner { display: inline-block; width: 16px; height: 16px }</style>';
    const markup = `${style}<ui-button id="go" style="width:200px;height:70px"><ui-spinner id="inner"></ui-spinner>Save</ui-button>`;
    await page.evaluate(`main.innerHTML = ${JSON.stringify(markup)}`);
    const frames = `for (let i = 0; i < 6; i++) await new Promise(requestAnimationFrame);`;
    const widths = await page.evaluate(`${frames} ${importWidget('spinner')} ${frames}
      go.className = 'read-again'; ${frames}
      const width = () => inner.shadowRoot.querySelector('canvas').getBoundingClientRect().width;
      const before = width();
      Object.assign(sheet.sheet.cssRules[0].style, { width: '56px', height: '56px' }); ${frames}
      return [before, width()];`);
    expect(widths[1]).to.be.above(widths[0] + 20);
    await page.close();
  });

  for (const [name, path] of [
    ['a container', '/components/widgets/stage/index.ts'],
    ['`enamel-ui/core`', '/components/entries/core.ts'],
  ]) {
    it(`starts to share, with the same pixels, when it imports ${name}`, async () => {
      const page = await openWith(['text', 'progress']);
      const before = await show(page, [`<ui-text id="go">Go ${PROGRESS}</ui-text>`]);
      expect(await page.evaluate(surfaceOwners)).to.eql(['go', 'inner']);
      expect(
        await page.evaluate(`return (await import('/components/entries/debug.ts')).whyApart(inner)`),
      ).to.include('until a container');

      await page.evaluate(`await import('${path}')`);
      await page.settle();
      expect(await page.evaluate(surfaceOwners)).to.eql(['go']);
      expect((await page.screenshot(AREA)).differences(before, TOLERANCE).count).to.equal(0);
      await page.evaluate('inner.value = 1');
      await page.settle();
      expect((await page.screenshot(AREA)).differences(before, TOLERANCE).count).to.be.above(50);
      await page.close();
    });
  }
});
