import { expect } from 'chai';
import { eventually } from '../support/rest.js';
import { visit } from '../support/site.js';

describe('the showcases', function () {
  this.timeout(180_000);

  for (const name of ['editor', 'mixer', 'telemetry', 'game', 'compare']) {
    it(`fill a phone's screen with the ${name}, and link to its source`, async () => {
      const page = await visit(`showcase-${name}.html`, {
        viewport: { width: 375, height: 700 },
        hasTouch: true,
      });
      const { scrollWidth, scrollHeight, box, wide } = await page.evaluate(`
        const { scrollWidth, scrollHeight } = document.documentElement;
        const wide = [...document.querySelectorAll('.app *')].filter((each) => each.checkVisibility() && each.getBoundingClientRect().right > 376);
        return { scrollWidth, scrollHeight, box: document.querySelector('.app > *').getBoundingClientRect().toJSON(), wide: wide.map(({ localName }) => localName) };`);
      expect([scrollWidth, scrollHeight, box.width, box.bottom, wide]).to.eql([375, 700, 375, 700, []]);
      await page.clickNamed('header a', 'Source');
      await page.expect(`document.querySelector('h2')?.textContent`, 'index.ts');
      await page.close();
    });
  }

  it("have a comparison that times the benchmark's works with either kind of control", async () => {
    const page = await visit('showcase-compare.html', { viewport: { width: 700, height: 500 } });
    await page.evaluate('work.focus()');
    await page.press('f');
    await page.clickOn('#running');
    for (const tag of ['ui-checkbox', 'input']) {
      if (tag === 'input') await page.clickNamed('ui-radio', 'Native');
      await page.expect(`arena.querySelectorAll('${tag}').length`, 1000);
      const before = await page.pictureOf('#arena');
      await eventually(async () =>
        expect((await page.pictureOf('#arena')).differences(before).count).to.be.above(1000),
      );
      await page.expect(`times.data[${tag === 'input' ? 2 : 1}]?.at(-1) > 0`, true);
    }
    expect(await page.read('verdict.textContent')).to.match(
      /^Enamel [\d.]+ ms, native [\d.]+ ms: Enamel takes [\d.]+ times as long as native/,
    );
    await page.clickOn('#running');
    await page.evaluate('work.focus()');
    await page.press('Enter', 'Home', 'Enter');
    await page.expect(`[work.value, outside.textContent]`, [
      'sliders',
      'The work runs on the controls below.',
    ]);
    const [first, second] = await page.read(
      `[...arena.querySelectorAll('label')].slice(0, 2).map((each) => each.getBoundingClientRect().toJSON())`,
    );
    expect(second.left - first.right).to.be.above(8);
    await page.close();
  });
});
