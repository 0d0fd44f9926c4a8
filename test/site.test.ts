import { expect } from 'chai';
import { openPage, user } from './support/driver.js';
import { eventually } from './support/rest.js';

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
    const root = await user.call('siteUrl');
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
          expect(picture.ink(), `${address}, example ${i}`).to.be.above(300);
        });
      }
    }
    await page.close();
    expect(examplesSeen).to.be.at.least(queue.size);
  });
});
