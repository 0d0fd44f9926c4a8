import { expect } from 'chai';
import { engine, withPage } from '../../test/support/driver.js';
import { BLUE } from '../../test/support/picture.js';
import { isRed } from '../../test/support/plot.js';
import { eventually } from '../../test/support/rest.js';

const WIDGETS = `<ui-stage><ui-plot id="plot" label="P" min="-1" max="1" style="width:400px;height:200px"></ui-plot>
  <ui-slider value="100" style="--ui-accent:blue"></ui-slider></ui-stage>`;

/** A script that replaces methods of WebGL. Each replacement gets the browser's own as its first argument. */
const patchWebGl = (methods) => `<script>
  window.warnings = [];
  console.warn = (message) => warnings.push(message);
  for (const [name, replacement] of Object.entries({ ${methods} })) {
    const native = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      return replacement(native.bind(this), ...args);
    };
  }
</script>`;

/** As in Firefox with `privacy.resistFingerprinting`. */
const SMALL_TEXTURES = patchWebGl(`
  getParameter: (native, name) => (name === WebGL2RenderingContext.MAX_TEXTURE_SIZE ? 2048 : native(name)),
  texStorage2D: (native, ...args) => Math.max(args[3], args[4]) <= 2048 && native(...args),
`);

/** Programs are still linking until the page sets `isLinked`. `waits` counts the calls that would block meanwhile. */
const SLOW_LINKING = patchWebGl(`
  getExtension: (native, name) =>
    name === 'KHR_parallel_shader_compile' ? { COMPLETION_STATUS_KHR: 0x91b1 } : native(name),
  getProgramParameter(native, program, name) {
    if (name === 0x91b1) return !window.isSlow;
    if (window.isSlow) window.waits++;
    return native(program, name);
  },
`);

const failingShaders = (word) =>
  patchWebGl(
    `shaderSource: (native, shader, source) => native(shader, source.replace('${word}', '! ${word}'))`,
  );

/** Plots a line from the bottom left to the top right. */
const plotRamp = (page, length) =>
  page.evaluate(`
    const xs = Float64Array.from({ length: ${length} }, (_, i) => i);
    Object.assign(plot, { series: [{ label: 'A', color: 'red' }], data: [xs, xs.map((x) => 2 * x / ${length} - 1)] });`);

const pictureOfChart = async (page) =>
  page.screenshot(
    await page.evaluate(
      `const { x, y, width, height } = plot.shadowRoot.querySelector('.chart').getBoundingClientRect(); return { x, y, width, height }`,
    ),
  );

const expectRamp = (page) =>
  eventually(async () => {
    const picture = await pictureOfChart(page);
    const ink = picture.where(isRed);
    expect([ink.count > 300, (await page.screenshot()).find(BLUE).count > 100]).to.eql([true, true]);
    const start = picture.where((pixel, x) => isRed(pixel) && x < ink.left + 5);
    expect([ink.width > 300, ink.height > 100, ink.bottom - start.top < 8]).to.eql([true, true, true]);
  });

const warningsOf = (page) => page.evaluate('return warnings.join()');

(engine === 'canvas' ? describe.skip : describe)('a plot on a lesser GPU', () => {
  it('shows its data with textures of 2,048 pixels, by Canvas 2D if it does not fit', () =>
    withPage(WIDGETS, { head: SMALL_TEXTURES }, async (page) => {
      await plotRamp(page, 5000);
      await expectRamp(page);
      expect(await warningsOf(page)).to.equal('');
      await plotRamp(page, 2_000_000);
      await page.settle();
      await expectRamp(page);
      expect(await warningsOf(page)).to.contain('is over the 4194304 numbers that this browser allows');
    }));

  it('is captured in a texture that fits', () =>
    withPage(WIDGETS, { head: SMALL_TEXTURES }, async (page) => {
      await page.evaluate(`
        const { StageCapture } = await import('/dist/enamel.js');
        window.capture = new StageCapture(plot.parentNode, { resolution: 16 });`);
      await page.settle();
      expect(await page.evaluate('return capture.canvas.width')).to.be.within(1900, 2048);
    }));

  for (const [which, word] of [
    ['its own shader does not compile', 'vec2 column('],
    ['not even the copy of its fallback compiles', 'uniform vec4 enamel_frame'],
  ]) {
    it(`falls back to Canvas 2D when ${which}`, () =>
      withPage(WIDGETS, { head: failingShaders(word) }, async (page) => {
        await plotRamp(page, 1000);
        await expectRamp(page);
        expect(await warningsOf(page)).to.contain('Its Canvas 2D fallback paints instead');
      }));
  }

  it('lets frames go ahead while its shader links', () =>
    withPage(WIDGETS, { head: SLOW_LINKING }, async (page) => {
      await page.evaluate('Object.assign(window, { isSlow: true, waits: 0 })');
      await plotRamp(page, 1000);
      await page.evaluate(`document.querySelector('ui-slider').value = 20`);
      await eventually(async () => {
        expect((await page.screenshot()).find(BLUE).width).to.be.below(60);
      });
      expect((await pictureOfChart(page)).where(isRed).count).to.equal(0);
      expect(await page.evaluate('return waits')).to.equal(0);
      await page.evaluate('isSlow = false');
      await expectRamp(page);
    }));

  it('waits for its shader when the page is printed', () =>
    withPage(WIDGETS, { head: SLOW_LINKING }, async (page) => {
      await page.evaluate('isSlow = true');
      await plotRamp(page, 1000);
      await page.evaluate(`dispatchEvent(new Event('beforeprint'))`);
      await expectRamp(page);
    }));
});
