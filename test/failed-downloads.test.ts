import { expect } from 'chai';
import { withPage } from './support/driver.js';
import { eventually } from './support/rest.js';

/** Opens a page whose requests for one chunk of `dist/modules` fail until `mend` is called. */
function withBrokenChunk(name, use) {
  const path = `/dist/modules/chunks/${name}.js`;
  // Under its usual address, the browser may have a copy from another test.
  const imports = { [path]: `${path}?test=${crypto.randomUUID()}` };
  const head = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
  return withPage('', { kit: false, head }, async (page) => {
    const bytes = new Uint8Array(await (await fetch(path)).arrayBuffer());
    const working = { contentType: 'text/javascript', base64: btoa(String.fromCharCode(...bytes)) };
    await page.call('answer', `**${path}*`, { status: 503, base64: '' });
    await page.evaluate(() => {
      window.warnings = [];
      console.warn = (message) => window.warnings.push(message);
    });
    // As text, so that the bundler of the tests leaves this import alone.
    await page.evaluate('window.importEntry = (entry) => import(`/dist/modules/${entry}.js`)');
    await use(page, () => page.call('answer', `**${path}*`, working));
    await page.close(/503|MIME/);
  });
}

const warnings = (page) => page.evaluate(() => window.warnings.join());

describe('a chunk that fails to download', () => {
  it('is fetched again for access keys, and the first claimant still wins', () =>
    withBrokenChunk('access-keys', async (page, mend) => {
      await page.evaluate(async () => {
        await window.importEntry('widgets/button');
        const { Widget } = await window.importEntry('core');
        window.clicks = [];
        customElements.define(
          'test-claimant',
          class extends Widget {
            draw(cx) {
              cx.accessKey('s');
            }
          },
        );
        document.body.innerHTML = '<test-claimant id="first" style="height:9px"></test-claimant>';
        document.body.onclick = ({ target }) => window.clicks.push(target.id);
      });
      await page.settle();
      // It stands first in the page, and is the only one to draw while the code is missing.
      await page.evaluate(() =>
        document.body.insertAdjacentHTML('afterbegin', '<test-claimant id="second" style="height:9px">'),
      );
      await eventually(async () => expect(await warnings(page)).to.contain('access keys did not load'));
      await mend();
      await eventually(async () => {
        await page.press('Alt+s');
        expect((await page.evaluate(() => window.clicks))[0]).to.equal('first');
      });
    }));

  it('is fetched again for the focus ring, with the native outline meanwhile', () =>
    withBrokenChunk('rings', async (page, mend) => {
      await page.evaluate(async () => {
        await window.importEntry('widgets/button');
        document.body.style.setProperty('--ui-focus-ring', '#f00');
        document.body.innerHTML = '<ui-button>One</ui-button> <ui-button>Two</ui-button>';
      });
      const ringPixels = async () =>
        (await page.screenshot({ x: 0, y: 0, width: 200, height: 60 })).find([255, 0, 0]).count;
      await page.press('Tab');
      await eventually(async () => expect(await warnings(page)).to.contain('the focus ring did not load'));
      const outline = () => page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle);
      expect([await ringPixels(), await outline()]).to.eql([0, 'auto']);
      await mend();
      await page.press('Tab');
      await eventually(async () => expect(await ringPixels()).to.be.above(50));
      expect(await outline()).to.equal('none');
    }));

  it('leaves the native outline on a control that focuses an element inside it, in spite of a reset', () =>
    withBrokenChunk('rings', async (page) => {
      await page.evaluate(async () => {
        await window.importEntry('widgets/range');
        document.body.innerHTML = '<style>* { outline: none }</style><ui-range id="control"></ui-range>';
      });
      await page.press('Tab');
      await eventually(async () => expect(await warnings(page)).to.contain('the focus ring did not load'));
      expect(await page.evaluate(() => getComputedStyle(window.control).outlineStyle)).to.equal('auto');
    }));

  it("is fetched again for a subclass's drawing", () =>
    withBrokenChunk('optional-code', async (page, mend) => {
      await page.evaluate(async () => {
        const { Slider } = await window.importEntry('widgets/slider');
        customElements.define(
          'test-slider',
          class extends Slider {
            draw(cx) {
              cx.checkBox(cx.rect, true);
            }
          },
        );
        document.body.innerHTML = '<test-slider id="widget" style="--ui-accent:red"></test-slider>';
      });
      await eventually(async () => expect(await warnings(page)).to.contain('custom widgets did not load'));
      await mend();
      await eventually(async () => {
        await page.evaluate(() => window.widget.requestDraw());
        expect((await page.screenshot()).find([255, 0, 0]).count).to.be.above(200);
      });
    }));

  it("is fetched again for a slider's text field, which opens unless the user has gone on", () =>
    withBrokenChunk('range-editor', async (page, mend) => {
      await page.evaluate(async () => {
        await window.importEntry('widgets/slider');
        document.body.innerHTML = '<ui-slider id="first"></ui-slider><ui-slider id="second"></ui-slider>';
      });
      const open = () =>
        page.evaluate(() =>
          [...document.body.children]
            .filter((each) => each.shadowRoot.querySelector('input'))
            .map(({ id }) => id),
        );
      await page.press('Tab', 'F2');
      await eventually(async () => expect(await warnings(page)).to.contain('cannot open its text field'));
      await page.press('ArrowRight');
      expect([await open(), await page.evaluate(() => window.first.value)]).to.eql([[], 51]);
      await mend();
      await page.evaluate(() => {
        for (const slider of document.body.children) {
          slider.focus();
          slider.dispatchEvent(new KeyboardEvent('keydown', { key: 'F2' }));
        }
        window.second.dispatchEvent(new KeyboardEvent('keydown', { key: 'Home' }));
      });
      await eventually(async () => expect(await open()).to.eql(['second']));
      expect(await page.evaluate(() => window.second.value)).to.equal(50);
      await page.press('7', 'Enter');
      expect(await page.evaluate(() => window.second.value)).to.equal(7);
    }));

  for (const [early, late, expected] of [
    [['1'], ['2', '5', 'Enter'], 125],
    [['3', '8', 'Backspace', '7', 'Enter'], [], 37],
    [['3', '7', 'blur'], [], 37],
    [['3', '7', 'Escape'], ['ArrowUp'], 501],
    [['x', 'Enter'], ['Backspace', '4', 'Enter'], 4],
  ]) {
    it(`loses none of the keys ${early} that come before a slider's text field`, () =>
      withBrokenChunk('range-editor', async (page, mend) => {
        await mend();
        await page.evaluate(async (keys) => {
          await window.importEntry('widgets/slider');
          document.body.innerHTML = '<ui-slider id="slider" max="1000"></ui-slider>';
          // In one script, since no driver but Chromium's can hold a download.
          window.slider.focus();
          for (const key of ['F2', ...keys]) {
            if (key === 'blur') window.slider.blur();
            else window.slider.dispatchEvent(new KeyboardEvent('keydown', { key }));
          }
        }, early);
        await page.settle();
        if (late.length > 0) await page.press(...late);
        expect(await page.evaluate(() => window.slider.value)).to.equal(expected);
      }));
  }

  it('is fetched again at the next call of i18n.load', () =>
    withBrokenChunk('toml', async (page, mend) => {
      const load = () =>
        page.evaluate(async () => {
          const { i18n } = await window.importEntry('i18n');
          const loading = i18n.load('data:,hello = "Hallo"', { format: 'toml', locale: 'de' });
          return loading.then(() => i18n.t('hello', {}, 'de'), String);
        });
      expect(await load()).to.contain('Cannot load the translations');
      await mend();
      expect(await load()).to.equal('Hallo');
    }));
});
