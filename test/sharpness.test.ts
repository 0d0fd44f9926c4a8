import { expect } from 'chai';
import { withPage } from './support/driver.js';
import { BLACK, Picture } from './support/picture.js';
import { eventually } from './support/rest.js';

/** Paints every other device pixel black. Any resampling turns it grey. */
const STRIPES = `<script type="module">
  import { Widget } from '/dist/enamel.js';
  customElements.define('my-stripes', class extends Widget {
    draw(cx) {
      const pixel = 1 / cx.scale;
      for (let i = 0; i < 40; i += 2) {
        const black = { r: 0, g: 0, b: 0, a: 1 };
        cx.roundedBox({ x: i * pixel, y: 0, width: pixel, height: 10 * pixel }, 0, black);
        cx.roundedBox({ x: 50 * pixel, y: i * pixel, width: 10 * pixel, height: pixel }, 0, black);
      }
    }
  });
</script><style>my-stripes { width: 101.3px; height: 50.7px; margin: 3.3px }</style>`;
const ONE = '<my-stripes></my-stripes>';
const BLACK_PIXELS_EACH = 400;

function expectSharp(picture, widgets) {
  const greys = picture.where(([level]) => level > 0 && level < 255);
  expect([greys.count, picture.find(BLACK, 0).count]).to.eql([0, widgets * BLACK_PIXELS_EACH]);
}

describe('pixels are sharp', () => {
  const layouts = {
    'on one surface': [`<ui-stage style="margin:7.7px">${ONE}${ONE}</ui-stage>`, 2],
    'on several, one moved by part of a pixel': [
      `${ONE}<ui-stage>${ONE}</ui-stage><div style="width:200px;translate:10.5px 0.3px">${ONE}</div>`,
      3,
    ],
  };
  for (const ratio of [1, 1.25, 1.5, 2]) {
    for (const [screen, options] of Object.entries({
      real: { screenRatio: ratio },
      emulated: { deviceScaleFactor: ratio },
    })) {
      for (const [name, [markup, widgets]] of Object.entries(layouts)) {
        it(`at a ${screen} ratio of ${ratio}, ${name}`, () =>
          withPage(STRIPES + markup, options, async (page) => expectSharp(await page.screenshot(), widgets)));
      }
    }
  }

  it('after the ratio changes, as it does on browser zoom', () =>
    withPage(STRIPES + ONE, { screenRatio: 1 }, async (page) => {
      for (const deviceScaleFactor of [1.5, 2, 1.1]) {
        await page.call('send', 'Emulation.setDeviceMetricsOverride', {
          width: Math.round(600 / deviceScaleFactor),
          height: 300,
          deviceScaleFactor,
          mobile: false,
        });
        // Playwright's own screenshot would put the ratio back.
        const capture = async () => Picture.decode((await page.call('send', 'Page.captureScreenshot')).data);
        await eventually(async () => expectSharp(await capture(), 1));
      }
    }));

  it('under CSS zoom', () =>
    withPage(`${STRIPES}<div style="zoom:1.5">${ONE}</div>`, {}, async (page) =>
      expectSharp(await page.screenshot(), 1),
    ));

  it('under a scale', () =>
    withPage(
      `${STRIPES}<div style="scale:2;transform-origin:0 0;width:200px">${ONE}</div>`,
      {},
      async (page) => expectSharp(await page.screenshot(), 1),
    ));
});
