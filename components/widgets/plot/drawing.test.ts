import { expect } from 'chai';
import { countCalls } from '../../../test/support/calls.js';
import { engine, withPage } from '../../../test/support/driver.js';
import { canvases, mount, pictureOf } from '../../../test/support/fixture.js';
import { BLUE } from '../../../test/support/picture.js';
import { AREA, chartOf, inkOf, showPlot, upTo } from '../../../test/support/plot.js';
import { fc, forAllInTurn } from '../../../test/support/property.js';
import { untilAtRest } from '../../../test/support/rest.js';

const EPOCH = Date.UTC(2026, 5, 1);
const onGpu = engine === 'canvas' ? it.skip : it;
const ofKind = (kind) => [{ label: 'A', color: 'red', kind }];

describe('the series of a plot', () => {
  const data = [
    [0, 1, 2, 3, 4],
    [1, 3, 3, NaN, 2],
  ];
  const show = async (kind) =>
    inkOf((await showPlot('min="0" max="5"', { data, series: ofKind(kind), view: { from: 0, to: 4 } })).plot);

  it('are lines with gaps, and a dot for a value between gaps', async () => {
    const ink = await show('line');
    expect(ink((x) => x === 50).top).to.be.closeTo(89, 1);
    expect(ink((x) => x === 150)).to.include({ top: 59, bottom: 61 });
    expect(ink((x) => x > 203 && x < 396).count).to.equal(0);
    expect(ink((x) => x > 396).top).to.be.closeTo(89, 1);
  });

  it('are steps', async () => {
    const ink = await show('step');
    expect([ink((x) => x === 50).top, ink((x) => x === 280).top]).to.eql([119, 59]);
    expect(ink((x) => x > 95 && x < 105).height).to.be.closeTo(62, 1);
  });

  it('are areas, bars and points', async () => {
    const { plot } = await showPlot('min="0" max="5"', { data, series: ofKind('area') });
    const picture = await pictureOf(chartOf(plot));
    const tint = (x, y) => picture.at(AREA.left + x, AREA.top + y).reduce((r, g, i) => (i === 1 ? r - g : r));
    expect([tint(160, 100) > 40, tint(160, 50), tint(260, 100)]).to.eql([true, 0, 0]);

    const bar = (await show('bar'))((x) => x > 50 && x < 150);
    expect(bar).to.include({ left: 60, right: 140, top: 60, bottom: 150, count: 80 * 90 });
    const point = (await show('point'))((x) => x > 50 && x < 150);
    expect([point.middle, point.top, point.bottom]).to.eql([100, 58, 62]);
  });

  for (const kind of ['line', 'step', 'area', 'bar', 'point']) {
    it(`lose no spike among 200,000 samples at any zoom, as a ${kind}`, async () => {
      const { plot } = await showPlot('min="0" max="10"', { series: ofKind(kind) });
      const place = fc.record({
        spike: fc.nat(199_999),
        power: fc.nat(15),
        share: fc.integer({ min: 5, max: 95 }),
      });
      await forAllInTurn(
        place,
        async ({ spike, power, share }) => {
          const span = 400_000 / 2 ** power;
          const from = spike - (span * share) / 100;
          plot.data = [upTo(200_000), upTo(200_000, (i) => (i === spike ? 9 : 1 + (i % 3) / 3))];
          plot.view = { from, to: from + span };
          const tip = (await inkOf(plot))((_x, y) => y < 17);
          expect(tip.top).to.be.within(12, 15);
          expect(4 * share).to.be.within(tip.left - 1, tip.right + 1);
        },
        4,
      );
    });
  }

  it('keep milliseconds apart in a year of epoch times, and small changes in large values', async () => {
    const xs = [EPOCH - 3e10, ...upTo(9, (i) => EPOCH + i)];
    const ys = [0, ...upTo(9, (i) => (i === 3 ? 9 : 1))];
    const { plot } = await showPlot('x-scale="time" min="0" max="10"', { data: [xs, ys] });
    plot.view = { from: EPOCH, to: EPOCH + 8 };
    expect((await inkOf(plot))((_x, y) => y < 18).middle).to.be.closeTo(150, 1);

    Object.assign(plot, { min: 1e9, max: 1e9 + 10, data: [xs, ys.map((y) => y + 1e9)] });
    const ink = await inkOf(plot);
    expect([ink().top, ink().bottom]).to.eql([14, 136]);
  });

  it('fit numbers that a float cannot hold', async () => {
    const { plot } = await showPlot();
    for (const size of [1e300, 1, 1e-300]) {
      plot.data = [upTo(3, (i) => i * size), [0, size, 0]];
      const ink = await inkOf(plot);
      // WebKit's powers of ten are inexact out there, so its axis can end one tick higher.
      const { top, bottom } = ink();
      expect([top <= 30, bottom >= 150, ink((_x, y) => y < top + 3).width < 12], `${size}: ${top}`).to.eql([
        true,
        true,
        true,
      ]);
    }
  });

  it('follow log axes, where zero is a gap', async () => {
    const data = [
      [0, 1, 10, 100, 1000, 10_000],
      [0, 1, 10, 100, 0, 1000],
    ];
    const { plot } = await showPlot('scale="log" x-scale="log"', { data });
    const ink = await inkOf(plot);
    expect(plot.view).to.eql({ from: 1, to: 10_000 });
    expect(ink((x) => x === 150).top).to.be.closeTo(74, 1);
    expect(ink((x) => x > 203 && x < 396).count).to.equal(0);
  });

  it('look the same pushed round the ring as given whole', async () => {
    const { plot } = await showPlot('capacity="3001"');
    for (let i = 0; i < 8000; i++) {
      plot.push(i, Math.sin(i / 200) + (i % 977 === 0));
      if (i % 1100 === 0) await untilAtRest();
    }
    const pushed = await pictureOf(plot);
    expect((await inkOf(plot))().count).to.be.above(800);
    plot.data = [...plot.data];
    expect((await pictureOf(plot)).differences(pushed, 12).count).to.equal(0);
  });

  it('follow a variable in their colour', async () => {
    const { plot } = await showPlot('', {
      data,
      series: [{ label: 'A', color: 'var(--tone, red)', kind: 'bar' }],
    });
    const { count } = (await inkOf(plot))();
    plot.style.setProperty('--tone', 'blue');
    expect((await pictureOf(chartOf(plot))).find(BLUE).count)
      .to.equal(count)
      .and.be.above(5000);
  });

  it('are as wide and as well placed on a dense screen', async () => {
    const body = '<ui-plot min="0" max="5" style="width:455px;height:208px;--ui-accent:red"></ui-plot>';
    await withPage(body, { deviceScaleFactor: 3 }, async (page) => {
      await page.evaluate(`document.querySelector('ui-plot').data = [[0, 1, 2], [2, 2, 2]]`);
      await page.settle();
      const line = (await page.screenshot()).where(([r, g]) => r > g + 100);
      expect(line.height).to.be.within(4, 5);
      expect(line.width / 3).to.be.closeTo(402, 2);
    });
  });
});

