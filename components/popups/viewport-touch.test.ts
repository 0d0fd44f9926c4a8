import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { at, mount } from '../../test/support/fixture.js';
import { BLANK, openAmong, popup, select } from '../../test/support/layers.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';
import { toast } from '../widgets/toast/index.js';

async function zoom(pageScaleFactor) {
  await user.call('send', 'Emulation.setPageScaleFactor', { pageScaleFactor });
  await eventually(() => expect(visualViewport.scale).to.equal(pageScaleFactor));
}

/** No driver has a keyboard on screen, so this gives the visual viewport the height that one would leave. */
function setKeyboard(height) {
  if (height)
    Object.defineProperty(visualViewport, 'height', { value: innerHeight - height, configurable: true });
  else delete visualViewport.height;
  visualViewport.dispatchEvent(new Event('resize'));
}

function expectInSight(element) {
  return eventually(() => {
    const { left, top, right, bottom, height } = element.getBoundingClientRect();
    const { offsetLeft: x, offsetTop: y, width: across, height: down } = visualViewport;
    expect(height).to.be.above(20);
    expect(Math.min(left - x, top - y, x + across - right, y + down - bottom)).to.be.at.least(0);
  });
}

const many = (tag) => Array.from({ length: 30 }, (_, index) => `<${tag}>Item ${index}</${tag}>`).join('');
const PLACE = 'style="position:absolute;left:330px;top:250px"';

/** For each: its markup, and a function that opens it and returns its box. */
const CASES = {
  'a list': [
    `<ui-select id="layer" aria-label="Kind" ${PLACE}>${many('ui-option')}</ui-select>`,
    ({ layer }) => (layer.showPicker(), layer.shadowRoot.querySelector(':popover-open')),
  ],
  'a menu': [
    `<button id="file" ${PLACE}>File</button><ui-menu id="layer" for="file">${many('ui-menu-item')}</ui-menu>`,
    ({ layer }) => (layer.show(), layer),
  ],
  'a pop-up': [
    `<button id="more" ${PLACE}>More</button><ui-popup id="layer"><div style="width:500px;height:280px"></div></ui-popup>`,
    ({ layer, more }) => (layer.show(more), layer),
  ],
  'a tooltip': [
    `<button ${PLACE}>Bake<ui-tooltip id="layer" placement="right">Works out the lighting ahead of time</ui-tooltip></button>`,
    ({ layer }) => (layer.show(), layer),
  ],
  'a toast': ['', () => toast('Saved '.repeat(300), { duration: Infinity })],
  'a dialog': [
    '<ui-dialog id="layer"><div style="height:500px"></div></ui-dialog>',
    ({ layer }) => (layer.showModal(), layer.shadowRoot.querySelector('dialog')),
  ],
};

describe('what opens', () => {
  afterEach(async () => {
    document.querySelector('ui-toast')?.close();
    setKeyboard(0);
    await zoom(1);
  });

  for (const [name, [markup, open]] of Object.entries(CASES)) {
    it(`is in sight under pinch zoom, and above a keyboard that comes later: ${name}`, async () => {
      const found = await mount(markup);
      await zoom(2);
      const box = open(found);
      await expectInSight(box);
      await zoom(1);
      setKeyboard(380);
      await expectInSight(box);
    });
  }

  it("includes a control's hint, which stays in sight under pinch zoom", async () => {
    const { input } = await mount(`<ui-number-input id="input" ${PLACE}></ui-number-input>`);
    input.focus();
    await user.press('x', 'Enter');
    await untilAtRest();
    await zoom(2);
    await expectInSight(input.shadowRoot.querySelector('ui-hint'));
  });

  it("leaves room for a toast's message beside its buttons, however narrow", async () => {
    await zoom(4);
    const shown = toast('Saved the layer', { action: { label: 'Undo', run() {} } });
    await expectInSight(shown);
    expect(shown.shadowRoot.querySelector('ui-scroll').offsetWidth).to.equal(shown.offsetWidth);
  });

  it('follows as the user pans, and scrolls what no longer fits', async () => {
    const found = await mount(CASES['a pop-up'][0]);
    const layer = CASES['a pop-up'][1](found);
    await untilAtRest();
    await zoom(2);
    await user.pan({ x: 300, y: 295 }, { x: 150, y: 200 });
    await eventually(() => expect(visualViewport.offsetLeft).to.be.above(50));
    await expectInSight(layer);
    const scroller = layer.shadowRoot.querySelector('slot');
    scroller.scrollTop = 30;
    expect([layer.open, scroller.scrollTop]).to.eql([true, 30]);
  });
});

describe('a finger', () => {
  it('closes only the top layer with a tap outside, and leaves focus on its opener', async () => {
    const { dialog, more, moreButton, kind } = await mount(
      `<dialog id="dialog" closedby="any">${popup('more', select('kind'))}</dialog>`,
    );
    dialog.showModal();
    const states = [];
    for (const point of [() => at(moreButton), () => at(kind), () => BLANK, () => ({ x: 40, y: 40 })]) {
      await user.swipe(point());
      await untilAtRest();
      states.push(`${openAmong(dialog, more, kind)} > ${document.activeElement.id}`);
    }
    expect(states.slice(1)).to.eql(['dialog more kind > kind', 'dialog more > kind', 'dialog > moreButton']);
  });

  it('does not close a dialog with the double tap that opens it', async () => {
    const { start, dialog } = await mount(
      '<button id="start" onclick="this.nextSibling.showModal()">Open</button><ui-dialog id="dialog" closedby="any">Text</ui-dialog>',
    );
    await user.doubleTap(at(start));
    await untilAtRest();
    expect(dialog.open).to.equal(true);
  });
});
