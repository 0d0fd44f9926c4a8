import { expect } from 'chai';
import { countCalls, LAYOUT_READS } from '../../test/support/calls.js';
import { engine, user, withPage } from '../../test/support/driver.js';
import { at, canvases, mount, pictureOf } from '../../test/support/fixture.js';
import { BLUE, RED } from '../../test/support/picture.js';
import { nextFrame, sleep, untilAtRest } from '../../test/support/rest.js';
import { setPaint } from '../../test/support/sketch.js';

const SLIDER = '<ui-slider label="Level" style="--ui-accent:red"></ui-slider>';
const isWebGl = (canvas) => canvas.getContext('2d') === null;
const itWithWebGl = engine === 'canvas' ? it.skip : it;

async function styleAndLayoutCounts() {
  await user.call('send', 'Performance.enable');
  const { metrics } = await user.call('send', 'Performance.getMetrics');
  return metrics.filter(({ name }) => /^(Layout|RecalcStyle)Count/.test(name));
}

describe('surfaces', () => {
  it('use one WebGL context for any number of tags', () =>
    withPage(
      `<script>
        contexts = 0;
        const { getContext } = HTMLCanvasElement.prototype;
        HTMLCanvasElement.prototype.getContext = function (kind, options) {
          if (kind.startsWith('webgl')) contexts++;
          return getContext.call(this, kind, options);
        };
      </script>${SLIDER.repeat(40)}`,
      {},
      async (page) => {
        expect(await page.evaluate('return contexts')).to.equal(1);
        expect((await page.screenshot()).tinted(RED).count).to.be.above(40 * 2000);
      },
    ));

  itWithWebGl('are shared through plain wrappers, with the WebGL canvas in place', async () => {
    await mount(
      `<ui-stage><ui-panel>${`<div style="border-top:1px solid"><span>Name</span> ${SLIDER}</div>`.repeat(12)}</ui-panel></ui-stage>`,
    );
    expect(canvases().map(isWebGl)).to.eql([true]);
  });

  it("stay shared under the page's own overlay", async () => {
    await mount(
      `<ui-stage>${SLIDER.repeat(6)}<div style="position:absolute;inset:0;background:#0003"></div></ui-stage>`,
    );
    expect(canvases()).to.have.length(1);
  });

  itWithWebGl('split and join again, with the same pixels', async () => {
    const { stage, wrapper } = await mount(
      `<ui-stage id="stage">${SLIDER}<div id="wrapper">${SLIDER}</div></ui-stage>`,
    );
    const shared = await pictureOf(stage);
    for (const [background, expected] of [
      ['white', [false, false]],
      ['', [false]],
    ]) {
      wrapper.style.background = background;
      expect((await pictureOf(stage)).differences(shared).count).to.equal(0);
      expect(canvases().map(isWebGl)).to.eql(expected);
    }
    // The one that is left takes the WebGL canvas back once it is painted often.
    const { value } = stage.firstChild;
    for (let frames = 40; frames >= 0; frames--) await nextFrame((stage.firstChild.value = value - frames));
    expect((await pictureOf(stage)).differences(shared).count).to.equal(0);
    expect(canvases().map(isWebGl)).to.eql([true]);
  });

  it('hold pixels only near the screen', async () => {
    await mount(`<div style="height:500px">${SLIDER}</div>`.repeat(60));
    for (const top of [0, 20_000]) {
      scrollTo(0, top);
      await untilAtRest();
      expect(canvases().length).to.be.within(2, 5);
      expect((await user.screenshot()).at(60, 27)).to.eql(RED);
    }
  });

  it('show a value that changed while far off screen', async () => {
    const { far } = await mount(
      `<ui-stage>${SLIDER}<div style="height:9000px"></div><ui-slider id="far" style="--ui-accent:blue"></ui-slider></ui-stage>`,
    );
    expect(canvases()[0].height).to.be.below(2000);
    far.value = 100;
    await untilAtRest();
    far.scrollIntoView();
    expect((await pictureOf(far)).tinted(BLUE).width).to.equal(182);
  });

  it('copy a surface that is larger than one sheet', () =>
    withPage(
      `<ui-panel style="height:2300px;--ui-surface:red"></ui-panel>${SLIDER}`,
      { viewport: { width: 2300, height: 2400 } },
      async (page) => {
        const { width, height, count } = (
          await page.screenshot({ x: 2000, y: 2000, width: 200, height: 200 })
        ).find(RED);
        expect([width, height, count]).to.eql([200, 200, 40_000]);
      },
    ));

  it('notice a far cause in a large scene', async () => {
    const { outer, last } = await mount(
      `<style>.lit #last { background: blue }</style>
       <div id="outer"><ui-stage style="display:grid;grid:auto/repeat(20,40px)">${SLIDER.repeat(299)}<div id="last">${SLIDER}</div></ui-stage></div>`,
    );
    outer.className = 'lit';
    expect((await pictureOf(last)).find(RED).count).to.be.above(40);
  });
});

