import { expect } from 'chai';
import { countCalls } from '../../test/support/calls.js';
import { engine as browser, user, withPage } from '../../test/support/driver.js';
import { canvases, mount, pictureOf } from '../../test/support/fixture.js';
import { eventually, nextFrame, untilAtRest } from '../../test/support/rest.js';
import { engine } from '../engine/engine.js';
import { SceneNode } from '../scene/node.js';

const SLIDER = '<ui-slider value="100" style="display:block;--ui-accent:red" label="Level"></ui-slider>';
const isRead = (widget) => engine().scene.nodes.get(widget).tokens !== null;
const isPainted = async (widget) =>
  (await pictureOf(widget)).where(([red, green]) => red > green + 20).count > 100;

async function drawsIn(act) {
  const calls = await countCalls([[SceneNode.prototype, 'redraw']], async () => {
    await act();
    await untilAtRest();
  });
  return calls.length;
}

describe('hidden content', () => {
  it('is not drawn again when its folder opens, but for what has changed', async () => {
    const { folder } = await mount(`<ui-folder id="folder" open>${SLIDER.repeat(12)}</ui-folder>`);
    const reopen = async (meanwhile) => {
      folder.open = false;
      await untilAtRest();
      meanwhile?.();
      return drawsIn(() => (folder.open = true));
    };
    const unchanged = await reopen();
    expect(unchanged).to.be.below(6);
    expect(await reopen(() => (folder.children[3].value = 5))).to.equal(unchanged + 1);
    expect(await isPainted(folder.children[8])).to.equal(true);
  });

  it('keeps the canvases of a folder that has another surface inside', async () => {
    const { folder } = await mount(
      `<ui-folder id="folder" open><ui-stage style="opacity:.9">${SLIDER}</ui-stage></ui-folder>`,
    );
    const before = canvases();
    expect(before).to.have.length(2);
    for (const open of [false, true]) {
      folder.open = open;
      await untilAtRest();
      expect(canvases()).to.have.members(before);
    }
  });

  it('gives up the pixels that have been hidden longest beyond 64 MB, and paints them again', async () => {
    // Each is a little over a sixteenth of the limit.
    const layer = `<div style="position:absolute;top:0"><ui-panel style="opacity:.99;width:1024px;height:1024px">${SLIDER}</ui-panel></div>`;
    const { stage } = await mount(`<ui-stage id="stage">${layer.repeat(18)}</ui-stage>`);
    const layers = [...stage.children];
    const hasPixels = (each) => each.firstChild.shadowRoot.querySelector('canvas') !== null;
    for (const each of layers) {
      each.style.contentVisibility = 'hidden';
      await untilAtRest();
    }
    const kept = canvases().reduce((sum, { width, height }) => sum + width * height, 0);
    expect(kept).to.be.within(4096 * 3500, 4096 * 4096);
    expect([hasPixels(layers[0]), hasPixels(layers.at(-1))]).to.eql([false, true]);
    layers[0].style.contentVisibility = '';
    expect(await isPainted(layers[0].querySelector('ui-slider'))).to.equal(true);
  });

  it('shows a change that was made in the frame that hid it', async () => {
    const { wrapper, stage } = await mount(
      `<ui-panel><div id="wrapper"><ui-stage id="stage">${SLIDER}</ui-stage></div></ui-panel>`,
    );
    stage.firstChild.value = 90;
    wrapper.style.contentVisibility = 'hidden';
    await untilAtRest();
    wrapper.style.contentVisibility = '';
    expect(await isPainted(stage.firstChild)).to.equal(true);
  });

  it('takes no click or focus in a pane that is not selected', async () => {
    const { before, shown, after } = await mount(
      `<input id="before"><ui-pane-group style="height:120px"><ui-pane label="A"><button id="shown">Shown</button></ui-pane>
       <ui-pane label="B"><button>Away</button></ui-pane></ui-pane-group><input id="after">`,
    );
    shown.focus();
    await user.press('Tab');
    expect(document.activeElement).to.equal(after);
    expect(before.nextElementSibling.querySelectorAll('button')[1].checkVisibility()).to.equal(false);
    const { x, y } = shown.getBoundingClientRect();
    expect(document.elementFromPoint(x + 4, y + 4)).to.equal(shown);
  });
});

