import { expect } from 'chai';
import { reveal, visit } from '../support/site.js';

const VALUES = `[...desk.querySelectorAll('[model]')].map(({ value }) => value)`;

describe('the mixing desk on a phone', () => {
  it('scrolls from its equaliser, a knob and a fader, and changes none of them', async () => {
    const page = await visit('showcase-mixer.html', {
      viewport: { width: 390, height: 844 },
      hasTouch: true,
    });
    const before = await page.read(VALUES);
    for (const selector of ['#equaliser', '[model=pan-0]', '[model=level-0]']) {
      const { x, y, width, height } = await page.evaluate(reveal, [selector]);
      const [from, top] = [{ x: x + width / 2, y: y + height / 2 }, await page.read('desk.scrollTop')];
      // The pause before lifting keeps the desk from flying on.
      await page.call('touch', [
        [from, { ...from, y: from.y - 40 }, { ...from, y: from.y - 80 }, { pause: 150 }],
      ]);
      await page.expect(`desk.scrollTop > ${top} + 30`, true);
    }
    expect(await page.read(VALUES)).to.eql(before);
    await page.close();
  });
});
