import { expect } from 'chai';
import { eventually } from '../support/rest.js';
import { visit } from '../support/site.js';

describe('the panel in a 3D scene', () => {
  it('recolours the knot by pointer, and renames it and turns the camera by keys', async () => {
    const page = await visit('showcase-world.html', { viewport: { width: 1000, height: 640 } });
    await page.expect(`matchMedia('(prefers-reduced-motion: reduce)').matches`, true);
    const green = async () =>
      (await page.pictureOf('#view')).where(([r, g, b]) => g > r + 60 && g > b + 20).count;
    await eventually(async () => {
      await page.clickOn('#hue', 0, 0.35);
      expect(await green()).to.be.above(3000);
    });

    await page.press('Tab', 'Tab', 'End');
    await page.expect('camera.value', 30);
    await page.clickOn('#caption');
    await page.press('Control+a');
    await page.type('Granny');
    await page.expect('view.ariaLabel', 'A knot called Granny, beside a control panel');
    await page.close();
  });
});
