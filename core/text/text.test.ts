import { expect } from 'chai';
import { engine, isFirefox, openPage } from '../../test/support/driver.js';
import { atlasesFor, mount, pictureOf } from '../../test/support/fixture.js';
import { BLACK, WHITE } from '../../test/support/picture.js';
import { eventually, nextFrame } from '../../test/support/rest.js';
import { setPaint, sketch } from '../../test/support/sketch.js';
import { engine as kitEngine } from '../engine/engine.js';

const {
  text: shaper,
  textures: { pages },
} = kitEngine();

/** WebKitGTK hints its own text and rounds each advance, so it is no measure of the font. */
const HINTED = engine === 'webkit';

const dark = (picture) => picture.where(([, green]) => green < 140);

/** The same line, as the kit draws it and as the browser does. */
async function sideBySide(
  text,
  { size = 13, bold = false, family = 'Enamel Inter', dir = 'ltr', style = '' } = {},
) {
  const box = `width:780px;height:${Math.round(size * 1.5)}px;--ui-font-family:${family}`;
  const { widget, real } = await mount(
    `<test-sketch id="widget" dir="${dir}" style="${box};${style}"></test-sketch>
     <div id="real" dir="${dir}" style="${box};font:${bold ? 700 : 400} ${size}px/${Math.round(size * 1.5)}px ${family},system-ui;
       text-rendering:geometricPrecision;will-change:opacity"></div>`,
  );
  real.textContent = text;
  setPaint(widget, (cx) => cx.text(cx.rect, text, { size, bold }));
  return [await pictureOf(widget), await pictureOf(real)];
}

function expectSamePlace(drawn, real, tolerance = 1) {
  for (const edge of ['left', 'right', 'top', 'bottom'])
    expect(dark(drawn)[edge], edge).to.be.closeTo(dark(real)[edge], tolerance);
}

/** For eight glyphs at 96 px, which have 4,000 to 12,000 pixels of ink. Only their edges may differ. */
function expectSameGlyphs(drawn, real, message = '') {
  // Firefox's own edges lie up to half a pixel from the kit's.
  const [tolerance, most] = isFirefox ? [160, 70] : [64, 120];
  expect(drawn.differences(real, tolerance).count, message).to.be.below(most);
  expect(drawn.differences(real, 200).count, message).to.be.below(30);
  expect(drawn.ink() / real.ink(), message).to.be.closeTo(1, 0.02);
}

describe('MSDF text', () => {
  for (const bold of [false, true]) {
    for (const [size, text] of [
      [
        11,
        'AVATAR Typography: Wave your hands, fjord! 0123456789 To Ty LT The quick brown fox jumps over the lazy dog.',
      ],
      [13, 'Größe, déjà vu, “Łódź” – Ștefan, İstanbul, Œuvre: 5 € ± 2°'],
      [16, 'Громкость, Ένταση, Âm lượng, Қазақ, Ǝə Ḟ'],
      [90, 'Rag@4&'],
      [200, 'ag&'],
    ]) {
      it(`matches the browser's place and weight at ${size} px${bold ? ', bold' : ''}`, async function () {
        if (HINTED && size < 20) this.skip();
        await atlasesFor(text);
        const [drawn, real] = await sideBySide(text, { size, bold });
        expectSamePlace(drawn, real);
        expect(drawn.ink() / real.ink()).to.be.within(0.85, 1.15);
      });
    }
  }

  it('puts every glyph where the font does', async function () {
    if (HINTED) this.skip();
    const ascii = String.fromCharCode(...Array.from({ length: 94 }, (_, i) => 33 + i));
    for (const row of `${ascii}ÅçĞőЖяΩά`.match(/.{1,8}/g)) {
      await atlasesFor(row);
      const [drawn, real] = await sideBySide(row, { size: 96 });
      expectSameGlyphs(drawn, real, row);
    }
    // The comparison can fail: it tells paler glyphs from the right ones.
    for (const style of ['opacity:0.3', 'opacity:0.95']) {
      const [drawn, real] = await sideBySide('ABCDEFGH', { size: 96, style });
      expect(() => expectSameGlyphs(drawn, real), style).to.throw();
    }
  });

  it('has sharp edges when large', async () => {
    const picture = await sketch((cx) => cx.text(cx.rect, 'H', { size: 96 }));
    const { left, top } = picture.find(BLACK);
    expect(picture.at(left - 2, top + 20)).to.eql(WHITE);
  });

  it('gives tabular digits one width', () => {
    const font = { family: 'Enamel Inter', size: 13, weight: 400 };
    const widths = (tabular) =>
      new Set(
        [...'0123456789'].map((digit) => shaper.shape(digit, { ...font, tabular }).run.width.toFixed(2)),
      );
    expect(widths(true).size).to.equal(1);
    expect(widths(false).size).to.be.above(1);
  });

  it('aligns, and mirrors in right-to-left text', async () => {
    const place = async (align, style) =>
      dark(await sketch((cx) => cx.text(cx.rect, 'HH', { align }), { style }));
    expect((await place('start')).left).to.be.below(3);
    expect((await place('center')).left).to.be.closeTo(91, 2);
    expect((await place('end')).right).to.be.above(197);
    expect((await place('start', 'direction:rtl')).right).to.be.above(197);
  });

  it('ends a long line with an ellipsis inside its box', async () => {
    const box = { x: 0, y: 0, width: 70, height: 20 };
    const shortened = await sketch((cx) => cx.text(box, 'H'.repeat(100_000)));
    const expected = await sketch((cx) => cx.text(box, 'HHHHHH…'));
    expect(dark(shortened).right).to.be.within(60, 70);
    expect(shortened.differences(expected).count).to.equal(0);
  });

  it('turns a quarter anticlockwise', async () => {
    const square = { x: 0, y: 0, width: 100, height: 100 };
    const level = await sketch((cx) => cx.text(square, 'Fader 7', { size: 20 }));
    const turned = await sketch((cx) => cx.text(square, 'Fader 7', { size: 20, turned: true }));
    expect(level.ink()).to.be.above(100);
    expect(
      level.where((pixel, x, y) => x < 100 && Math.abs(pixel[0] - turned.at(y, 99 - x)[0]) > 8).count,
    ).to.equal(0);
  });
});

describe('text with no atlas', () => {
  it('is drawn by the browser in another font', async () => {
    const [drawn, real] = await sideBySide('iiii WWWW '.repeat(5), { family: 'monospace', size: 24 });
    expectSamePlace(drawn, real, 3);
    expect(drawn.ink() / real.ink()).to.be.within(0.85, 1.15);
  });

  it('keeps its textures bounded while it changes every frame', async () => {
    const { widget } = await mount(
      '<test-sketch id="widget" style="height:300px;--ui-font-family:serif"></test-sketch>',
    );
    const atlases = pages.filter((page) => page?.source instanceof ImageBitmap).length;
    for (let i = 0; i < 40; i++) {
      setPaint(widget, (cx) => cx.text(cx.rect, `W${i}`, { size: 280 }));
      await nextFrame();
    }
    expect((await pictureOf(widget)).ink()).to.be.above(5000);
    expect(pages.filter(Boolean).length).to.be.at.most(atlases + 9);
  });

  it('stands in when an atlas cannot be loaded', async () => {
    const page = await openPage('');
    await page.call('block', '**/ascii-*');
    await page.evaluate(
      `document.body.innerHTML = '<ui-button style="--ui-font-size:30px">Hello</ui-button>'`,
    );
    await eventually(async () => expect((await page.screenshot()).find(BLACK, 40).count).to.be.above(100));
    await page.close(/Failed to load resource/);
  });
});