describe('the cost of a plot', () => {
  const stream = (length) => ({ capacity: length, data: [upTo(length), upTo(length, Math.sin)] });

  onGpu('is that of its new samples', async () => {
    const { plot } = await showPlot('', stream(100_000));
    const { prototype } = WebGL2RenderingContext;
    const { texSubImage2D } = prototype;
    let sent = 0;
    prototype.texSubImage2D = function (...args) {
      if (args[6] === this.RED) sent += args[4] * args[5];
      texSubImage2D.apply(this, args);
    };
    try {
      plot.push(100_000, 1);
      await untilAtRest();
      plot.view = { from: 500, to: 9000 };
      await untilAtRest();
    } finally {
      prototype.texSubImage2D = texSubImage2D;
    }
    expect(sent).to.equal(4);
  });

  it('is no new texture when data of the same length replaces the old', async () => {
    const level = (y) => [upTo(200), upTo(200, () => y)];
    const { plot } = await showPlot('min="0" max="5"', { data: level(1) });
    const made = await countCalls([[WebGL2RenderingContext.prototype, 'createTexture']], async () => {
      plot.data = level(4);
      await untilAtRest();
    });
    expect(made).to.eql([]);
    expect((await inkOf(plot))()).to.include({ top: 29, bottom: 31 });
  });

  it('is nothing off screen, and it catches up on its return', async () => {
    const { plot } = await showPlot('min="-10" max="10"', stream(500), '<div style="height:3000px"></div>');
    scrollTo(0, 300);
    await untilAtRest();
    const draws = await countCalls([[chartOf(plot), 'draw']], async () => {
      plot.push(500, 9);
      await untilAtRest();
    });
    scrollTo(0, 0);
    expect([draws.length, (await inkOf(plot))().top < 10]).to.eql([0, true]);
  });

  onGpu('includes no samples lost with the context', async () => {
    const { plot } = await mount('<ui-plot id="plot" style="--ui-accent:red"></ui-plot>');
    Object.assign(plot, stream(5000));
    const before = await pictureOf(plot);
    const [canvas] = canvases();
    const control = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    for (const [act, type] of Object.entries({
      loseContext: 'webglcontextlost',
      restoreContext: 'webglcontextrestored',
    })) {
      await new Promise(
        (resolve) => (canvas.addEventListener(type, resolve, { once: true }), control[act]()),
      );
      await untilAtRest();
    }
    expect(before.find([255, 0, 0]).count).to.be.above(5000);
    expect((await pictureOf(plot)).differences(before).count).to.equal(0);
  });
});

