import { expect } from 'chai';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { untilAtRest } from '../../test/support/rest.js';

/** The texts that a widget draws. One that is wider than its box, and so is cut by the engine, is in brackets. */
async function drawnBy(widget) {
  const { draw } = widget;
  let texts = [];
  widget.draw = (cx) => {
    texts = [];
    cx.text = (box, text, style) => {
      if (text) texts.push(cx.measureText(text, style) > box.width + 1 ? `[${text}]` : text);
      Object.getPrototypeOf(cx).text.call(cx, box, text, style);
    };
    draw.call(widget, cx);
    delete cx.text;
  };
  widget.requestDraw();
  await untilAtRest();
  return texts;
}

const narrowed = (widths, markup) => widths.map((width) => markup(`style="width:${width}px"`)).join('<br>');

describe('a number in a narrow widget', () => {
  it('is never rounded by a number input, which marks what it leaves out', async () => {
    const { all } = await mount(`<div id="all">
      ${narrowed([100, 40, 30], (style) => `<ui-number-input value="0.88" unit="kg" ${style}></ui-number-input>`)}
      ${narrowed([56], (style) => `<ui-number-input value="19.9876" ${style}></ui-number-input>`)}
      ${narrowed([54], (style) => `<ui-number-input value="1234567" ${style}></ui-number-input>`)}
      ${narrowed([20], (style) => `<ui-number-input value="7" ${style}></ui-number-input>`)}</div>`);
    const drawn = await Promise.all([...all.querySelectorAll('ui-number-input')].map(drawnBy));
    expect(drawn.flat()).to.eql(['0.88 kg', '0.88', '.88', '19.98…', '###', '7']);
  });

  it("ends a colour's code in an ellipsis, and shows none of it twice", async () => {
    const { wide, narrow, plain } = await mount(`<ui-color id="wide" value="#e2483d"></ui-color><br>
      <ui-color id="narrow" value="#e2483d" style="width:85px"></ui-color><br>
      <ui-color id="plain" value="#e24000" style="width:85px"></ui-color>`);
    expect([await drawnBy(wide), await drawnBy(narrow)]).to.eql([[], ['[#e2483d]']]);
    const [area, other] = [narrow, plain].map((each) => each.shadowRoot.querySelector('.area'));
    expect((await pictureOf(area)).differences(await pictureOf(other)).count).to.equal(0);
  });

  it("takes the room of a vector's axis letters, whose colours stay", async () => {
    const vector = (style) => `<ui-vector value="0.88 1.5 0" precision="0.01" ${style}></ui-vector>`;
    const { all } = await mount(
      `<div id="all" style="--ui-danger:#d00">${narrowed([240, 130, 89], vector)}</div>`,
    );
    const partsOf = (each) => Promise.all([...each.shadowRoot.querySelector('.parts').children].map(drawnBy));
    const drawn = await Promise.all([...all.querySelectorAll('ui-vector')].map(partsOf));
    expect(drawn.map((parts) => parts.flat().join(' '))).to.eql([
      'X 0.88 Y 1.50 Z 0.00',
      'X .88 Y 1.5 Z 0',
      '.88 1.5 Z 0',
    ]);
    const red = (await pictureOf(all.lastElementChild)).where(([r, g, b]) => r > g + 80 && r > b + 80);
    expect([red.right < 30, red.width > 10, red.height]).to.eql([true, true, 2]);
  });

  it('keeps all of its whole digits or none in a cell', async () => {
    const { table } = await mount(`
      <ui-table id="table" label="Sums" style="width:300px;height:100px"></ui-table>`);
    table.columns = ['a', 'b', 'c'].map((key) => ({ key, label: key, width: 62 }));
    table.rows = [{ a: 123456789, b: 0.123456789, c: 12 }];
    expect(await drawnBy(table)).to.include.members(['###', '0.12…', '12']);
  });

  it('ends in an ellipsis in a slider, a range and a knob', async () => {
    const { all } = await mount(`<div id="all" style="--ui-text:#f00;--ui-font-size:20px">
      <ui-slider max="1e9" value="8888888" style="width:70px"></ui-slider>
      <ui-range max="1e9" value="8888888 8888889" style="width:70px"></ui-range>
      <ui-knob max="1e9" value="8888888" style="width:70px"></ui-knob></div>`);
    for (const control of all.children) {
      const picture = await pictureOf(control);
      const isInk = ([r, g, b]) => r > 200 && g < 110 && b < 110;
      const text = picture.where(isInk);
      const end = picture.where((color, x) => x > text.right - 8 && isInk(color));
      expect(end.height, control.localName).to.be.below(text.height / 3);
    }
  });

  it('stays on one line in a ui-number', async () => {
    const { narrow, wide } = await mount(`
      <div style="display:flex;width:30px"><ui-number id="narrow" value="1234567"></ui-number></div>
      <div style="display:flex"><ui-number id="wide" value="1234567"></ui-number></div>`);
    const inkOf = async (element) => (await pictureOf(element)).where(([red]) => red < 128);
    const [found, wanted] = [await inkOf(narrow), await inkOf(wide)];
    expect([found.width, found.height]).to.eql([wanted.width, wanted.height]);
  });
});
