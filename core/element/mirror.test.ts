import { expect } from 'chai';
import { openPage } from '../../test/support/driver.js';
import { downloadsOf, withoutModules } from '../../test/support/offline.js';
import { RED } from '../../test/support/picture.js';

/** A page that has only the slider's code, and a subclass that draws its slotted text in red. */
async function openWithSubclass(missing) {
  const page = await openPage('<my-slider id="widget" style="height:60px;font-size:40px">HHH</my-slider>', {
    kit: false,
    head: withoutModules(missing),
  });
  await page.evaluate(`performance.setResourceTimingBufferSize(1000);
    const { Slider } = await import('/components/widgets/slider/index.ts');
    const { html } = await import('/node_modules/lit/index.js');
    customElements.define('my-slider', class extends Slider {
      render() { return html\`<slot></slot>\`; }
      draw(cx) { if (!this.label) cx.content({ r: 1, g: 0, b: 0, a: 1 }); }
    });`);
  await page.settle();
  const mirrored = await page.evaluate(
    `return widget.shadowRoot.querySelector('slot').hasAttribute('data-mirrored')`,
  );
  const red = (await page.screenshot()).find(RED, 30).count;
  const files = await downloadsOf(page, /components\/optional-code/);
  await page.evaluate(`widget.label = 'No content'`);
  await page.settle();
  const colorLeft = await page.evaluate(`return widget.shadowRoot.querySelector('slot').style.color`);
  await page.close(/did not load/);
  return { mirrored, red, files, colorLeft };
}

describe("cx.content() in an app's subclass of a widget that has no slotted text", () => {
  it('downloads its code, and leaves the text to the browser without it', async () => {
    const loaded = await openWithSubclass([]);
    const without = await openWithSubclass(loaded.files);
    expect([without.mirrored, loaded.mirrored]).to.eql([false, true]);
    expect(without.red).to.be.above(300);
    expect(loaded.red).to.be.above(300);
    expect([without.colorLeft, loaded.colorLeft]).to.eql(['', '']);
  });
});
