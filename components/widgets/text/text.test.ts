import { expect } from 'chai';
import { isChromium, isFirefox, user } from '../../../test/support/driver.js';
import { at, atlasesFor, canvases, mount, pictureOf } from '../../../test/support/fixture.js';
import { RED } from '../../../test/support/picture.js';
import { eventually } from '../../../test/support/rest.js';

const SENTENCE =
  'The quick brown fox jumps over the lazy dog, and waves to AVATAR Typography while it is at it.';
const FONTS = {
  'noto-sans-arabic': 'arabic',
  'noto-sans-hebrew': 'hebrew',
  'noto-sans-devanagari': 'devanagari',
  'noto-sans-thai': 'thai',
  kosugi: 'japanese',
  'noto-color-emoji': 'emoji',
};

const inked = (picture) => picture.where((pixel) => Math.min(...pixel) < 140);

/** The widget as the kit draws it, and as the browser paints its real text. */
async function drawnAndReal(widget) {
  const drawn = await pictureOf(widget);
  const [surface, slot] = [canvases()[0], widget.shadowRoot.querySelector('slot')];
  surface.style.opacity = 0;
  expect((await pictureOf(widget)).ink(), 'painted by CSS').to.equal(0);
  slot.style.webkitTextFillColor = 'black';
  return [drawn, await pictureOf(widget)];
}

/** Ink in one picture with none within a pixel of it in the other. */
function strays(a, b) {
  const near = (x, y) =>
    [-1, 0, 1].some((dy) => [-1, 0, 1].some((dx) => Math.min(...b.at(x + dx, y + dy)) < 215));
  return a.where((pixel, x, y) => Math.min(...pixel) < 110 && !near(x, y)).count;
}

async function expectSameAsReal(widget) {
  const [drawn, real] = await drawnAndReal(widget);
  expect(inked(real).count).to.be.above(60);
  // The other engines hint their glyphs, which moves the odd pixel further.
  expect(Math.max(strays(drawn, real), strays(real, drawn))).to.be.at.most(isChromium ? 0 : 20);
  return drawn;
}

describe('ui-text is drawn within a pixel of its real text', () => {
  before(async () => {
    for (const [name, subset] of Object.entries(FONTS)) {
      document.fonts.add(
        await new FontFace(
          name,
          `url(/node_modules/@fontsource/${name}/files/${name}-${subset}-400-normal.woff2)`,
        ).load(),
      );
    }
    await atlasesFor('é…Жά');
  });

  const layouts = {
    'on a long line': 'width:780px;--ui-font-size:16px',
    wrapped: 'width:170px',
    centred: 'width:170px;text-align:center',
    justified: 'width:170px;text-align:justify;word-spacing:3px;line-height:2',
    'right to left': 'width:170px;direction:rtl',
    'inside padding': 'width:170px;padding:9px 20px',
    'broken inside words': 'width:30px',
    'bold and large': 'font-weight:700;font-size:30px',
    italic: 'font-style:italic',
    'in another font': '--ui-font-family:serif;width:200px',
    zoomed: 'zoom:1.5;width:200px',
    scaled: 'scale:2;transform-origin:0 0;width:200px',
  };
  for (const [name, style] of Object.entries(layouts)) {
    it(name, async () =>
      expectSameAsReal((await mount(`<ui-text id="text" style="${style}">${SENTENCE}</ui-text>`)).text),
    );
  }

  const scripts = {
    'Greek and Cyrillic': 'Ένταση ήχου, громкость звука',
    Arabic: 'مستوى الصوت (الرئيسي) 75 بالمئة!',
    'Hebrew among Latin': 'Set עוצמת קול to 5, abcשלוםdef.',
    Devanagari: 'ध्वनि की मात्रा क्षत्रिय',
    Thai: 'ระดับเสียงหลักของผู้ใช้ทั้งหมดในระบบนี้',
    Japanese: '音量を調整してください。日本語の長い文です。',
    'emoji sequences': '👨‍👩‍👧 👍🏽 🇯🇵',
  };
  for (const [name, content] of Object.entries(scripts)) {
    for (const dir of ['ltr', 'rtl']) {
      it(`in ${name}, ${dir}`, async function () {
        // See "Browsers" in limits.md.
        if (isFirefox && name === 'Devanagari') this.skip();
        const style = `width:190px;padding:8px;--ui-font-size:20px;--ui-font-family:Enamel Inter,${Object.keys(FONTS)}`;
        const drawn = await expectSameAsReal(
          (await mount(`<ui-text id="text" dir="${dir}" style="${style}">${content}</ui-text>`)).text,
        );
        if (name.startsWith('emoji'))
          expect(drawn.where(([red, , blue]) => red > blue + 60).count).to.be.above(50);
      });
    }
  }

  it('as the label of a button', async () => {
    const { button } = await mount(
      `<ui-button id="button" style="width:700px;--ui-control:transparent;--ui-border-width:0">${SENTENCE}</ui-button>`,
    );
    await expectSameAsReal(button);
  });

  const changes = {
    'its text changes': (text) => (text.firstChild.data = 'Other words entirely'),
    'it is realigned by an inserted rule': () =>
      document.querySelector('main style').sheet.insertRule('#text { text-align: right }'),
    'it is resized': (text) => (text.style.width = '120px'),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`after ${name}`, async () => {
      const { text } = await mount(
        `<style></style><ui-text id="text" style="width:300px;height:150px">${SENTENCE}</ui-text>`,
      );
      change(text);
      await expectSameAsReal(text);
    });
  }
});

