import { expect } from 'chai';
import { openPage, user } from '../support/driver.js';
import { eventually } from '../support/rest.js';

function describePage() {
  return {
    title: document.querySelector('h1')?.textContent,
    links: [...document.querySelectorAll('a[href^="?"]')].map((link) => link.getAttribute('href')),
    examples: document.querySelectorAll('.example').length,
  };
}

/** Scrolls to an example, and gives the inside of its frame. */
function reveal(index) {
  const example = document.querySelectorAll('.example')[index];
  example.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = example.getBoundingClientRect();
  return { x: x + 10, y: y + 10, width: width - 20, height: height - 20 };
}

describe('the site', () => {
  it('has no broken link, blank example or console error', async function () {
    this.timeout(180_000);
    const root = await user.call('serveSite');
    const page = await openPage('', { kit: false, viewport: { width: 1000, height: 800 } });
    const queue = new Set(['?page=index']);
    let examplesSeen = 0;
    for (const address of queue) {
      await page.call('page', 'goto', root + address);
      await eventually(async () => expect((await page.evaluate(describePage)).title).to.be.a('string'));
      const { title, links, examples } = await page.evaluate(describePage);
      expect(title, address).not.to.equal('No such page');
      for (const link of links) queue.add(link);
      for (let i = 0; i < examples; i++, examplesSeen++) {
        await eventually(async () => {
          const picture = await page.screenshot(await page.evaluate(reveal, i));
          expect(picture.ink(), `${address}, example ${i}`).to.be.above(100);
        });
      }
    }
    await page.close();
    expect(examplesSeen).to.be.at.least(queue.size);
  });

  it('has a dial that turns by key and by pointer', async () => {
    const page = await openPage('', { kit: false, viewport: { width: 1000, height: 800 } });
    await page.call('page', 'goto', `${await user.call('serveSite')}?page=custom-widgets`);
    await eventually(async () => expect(await page.countByRole('slider', { name: 'Drive' })).to.equal(1));
    const box = await page.evaluate(
      `const dial = document.querySelector('my-dial'); dial.focus(); return dial.getBoundingClientRect().toJSON()`,
    );
    const lit = async () => (await page.screenshot(box)).find([0x43, 0x53, 0xe0]).count;
    await page.press('Home');
    await page.evaluate(`document.activeElement.blur()`);
    await eventually(async () => expect(await lit()).to.be.within(50, 200));
    await page.drag({ x: box.x + 40, y: box.y + 70 }, { x: box.x + 40, y: box.y + 10 });
    expect(await page.evaluate(`return document.querySelector('my-dial').value`)).to.equal(60);
    await eventually(async () => expect(await lit()).to.be.above(400));
    await page.close();
  });
});
