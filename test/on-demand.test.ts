import { expect } from 'chai';
import { withPage } from './support/driver.js';
import { RED } from './support/picture.js';

const TRIANGLE = `<script type="module">
  import { Widget } from '/dist/enamel.js';
  customElements.define('my-triangle', class extends Widget {
    draw(cx) {
      cx.polygon([{ x: 0, y: 0 }, { x: 40, y: 0 }, { x: 0, y: 40 }], { r: 1, g: 0, b: 0, a: 1 });
    }
  });
</script>`;
const NO_WEBGL = `<script>
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return type === 'webgl2' ? null : getContext.call(this, type, options);
  };
</script>`;
const RED_BAR = '<ui-progress value="1" style="--ui-accent:red"></ui-progress>';

/** The first picture of a page at rest, when each script that `markup` needs is slow to arrive. */
function pictureOnSlowNetwork(body, markup) {
  return withPage(body, {}, async (page) => {
    await page.call('delay', '**/dist/**', 500);
    await page.evaluate((markup) => void (document.body.innerHTML = markup), markup);
    await page.settle();
    return page.screenshot();
  });
}

describe('a page is not at rest while it waits for', () => {
  it('the Canvas 2D painter', async () => {
    expect((await pictureOnSlowNetwork(NO_WEBGL, RED_BAR)).find(RED).count).to.be.above(100);
  });

  it('polygons', async () => {
    const markup = '<my-triangle style="width:40px;height:40px"></my-triangle>';
    expect((await pictureOnSlowNetwork(TRIANGLE, markup)).find(RED).count).to.be.above(700);
  });

  it('a font atlas', async () => {
    const markup = '<ui-text style="--ui-text:red;font-size:40px">Hello</ui-text>';
    expect((await pictureOnSlowNetwork('', markup)).find(RED).count).to.be.above(100);
  });

  it('a theme', async () => {
    const inTheme = (name) => pictureOnSlowNetwork('', `<ui-switch style="--ui-theme:${name}"></ui-switch>`);
    expect((await inTheme('neon')).differences(await inTheme('initial')).count).to.be.above(100);
  });
});
