import { expect } from 'chai';
import { openAddress, user } from '../support/driver.js';
import { BLUE, GREEN, RED } from '../support/picture.js';
import { eventually } from '../support/rest.js';

const write = (name, text) => user.call('writeProjectFile', name, text);
const sheet = (selector, color) => JSON.stringify({ [selector]: { background_color: color } });

describe('the packed kit, installed outside the checkout', function () {
  this.timeout(300_000);
  let root;

  before(async () => {
    await user.call('installProject');
    await write('public/a.json', sheet('#a', 'red'));
    await write('src/b.json', sheet('#b', 'red'));
    await write(
      'index.html',
      `<link rel="icon" href="data:,"><ui-panel id="a"></ui-panel><ui-panel id="b"></ui-panel><input id="field">
       <script type="module" src="/src/main.js"></script>`,
    );
    await write(
      'src/main.js',
      `import { loadStyles } from 'enamel-ui';
       import 'enamel-ui/themes/neon';
       import 'enamel-ui/utilities.css';
       loadStyles('/a.json');
       loadStyles(new URL('./b.json', import.meta.url));`,
    );
    root = await user.call('serveProject');
  });

  it('restyles a running Vite page when a sheet is saved, and keeps its state', async () => {
    const page = await openAddress(root);
    const expectFills = (...fills) =>
      eventually(async () => {
        const picture = await page.screenshot();
        expect([picture.at(100, 20), picture.at(100, 44)]).to.eql(fills);
      });
    await expectFills(RED, RED);
    await page.evaluate(
      `field.value = 'typed'; window.errors = []; console.error = (message) => errors.push(message)`,
    );

    await write('public/a.json', sheet('#a', 'blue'));
    await expectFills(BLUE, RED);
    await write('src/b.json', sheet('#b', 'lime'));
    await expectFills(BLUE, GREEN);
    await write('public/a.json', sheet('#a', 'bleu'));
    await eventually(async () =>
      expect((await page.evaluate('return errors')).join()).to.contain(
        'a.json: line 1, "#a", "background_color"',
      ),
    );
    await expectFills(BLUE, GREEN);
    expect(await page.evaluate('return field.value')).to.equal('typed');
    await page.close();
  });

  it('bakes a font that is then drawn from its atlas', async () => {
    await write(
      'font.html',
      `<link rel="icon" href="data:,"><body style="margin:0;--ui-font-family:Mine;--ui-font-size:60px">
       <ui-text>Baked 0123 &amp;g</ui-text><div style="font:60px/1.4 Mine;text-rendering:geometricPrecision">Baked 0123 &amp;g</div>
       <script type="module">
         import { defineFont } from 'enamel-ui';
         import font from './src/mine/font.js';
         CanvasRenderingContext2D.prototype.fillText = () => {};
         defineFont(font);
       </script>`,
    );
    await user.call(
      'copyIntoProject',
      'node_modules/@fontsource/kosugi/files/kosugi-latin-400-normal.woff2',
      'My Font.woff2',
    );
    const { code, output } = await user.call(
      'runInProject',
      'npx',
      'enamel-bake',
      'My Font.woff2',
      '--out',
      'src/mine',
      '--family',
      'Mine',
    );
    expect(code, output).to.equal(0);

    const page = await openAddress(`${await user.call('serveProjectAsItIs')}font.html`);
    await eventually(async () => {
      expect(
        await page.evaluate(
          `return !!document.querySelector('ui-text').shadowRoot.querySelector('[data-mirrored]') && document.fonts.size`,
        ),
      ).to.equal(1);
      const [drawn, real] = [
        await page.screenshot({ x: 0, y: 0, width: 600, height: 84 }),
        await page.screenshot({ x: 0, y: 84, width: 600, height: 84 }),
      ];
      expect(drawn.ink()).to.be.above(2000);
      expect(drawn.differences(real, 64).count).to.be.below(30);
      expect(drawn.ink() / real.ink()).to.be.closeTo(1, 0.02);
    });
    await page.close();
  });

  it('refuses to bake what is not a font, and says why', async () => {
    for (const [args, cause] of [
      [['index.html', '--out', 'x'], 'index.html cannot be baked: Unknown font format'],
      [['missing.ttf', '--out', 'x'], 'missing.ttf'],
      [['index.html', '--out', 'x', '--ranges', 'klingon'], 'there is no range "klingon"'],
    ]) {
      const { code, output } = await user.call('runInProject', 'npx', 'enamel-bake', ...args);
      expect(output).to.contain(cause);
      expect(code).to.equal(1);
    }
  });
});
