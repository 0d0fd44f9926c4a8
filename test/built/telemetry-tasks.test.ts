import { expect } from 'chai';
import { eventually, sleep } from '../support/rest.js';
import { reveal, visit } from '../support/site.js';

/** Whether the headline says what the table holds. */
const AGREES = `alarms.value === cells.rows.filter(({ degrees }) => degrees >= 45).length &&
  hottest.value === cells.rows.reduce((most, { degrees }) => Math.max(most, degrees), 0)`;

const openWall = () => visit('showcase-telemetry.html', { viewport: { width: 1000, height: 640 } });

async function runForAMoment(page, milliseconds = 300) {
  await page.clickOn('#live');
  const until = await page.read('plots.lastChild.data[0].at(-1)');
  await page.expect(`plots.lastChild.data[0].at(-1) > ${until + milliseconds}`, true);
  await page.press('Space');
  await page.expect('live.checked', false);
}

describe('the telemetry wall', function () {
  this.timeout(180_000);

  it('has one cursor, and a live table that sorts and filters', async () => {
    const page = await openWall();
    const PLOTS = `[...plots.children]`;
    const { x, y, width, height } = await page.evaluate(reveal, ['ui-plot', 0]);
    const peer = await page.pictureOf('ui-plot', 1);
    await page.move({ x: x + 0.7 * width, y: y + 0.6 * height });
    await page.expect(
      `${PLOTS}.filter(({ cursor }) => cursor !== null && cursor === plots.firstChild.cursor).length`,
      48,
    );
    await eventually(async () =>
      expect((await page.pictureOf('ui-plot', 1)).differences(peer).count).to.be.above(300),
    );

    const [until, table] = [await page.read('plots.lastChild.view.to'), await page.pictureOf('#cells')];
    await page.clickOn('#live');
    await page.expect(`[plots.lastChild.view.to > ${until}, cells.rows.length]`, [true, 100_000]);
    await eventually(async () =>
      expect((await page.pictureOf('#cells')).differences(table).count).to.be.above(50),
    );
    await page.clickOn('#live');

    const header = await page.evaluate(reveal, ['#cells']);
    for (let i = 0; i < 2; i++) await page.click({ x: header.x + 200, y: header.y + 10 }, { delay: 50 });
    await page.expect(
      `cells.shadowRoot.querySelector('[role=row][aria-rowindex="2"]').textContent.includes('Too hot')`,
      true,
    );
    await page.expect(AGREES, true);
    await page.press('F6', 'F6', 'F6', 'Tab', 'Space');
    await runForAMoment(page);
    await page.expect(`cells.rows.length > 0 && cells.rows.every(({ degrees }) => degrees >= 45)`, true);
    await page.expect(`${AGREES} && count.textContent === alarms.value + ' rows'`, true);
    await page.close();
  });

  it('selects the rows that the user saw between two clicks, while a sort moves them', async () => {
    const page = await openWall();
    const { x, y } = await page.evaluate(reveal, ['#cells']);
    const row = (number) => ({ x: x + 100, y: y + 11 + 22 * number });
    await page.click({ x: x + 480, y: y + 10 });
    await page.expect(`cells.shadowRoot.querySelector('[aria-sort=ascending]') !== null`, true);
    await page.click(row(1));
    await page.expect('cells.selection.length', 1);
    // Until a hundred cells draw less current than the clicked one, which is then out of view.
    const RANK = `cells.rows.filter(({ amps }) => amps < cells.rows[cells.selection[0]].amps).length`;
    while ((await page.read(RANK)) < 100) await runForAMoment(page, 1000);
    await page.expect(`cells.shadowRoot.querySelector('[aria-rowindex="2"]').ariaSelected === 'true'`, false);
    await page.holding('Shift', () => page.click(row(3)));
    await page.expect('cells.selection.length', 3);
    await page.close();
  });

  it('leaves a gap for a pause, zooms all plots together, and says when their samples have gone', async () => {
    const page = await openWall();
    const paused = await page.read('plots.firstChild.data[0].at(-1)');
    await sleep(1500);
    await runForAMoment(page);
    const resumed = await page.read(`plots.firstChild.data[0].find((time) => time > ${paused})`);
    expect(resumed - paused).to.be.above(1400);

    const { x, y, width, height } = await page.evaluate(reveal, ['ui-plot', 0]);
    const point = (across) => ({ x: x + across * width, y: y + 0.6 * height });
    await page.drag(point(0.4), point(0.6));
    await page.expect('plots.lastChild.zoomed', true);
    await page.move({ x: 300, y: 60 });
    const ink = async () => (await page.pictureOf('ui-plot', 1)).find([0x5b, 0x6c, 0xf0], 50).count;
    await eventually(async () => expect(await ink()).to.be.above(30));
    await page.evaluate(`plots.firstChild.view = { from: ${paused + 300}, to: ${resumed - 300} }`);
    await eventually(async () => expect(await ink()).to.equal(0));

    await page.evaluate(`plots.firstChild.view = { from: ${paused - 60_000}, to: ${paused - 50_000} }`);
    await page.expect(
      `plots.lastChild.shadowRoot.querySelector('.chart').getAttribute('aria-description')`,
      'Data no longer kept',
    );
    await page.doubleClick(point(0.5));
    await page.expect('plots.lastChild.zoomed', false);
    await page.close();
  });
});