describe('a plot on a desk or a wall', () => {
  const level = (y) => [
    [0, 1],
    [y, y],
  ];

  it('fills an area of decibels from the bottom', async () => {
    const { plot } = await showPlot('min="-9" max="0"', { data: level(-4.5), series: ofKind('area') });
    const picture = await pictureOf(chartOf(plot));
    const tint = (y) => picture.at(AREA.left + 160, AREA.top + y).reduce((r, g, i) => (i === 1 ? r - g : r));
    expect([tint(40), tint(110) > 40]).to.eql([0, true]);
  });

  it('gives the room of its x labels to the series when it is low', async () => {
    const { plot } = await showPlot('min="0" max="1"', { data: level(0) });
    const roomBelow = async () => chartOf(plot).offsetHeight - AREA.top - (await inkOf(plot))().bottom;
    expect(await roomBelow()).to.be.above(16);
    plot.style.height = '90px';
    expect(await roomBelow()).to.be.below(12);
  });

  it("shows only its value at another's cursor when it is small", async () => {
    const small = (id) => `<ui-plot id="${id}" group="wall" style="width:200px;height:110px"></ui-plot>`;
    const { first, second } = await mount(small('first') + small('second'));
    for (const plot of [first, second])
      Object.assign(plot, { series: [{ label: 'Pressure' }], data: level(5) });
    const plain = await pictureOf(chartOf(second));
    first.cursor = 0;
    const readout = async (plot) => (await pictureOf(chartOf(plot))).differences(plain).count;
    expect(await readout(second)).to.be.within(300, 0.7 * (await readout(first)));
  });

  it('keeps its readout off the marked point when it is small', async () => {
    const { plot } = await mount(
      '<ui-plot id="plot" min="0" max="4" style="width:170px;height:84px"></ui-plot>',
    );
    const series = [{ label: 'Pressure at the inlet', color: 'blue', kind: 'point' }];
    for (const [start, value] of [
      [0, 3],
      [0, 2],
      [0, 1],
      [1e12, 2],
    ]) {
      const view = { from: start - 40, to: start + 60 };
      Object.assign(plot, { series, data: [[start], [value]], view, cursor: null });
      const plain = await pictureOf(chartOf(plot));
      const { left, top, right, bottom } = plain.find(BLUE, 60);
      plot.cursor = start;
      const picture = await pictureOf(chartOf(plot));
      const isAtPoint = (x, y) =>
        Math.hypot(x + 0.5 - (left + right) / 2, y + 0.5 - (top + bottom) / 2) < 2.5;
      const covered = picture.where(([red], x, y) => isAtPoint(x, y) && red > 120);
      expect(covered.count, `${value} at ${start}`).to.equal(0);
      expect(picture.differences(plain).width).to.be.above(30);
    }
  });
});