describe('the frame loop', () => {
  it('runs nothing at rest', async () => {
    const { slider } = await mount(
      `<ui-stage><div><ui-slider id="slider"></ui-slider></div></ui-stage>${SLIDER}<ui-button>Go</ui-button>`,
    );
    await user.click(at(slider, 0.2));
    await untilAtRest();
    const pause = sleep(600);
    const timers = [
      [window, 'requestAnimationFrame'],
      [window, 'setTimeout'],
      [window, 'setInterval'],
    ];
    expect(await countCalls([...timers, ...LAYOUT_READS], () => pause)).to.eql([]);
  });

  itWithWebGl('changes a value with one draw call and no style or layout', async () => {
    const { slider, other } = await mount(
      '<ui-stage><ui-slider id="slider"></ui-slider><test-sketch id="other" style="height:9px"></test-sketch></ui-stage>',
    );
    const [before, otherDraws] = [await styleAndLayoutCounts(), other.draws];
    const calls = await countCalls(
      [...LAYOUT_READS, [WebGL2RenderingContext.prototype, 'drawElements']],
      () => {
        slider.value = 9;
        return untilAtRest();
      },
    );
    expect(calls).to.eql(['drawElements']);
    expect([await styleAndLayoutCounts(), other.draws]).to.eql([before, otherDraws]);
  });

  itWithWebGl('flips a check box or a switch with no style or layout', async () => {
    const { stage } = await mount(
      '<ui-stage id="stage"><ui-checkbox>On</ui-checkbox><ui-switch></ui-switch></ui-stage>',
    );
    const before = await styleAndLayoutCounts();
    for (const toggle of stage.children) toggle.checked = true;
    await untilAtRest();
    expect(await styleAndLayoutCounts()).to.eql(before);
  });

  it('gives every kind of value that short path', async () => {
    const { stage } = await mount(
      '<ui-stage id="stage"><ui-progress value="0"></ui-progress><ui-checkbox>On</ui-checkbox><ui-switch></ui-switch><ui-number value="1" style="width:50px"></ui-number></ui-stage>',
    );
    const [progress, checkbox, toggle, number] = stage.children;
    const before = await pictureOf(stage);
    progress.value = number.value = 0.5;
    checkbox.checked = toggle.checked = true;
    expect([...stage.children].filter(({ isUpdatePending }) => isUpdatePending)).to.eql([]);
    expect([progress.ariaValueNow, checkbox.ariaChecked, number.textContent]).to.eql(['0.5', 'true', '0.5']);
    expect((await pictureOf(stage)).differences(before).count).to.be.above(800);
  });

  itWithWebGl('repaints only where a widget moved from and to', async () => {
    const { slider } = await mount(
      `<ui-stage style="display:grid">${SLIDER.repeat(5)}<ui-slider id="slider" style="width:100px"></ui-slider></ui-stage>`,
    );
    const { prototype } = WebGL2RenderingContext;
    const { scissor } = prototype;
    const cleared = [];
    prototype.scissor = function (...box) {
      cleared.push(box.slice(2));
      scissor.apply(this, box);
    };
    slider.style.marginLeft = '300px';
    await untilAtRest();
    prototype.scissor = scissor;
    // WebKit on Linux needs one pixel painted afterwards.
    const touched = engine === 'webkit' ? [[1, 1]] : [];
    expect(cleared).to.eql([[100, 28], [100, 28], ...touched]);
  });

  it('keeps up with an app that changes widgets in its own animation callback', async () => {
    const { widget } = await mount('<test-sketch id="widget" style="height:9px"></test-sketch>');
    const before = widget.draws;
    await new Promise((done) => {
      let left = 20;
      const step = () => {
        if (--left > 0) requestAnimationFrame(step);
        else done();
        widget.requestDraw();
      };
      requestAnimationFrame(step);
    });
    await untilAtRest();
    expect(widget.draws - before).to.be.at.least(19);
  });

  it('repaints a resized widget in the same frame', async () => {
    const { outer, widget } = await mount(
      '<div id="outer" style="width:100px"><test-sketch id="widget" style="height:9px"></test-sketch></div>',
    );
    let drawnWidth;
    setPaint(widget, (cx) => (drawnWidth = cx.rect.width));
    await untilAtRest();
    await nextFrame();
    outer.style.width = '300px';
    await nextFrame();
    expect(drawnWidth).to.equal(300);
  });
});
