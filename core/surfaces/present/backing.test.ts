import { expect } from 'chai';
import { withPage } from '../../../test/support/driver.js';
import { BLUE, RED } from '../../../test/support/picture.js';
import { eventually } from '../../../test/support/rest.js';

const IOS_LIMIT = 4096 * 4096;
const STAGE = `<ui-stage id="stage" style="position:absolute;inset:0 auto auto 0;width:2400px;height:3000px">
  <ui-panel style="height:10px;padding:0"></ui-panel>
  <ui-panel id="pole" style="margin-left:1000px;box-sizing:border-box;width:20px;height:2980px;padding:0;--ui-surface:red;--ui-border-width:0px"></ui-panel>
</ui-stage>`;

describe('a surface that is too large for one canvas', () => {
  it('is cut into bands that fit, and that paint and repaint with no seam', () =>
    withPage(STAGE, { deviceScaleFactor: 3 }, async (page) => {
      const expectPole = (color) =>
        eventually(async () => {
          const picture = await page.screenshot({ x: 100, y: 0, width: 20, height: 460 });
          expect(picture.find(color).count).to.equal(20 * 460 * 9);
        });
      await page.evaluate('scrollTo(900, 1200)');
      await page.settle();
      const canvases =
        await page.evaluate(`return [...stage.shadowRoot.querySelectorAll('canvas')].map((canvas) =>
        ({ area: canvas.width * canvas.height, top: canvas.getBoundingClientRect().top }))`);
      expect(Math.max(...canvases.map(({ area }) => area))).to.be.at.most(IOS_LIMIT);
      expect(canvases[1].top, 'the cut is in the picture').to.be.within(1, 459);
      await expectPole(RED);
      await page.evaluate(`pole.style.setProperty('--ui-surface', 'blue')`);
      await expectPole(BLUE);
    }));
});
