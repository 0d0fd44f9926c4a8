import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, pictureOf } from '../../../test/support/fixture.js';
import { eventually } from '../../../test/support/rest.js';
import { hintOf, showSlider, shownValue } from '../../../test/support/slider.js';
import { parseTypedNumber } from '../../../core/values/typed-number.js';

const fieldOf = (slider) => slider.shadowRoot.querySelector('input');

async function typeInto(slider, text, key = 'Enter') {
  slider.focus();
  await user.press('F2');
  await user.type(text);
  await user.press(key);
}

describe('typed numbers', () => {
  const accepted = [
    ['0,5', 0.5, 1],
    [' 1 000.250 ', 1000.25, 3],
    ['1e3', 1000, 0],
    ['1.5E-3', 0.0015, 4],
    ['−2', -2, 0],
    ['－１２．５', -12.5, 1],
    ['+.5', 0.5, 1],
    ['7.', 7, 0],
    ['1,234.5', 1234.5, 1],
    ['1.234,5', 1234.5, 1],
    ['1,234', 1.234, 3],
    ['1,234,567', 1234567, 0],
    ['\u200e-3\u00a0000', -3000, 0],
    ["1'234.5", 1234.5, 1],
    ['1’234’567,25', 1234567.25, 2],
    ['12,34,567.5', 1234567.5, 1],
    ['10_000', 10000, 0],
    ['١٬٢٣٤', 1234, 0],
    ['٤٢٫٥', 42.5, 1],
  ];
  for (const [text, value, places] of accepted) {
    it(`read "${text}"`, () => expect(parseTypedNumber(text)).to.eql({ value, places }));
  }

  it('refuse the rest', () => {
    const refused = [
      '',
      '-',
      'abc',
      '5px',
      '1.2.3',
      '1,2,3',
      "5'11",
      "1'2345",
      '0x10',
      'Infinity',
      'NaN',
      '1e999',
      '10²',
      '½',
      '--1',
    ];
    expect(refused.filter(parseTypedNumber)).to.eql([]);
  });
});

describe('ui-slider, by typing', () => {
  it('opens a field on double-click, with the value from before it selected', async () => {
    const { slider } = await showSlider('label="Gain"');
    await user.doubleClick(at(slider, 0.9));
    const field = slider.shadowRoot.activeElement;
    expect([field.value, field.selectionStart, field.selectionEnd, slider.value]).to.eql(['50', 0, 2, 50]);
    expect(await user.countByRole('textbox', { name: 'Gain' })).to.equal(1);
  });

  it('commits on Enter, fires each event once and shows the digits typed', async () => {
    const { slider, log } = await showSlider('precision="0.1"');
    await typeInto(slider, '12,340');
    expect([log, shownValue(slider)]).to.eql([['input 12.34', 'change 12.34'], '12.340']);
    expect([fieldOf(slider), document.activeElement]).to.eql([null, slider]);
  });

  it('has its focus ring back after the field closes', async () => {
    const { slider } = await showSlider('', { style: '--ui-focus-ring:blue' });
    await typeInto(slider, '7');
    expect((await pictureOf(slider, 5)).find([0, 0, 255]).width).to.equal(206);
  });

  it('shows later steps in full after few digits were typed', async () => {
    const { slider } = await showSlider('step="0.01"');
    await typeInto(slider, '5');
    expect(shownValue(slider)).to.equal('5');
    await user.press('ArrowUp');
    expect(shownValue(slider)).to.equal('5.01');
  });

  it('shows the digits of a step that a typed value was moved to', async () => {
    const { slider } = await showSlider('min="0.25" step="0.5"');
    await typeInto(slider, '5');
    expect(shownValue(slider)).to.equal('5.25');
  });

  it('commits when focus moves on, within the limits', async () => {
    const { slider, next } = await showSlider('', { around: (html) => `${html}<input id="next">` });
    await typeInto(slider, '1e3', 'Tab');
    expect([slider.value, document.activeElement, fieldOf(slider)]).to.eql([100, next, null]);
  });

  it('keeps bad text with the reason, and restores the value from before the double-click', async () => {
    const { slider, log } = await showSlider();
    await user.doubleClick(at(slider, 0.9));
    await user.type('<b>7');
    await user.press('Enter');
    await eventually(() => expect(hintOf(slider)).to.equal('Not a number: <b>7'));
    expect([slider.value, log.at(-1), fieldOf(slider).value]).to.eql([50, 'change 50', '<b>7']);
    await user.press('Control+a', '7', 'Escape');
    expect([slider.value, log.at(-1), fieldOf(slider), hintOf(slider)]).to.eql([50, 'change 50', null, null]);
  });

  it('does not round a value that was opened and left alone', async () => {
    const { slider, log } = await showSlider('precision="0.1" value="1.2345"');
    slider.focus();
    await user.press('F2', 'Enter');
    expect([slider.value, log]).to.eql([1.2345, []]);
  });

  it('leaves keys and clicks to the open field', async () => {
    const { slider, log } = await showSlider();
    slider.focus();
    await user.press('F2', 'Home', 'ArrowRight');
    expect(fieldOf(slider).selectionStart).to.equal(1);
    await user.click(at(slider, 0.9));
    expect([fieldOf(slider).selectionStart, log]).to.eql([2, []]);
  });

  it('asks for a keyboard with a minus when the value can be negative', async () => {
    for (const [attributes, mode] of [
      ['', 'decimal'],
      ['min="-1"', 'text'],
      ['lower-limit="soft"', 'text'],
    ]) {
      const { slider } = await showSlider(attributes);
      await user.doubleClick(at(slider));
      expect(fieldOf(slider).inputMode, attributes).to.equal(mode);
    }
  });

  it('keeps the field legible on a dark surface', async () => {
    const { slider } = await showSlider('', { style: '--ui-surface:black' });
    slider.focus();
    await user.press('F2', 'End');
    expect(
      (await pictureOf(slider)).where((pixel, x) => x > 20 && x < 180 && pixel[1] > 150).count,
    ).to.be.above(20);
  });

  it('does not open with no-edit', async () => {
    const { slider } = await showSlider('no-edit');
    await user.doubleClick(at(slider, 0.9));
    await user.press('F2');
    expect([fieldOf(slider), slider.value]).to.eql([null, 90]);
  });
});