describe('a widget that is far from the screen', () => {
  const PAGES = {
    'in a stage': `<ui-stage id="list">${SLIDER.repeat(300)}</ui-stage>`,
    'in a wrapper in a stage': `<ui-stage id="list">${`<div>${SLIDER}</div>`.repeat(300)}</ui-stage>`,
    'on its own': `<div id="list">${SLIDER.repeat(300)}</div>`,
  };
  for (const [name, markup] of Object.entries(PAGES)) {
    it(`is not read ${name}, is in its form, and is blank for at most a frame after a jump`, async () => {
      const { list, form } = await mount(`<form id="form">${markup}</form>`);
      const last = [...list.querySelectorAll('ui-slider')].at(-1);
      last.name = 'last';
      expect([isRead(last), new FormData(form).get('last')]).to.eql([false, '100']);
      await nextFrame();
      scrollTo(0, 1e6);
      // The frame that the jump is first in, the one that may be blank, and the start of the next.
      for (let frames = 0; frames < 3; frames++) await nextFrame();
      expect(engine().scene.nodes.get(last).quads.count).to.be.above(0);
      expect(await isPainted(last)).to.equal(true);
      expect(isRead(list.querySelectorAll('ui-slider')[150])).to.equal(false);
    });
  }

  for (const name of ['in a stage', 'on its own']) {
    it(`shows ${name} after it has been moved there from the screen`, async () => {
      const { list } = await mount(PAGES[name]);
      const moved = list.appendChild(list.firstChild);
      await untilAtRest();
      scrollTo(0, 1e6);
      await eventually(async () => expect(await isPainted(moved)).to.equal(true));
    });
  }

  it('is painted for print if it is among the first 2,000, and else left to the browser', async () => {
    const { list } = await mount(
      `<ui-stage id="list" style="width:20px">${'<ui-text>H</ui-text>'.repeat(2010)}</ui-stage>`,
    );
    const howShown = ({ shadowRoot }) =>
      ['canvas', 'slot[data-mirrored]'].map((part) => shadowRoot.querySelector(part) !== null);
    dispatchEvent(new Event('beforeprint'));
    await Promise.resolve();
    const shown = [0, 1999, 2009].map((index) => howShown(list.children[index]));
    dispatchEvent(new Event('afterprint'));
    expect(shown).to.eql([
      [true, true],
      [true, true],
      [false, false],
    ]);
    scrollTo(0, 1e6);
    await eventually(() => expect(howShown(list.lastChild)).to.eql([false, true]));
  });

  it('shows if it is fixed, or once a transform brings it near', async () => {
    const { fixed, mover } = await mount(
      `<ui-stage><div style="height:5000px"></div><div id="mover"><ui-panel>${SLIDER}</ui-panel></div>
       <div><ui-slider id="fixed" value="100" style="position:fixed;top:0;--ui-accent:red"></ui-slider></div></ui-stage>`,
    );
    expect(await isPainted(fixed)).to.equal(true);
    mover.style.translate = '0 -4900px';
    expect(await isPainted(mover.querySelector('ui-slider'))).to.equal(true);
  });
});

