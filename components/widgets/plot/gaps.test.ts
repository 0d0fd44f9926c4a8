import { expect } from 'chai';
import { pictureOf } from '../../../test/support/fixture.js';
import { AREA, chartOf, inkOf, showPlot, upTo } from '../../../test/support/plot.js';

describe("a plot's max-gap", () => {
  const data = [
    [0, 1, 2, 5, 8, 9, 10],
    [1, 2, 2, 3, 4, 4, 1],
  ];
  /** How much ink lies between the runs, and at the sample that stands alone. */
  const inkIn = async (plot) => {
    const ink = await inkOf(plot);
    return [(x) => x > 85 && x < 195, (x) => x >= 195 && x <= 205, (x) => x > 205 && x < 315].map(
      (within) => ink(within).count > 0,
    );
  };

  for (const kind of ['line', 'step', 'area'])
    it(`breaks a ${kind} at longer steps, and joins it again when removed`, async () => {
      const series = [{ label: 'A', color: 'red', kind }];
      const { plot } = await showPlot('min="0" max="5" max-gap="1"', { data, series });
      expect(await inkIn(plot)).to.eql([false, true, false]);
      expect((await inkOf(plot))((x) => x === 60)).to.include({ top: 89 });
      expect((await pictureOf(chartOf(plot))).at(AREA.left + 150, AREA.top + 140)[1]).to.be.above(230);
      plot.maxGap = null;
      expect(await inkIn(plot)).to.eql([true, true, true]);
    });

  it('counts in x on a log axis', async () => {
    const steps = [
      [1, 10, 100],
      [2, 2, 2],
    ];
    const ink = await inkOf((await showPlot('x-scale="log" max-gap="20"', { data: steps })).plot);
    expect(ink((x) => x < 390).right).to.be.closeTo(201, 2);
  });

  it('breaks a stream that has gone round its ring, but not at steps of just that size', async () => {
    const { plot } = await showPlot('min="0" max="5" max-gap="0.1" capacity="71"');
    for (let i = 0; i <= 300; i++) {
      if (i <= 250 || i > 280) plot.push(i * 0.1, 2);
      if (i % 100 === 0) await pictureOf(plot);
    }
    const ink = await inkOf(plot);
    const bare = [...upTo(400)].filter((column) => ink((x, y) => y === 90 && x === column).count === 0);
    expect(bare[0]).to.be.closeTo(202, 2);
    expect(bare.at(-1)).to.be.closeTo(322, 2);
  });
});

describe('a plot with nothing in view', () => {
  it('says whether the samples were dropped or never came', async () => {
    const { plot } = await showPlot('min="0" max="5" capacity="10" max-gap="5"');
    const message = async () => {
      const words = (await pictureOf(chartOf(plot))).where(
        ([red], x, y) => red < 150 && x > AREA.left + 5 && y > AREA.top + 40 && y < AREA.top + 110,
      );
      plot.focus();
      chartOf(plot).blur();
      return [words.count && words.width, chartOf(plot).getAttribute('aria-description')];
    };
    for (let x = 0; x < 10; x++) plot.push(x, 1);
    plot.view = { from: 2.2, to: 2.8 };
    expect((await message())[0]).to.equal(0);

    for (let x = 20; x < 25; x++) plot.push(x, 1);
    const [long, dropped] = await message();
    plot.view = { from: 12, to: 15 };
    const [short, missing] = await message();
    expect([dropped, missing]).to.eql(['Data no longer kept', 'No data']);
    expect(short).to.be.within(30, long / 2);
  });
});