describe('ui-text', () => {
  const endsInEllipsis = async (markup, expected) => {
    const [cut, whole] = [
      await pictureOf((await mount(markup)).text),
      await pictureOf((await mount(expected)).text),
    ];
    expect([strays(cut, whole), strays(whole, cut)]).to.eql([0, 0]);
  };
  const text = (attributes, style, content) =>
    `<ui-text id="text" ${attributes} style="width:100px;${style}">${content}</ui-text>`;

  it('ends one line in an ellipsis, by attribute or by CSS', async () => {
    const expected = text('', '', 'HHHH HHHH…');
    await endsInEllipsis(text('lines="1"', '', 'HHHH HHHHHHH HH'), expected);
    await endsInEllipsis(
      text('', 'white-space:nowrap;overflow:hidden;text-overflow:ellipsis', 'HHHH HHHHHHH HH'),
      expected,
    );
  });

  it('ends its last line in an ellipsis', () =>
    endsInEllipsis(text('lines="2"', '', 'HHHHHH HHHHH HHHHHH'), text('', '', 'HHHHHH HHHHH…')));

  it('shares a surface while it is shortened', async () => {
    await mount(`<ui-stage>${text('lines="1"', '', SENTENCE).repeat(3)}</ui-stage>`);
    expect(canvases()).to.have.length(1);
  });

  it('can be found in the page', async function () {
    await mount(`<p>Plain</p>${text('', '', 'Needle in a haystack')}`);
    // The bundled Chromium finds no text at all.
    if (!window.find('Plain')) this.skip();
    expect([window.find('haystack'), String(getSelection())]).to.eql([true, 'haystack']);
  });

  it('can be selected and copied, and stays legible when selected', async () => {
    const { text: widget } = await mount(text('', 'width:300px;--ui-font-size:20px', 'Needle in a haystack'));
    await user.doubleClick(at(widget, 0, 0.5, 20));
    const copied = new Promise((resolve) =>
      addEventListener('copy', () => resolve(String(getSelection())), { once: true }),
    );
    await user.press('Control+c');
    expect(await copied).to.equal('Needle');
    const selected = await pictureOf(widget);
    const background = selected.at(1, 5);
    expect(
      selected.where((pixel, x, y) => x < 60 && y > 6 && y < 22 && Math.abs(pixel[0] - background[0]) > 100)
        .count,
    ).to.be.above(100);
  });

  it('shows text that a translator has wrapped in elements once, in its colour', async () => {
    const { text: widget } = await mount(text('', '--ui-text:red;--ui-font-size:30px', 'Hello'));
    const before = (await pictureOf(widget)).find(RED, 60).count;
    widget.innerHTML = '<font><font>Hello</font></font>';
    expect((await pictureOf(widget)).find(RED, 60).count).to.be.closeTo(before, before / 8);
  });

  for (const style of [
    'letter-spacing:6px',
    'text-transform:uppercase',
    'text-decoration:underline',
    'rotate:180deg',
  ]) {
    it(`is left to the browser with ${style}`, async () => {
      const { text: widget } = await mount(text('', `--ui-text:red;--ui-font-size:20px;${style}`, 'Hello'));
      canvases()[0].style.opacity = 0;
      await eventually(async () => expect((await pictureOf(widget)).find(RED, 60).count).to.be.above(80));
    });
  }

  it('keeps markup in its text as text', async () => {
    const { text: widget } = await mount(text('', 'width:200px', ''));
    widget.textContent = '<b>bold</b>';
    await expectSameAsReal(widget);
  });
});