describe('a stage in motion', () => {
  it('keeps its pixels while it is zoomed, and has more once it rests', async () => {
    const { wrapper } = await mount(
      `<div id="wrapper" style="transform-origin:0 0"><ui-stage style="width:200px">${SLIDER.repeat(3)}</ui-stage></div>`,
    );
    const { width } = canvases()[0];
    for (let step = 1; step <= 10; step++) {
      wrapper.style.scale = 1 + step / 20;
      await nextFrame();
      expect(canvases()[0].width).to.equal(width);
    }
    await untilAtRest();
    expect(canvases()[0].width / width).to.be.closeTo(1.5, 0.05);
  });

  it('measures no line of text again for a new scale, and looks as if it had been loaded so', async () => {
    const page = (scale) =>
      `<div id="wrapper" style="transform-origin:0 0;scale:${scale}"><ui-stage id="stage" style="width:200px">
       <ui-text>Plain</ui-text><ui-button>Press</ui-button><ui-text-input label="Name" value="Ada" style="width:150px"></ui-text-input></ui-stage></div>`;
    const { wrapper, stage } = await mount(page(1));
    const calls = await countCalls([[Range.prototype, 'getClientRects']], async () => {
      for (const scale of [0.8, 0.5, 1, 1.5, 2]) {
        wrapper.style.scale = scale;
        await untilAtRest();
      }
    });
    // WebKit rounds the boxes of text, so few lines can be predicted there.
    if (browser !== 'webkit') expect(calls).to.have.length(0);
    const zoomed = await pictureOf(stage);
    wrapper.remove();
    expect((await pictureOf((await mount(page(2))).stage)).differences(zoomed).count).to.equal(0);
  });

  it('writes nothing but the place of its canvas while it scrolls away from its start', async () => {
    const { view, stage } = await mount(
      `<ui-scroll id="view" style="height:300px"><ui-stage id="stage">${'<ui-text>Row</ui-text>'.repeat(300)}</ui-stage></ui-scroll>`,
    );
    const written = new Set();
    const observer = new MutationObserver((records) =>
      records.forEach(({ target, attributeName }) => written.add(`${target.localName} ${attributeName}`)),
    );
    for (const widget of [stage, ...stage.children])
      observer.observe(widget.shadowRoot, { subtree: true, attributes: true, childList: true });
    for (let top = 37; top < 2000; top += 37) await nextFrame((view.scrollTop = top));
    observer.disconnect();
    expect([...written]).to.eql(['canvas style']);
  });

  it('leaves what is fixed inside it where it is', async () => {
    const { wrapper, fixed } = await mount(
      `<div id="wrapper"><ui-stage style="margin-left:50px;height:300px">${'<ui-checkbox></ui-checkbox>'.repeat(110)}
       <b id="fixed" style="position:fixed;left:0">B</b></ui-stage></div>`,
    );
    for (let step = 1; step <= 8; step++) {
      wrapper.style.translate = `${step * 0.3}px`;
      await nextFrame();
      expect(fixed.getBoundingClientRect().x).to.be.closeTo(step * 0.3, 0.05);
    }
  });
});

describe('a colour that changes in every frame', () => {
  it('ends up in every widget but one with its own, which is followed again afterwards', async () => {
    const { stage, sheet, plain, own } = await mount(
      `<style id="sheet">#own { color: blue } #plain {}</style>
       <ui-stage id="stage" style="--ui-font-size:40px"><ui-text id="plain">HH</ui-text><ui-text id="own">HH</ui-text></ui-stage>`,
    );
    const reds = async (text) => (await pictureOf(text)).where(([red, green]) => red > green + 100).count;
    for (let red = 155; red <= 255; red += 20) await nextFrame((stage.style.color = `rgb(${red} 0 0)`));
    expect([(await reds(plain)) > 50, await reds(own)]).to.eql([true, 0]);
    sheet.sheet.cssRules[1].style.color = 'blue';
    expect(await reds(plain)).to.equal(0);
  });

  it('ends up in a token that is `currentColor`, also when another token changes with it', () =>
    withPage(
      `<style>#wrapper { color: black; transition: color 1s } #wrapper.lit { color: red; --ui-accent: green }</style>
       <div id="wrapper"><ui-stage><ui-slider id="slider" value="100" style="--ui-accent:currentColor"></ui-slider></ui-stage></div>`,
      {},
      async (page) => {
        const picture = () =>
          page.settle().then(() => page.screenshot({ x: 0, y: 0, width: 220, height: 60 }));
        await page.evaluate(
          `wrapper.className = 'lit'; await new Promise((end) => (wrapper.ontransitionend = end))`,
        );
        const faded = await picture();
        await page.evaluate(`slider.style.setProperty('--ui-accent', 'red')`);
        expect(faded.differences(await picture()).count).to.equal(0);
      },
    ));
});
