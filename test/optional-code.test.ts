import { expect } from 'chai';
import { withPage } from './support/driver.js';
import { BLUE, RED } from './support/picture.js';

const MAKE_IMAGE = `const image = await createImageBitmap(new ImageData(new Uint8ClampedArray([0, 0, 255, 255]), 1));`;
/** A red check box and a blue image, each 40 pixels square. */
const BOX_AND_IMAGE = `cx.checkBox({ x: 0, y: 0, width: 40, height: 40 }, true);
  cx.image({ x: 50, y: 0, width: 40, height: 40 }, image);`;
const STYLE = 'width:100px;height:40px;--ui-accent:red';

/** Runs `script` on a page that has imported only the slider. `load` imports more, and `Slider` is its class. */
function withSliderOnly(body, script, use) {
  return withPage(body, { kit: false }, async (page) => {
    await page.evaluate(`const load = (entry) => import('/dist/modules/' + entry + '.js');
      const { Slider } = await load('widgets/slider');
      ${script}`);
    await page.settle();
    await use(page);
  });
}

const downloads = (page) =>
  page.evaluate(() => performance.getEntriesByName('Enamel: the code for custom widgets', 'mark').length);

function expectBoxAndImage(picture) {
  expect(picture.find(RED, 30).count).to.be.above(1000);
  expect(picture.find(BLUE, 30).count).to.be.above(1400);
}

describe('optional code', () => {
  it('is not downloaded for a slider, whose focus fetches only its text field', () =>
    withSliderOnly('<ui-slider id="widget"></ui-slider>', '', async (page) => {
      await page.press('Tab');
      await page.settle();
      const editorLoads = () =>
        performance.getEntriesByName('Enamel: the code for typing a value', 'mark').length;
      expect([await downloads(page), await page.evaluate(editorLoads)]).to.eql([0, 1]);
    }));

  it("comes with `enamel-ui/core`, for an app's widget and an app's theme", () =>
    withSliderOnly(
      `<my-widget style="${STYLE}"></my-widget><ui-slider style="--ui-theme:ticked;--ui-accent:#0f0"></ui-slider>`,
      `const { Widget, defineTheme } = await load('core');
      ${MAKE_IMAGE}
      defineTheme('ticked', {
        extends: 'flat',
        slider: (draw, rect, _, base) => base.checkBox(draw, rect, { checked: true, mixed: false, amount: 1 }),
      });
      customElements.define('my-widget', class extends Widget {
        draw(cx) {
          cx.content();
          cx.text(cx.rect, 'a', { cursor: 0 });
          cx.withOverlay(() => { ${BOX_AND_IMAGE} });
        }
      });`,
      async (page) => {
        const picture = await page.screenshot();
        expectBoxAndImage(picture);
        expect(picture.find([0, 255, 0], 30).count).to.be.above(200);
        expect(await downloads(page)).to.equal(0);
      },
    ));

  it('is downloaded once for a subclass on a page without `core`, which is then drawn again', () =>
    withSliderOnly(
      `<my-slider style="${STYLE}"></my-slider>`,
      `${MAKE_IMAGE}
      customElements.define('my-slider', class extends Slider {
        draw(cx) { cx.withOverlay(() => { ${BOX_AND_IMAGE} }); }
      });`,
      async (page) => {
        expectBoxAndImage(await page.screenshot());
        expect(await downloads(page)).to.equal(1);
      },
    ));

  for (const [whose, base] of [
    ["an app's widget", "(await load('core')).Widget"],
    ['a subclass on a page without `core`', 'Slider'],
  ]) {
    it(`is there for ${whose} that is first drawn on paper`, () =>
      withSliderOnly(
        `<style>@media screen { my-widget { display: none } }</style><my-widget style="${STYLE}"></my-widget>`,
        `${MAKE_IMAGE}
        customElements.define('my-widget', class extends (${base}) { draw(cx) { ${BOX_AND_IMAGE} } });`,
        async (page) => expectBoxAndImage((await page.print())[0]),
      ));
  }

  it('runs an override of `edit` once, though the field had to be downloaded', () =>
    withSliderOnly(
      '',
      `window.calls = 0;
      customElements.define('my-slider', class extends Slider {
        edit() { calls++; super.edit(); }
      });
      document.body.appendChild(document.createElement('my-slider')).edit();`,
      async (page) => {
        const state = `return [calls, document.activeElement.shadowRoot?.activeElement?.localName]`;
        expect(await page.evaluate(state)).to.eql([1, 'input']);
      },
    ));
});
