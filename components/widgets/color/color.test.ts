import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf, recordEvents, warnings } from '../../../test/support/fixture.js';
import { fc, forAll } from '../../../test/support/property.js';
import { untilAtRest } from '../../../test/support/rest.js';
import { formatHex, fromHsv, toHsv } from './hsv.js';
import { parseColor } from './parse.js';

async function show(attributes) {
  const { picker } = await mount(
    `<ui-color id="picker" label="Tint" ${attributes} style="margin:20px"></ui-color>`,
  );
  const part = (name) => picker.shadowRoot.querySelector(name);
  return { picker, part, log: recordEvents(picker) };
}

describe('a colour picker', () => {
  it('closes its pop-up with close(), and gives focus back', async () => {
    const { color } = await mount('<ui-color id="color" value="teal"></ui-color>');
    color.showPicker();
    color.close();
    const { shadowRoot: root } = color;
    expect([root.querySelector(':popover-open'), root.activeElement.className]).to.eql([null, 'swatch']);
  });

  it('gives back every hex colour that it is given', () => {
    forAll(fc.integer({ min: 0, max: 0xffffffff }), (number) => {
      const hex = `#${number.toString(16).padStart(8, '0')}`;
      expect(formatHex(fromHsv(toHsv(parseColor(hex), { h: 0, s: 0 })))).to.equal(hex.replace(/ff$/, ''));
    });
  });

  it('reads CSS colours, and warns of what is none', async () => {
    const { picker } = await show('');
    const cases = {
      RebeccaPurple: '#663399',
      f80: '#ff8800',
      '0xFF8800': '#ff8800',
      '255, 136, 0': '#ff8800',
      '255 136 0 128': '#ff880080',
      '[0.2, 0.4, 1]': '#3366ff',
      '(1, 1, 1)': '#010101',
      'rgb(0 0 255 / 50%)': '#0000ff80',
      'hsl(120deg 100% 25%)': '#008000',
      'oklch(100% 0 0)': '#ffffff',
      'color(display-p3 1 0 0)': '#ff0000',
      transparent: '#00000000',
      blurple: '#000000',
    };
    for (const [written, value] of Object.entries(cases))
      expect(Object.assign(picker, { value: written }).value, written).to.equal(value);
    expect(warnings).to.eql([
      'Enamel: <ui-color value="blurple">: expected a CSS colour, so the default is used.',
    ]);
  });

  it('picks the colour that is drawn under the pointer', async () => {
    const { picker, part, log } = await show('value="red"');
    await user.click(at(part('.swatch')));
    await untilAtRest();
    for (const [name, across, down] of [
      ['.pad-hue', 0.6, 0.5],
      ['.pad-area', 0.4, 0.3],
    ]) {
      const picture = await pictureOf(part(name));
      await user.click(at(part(name), across, down));
      const { r, g, b } = parseColor(picker.value);
      const drawn = picture.at(picture.width * across, picture.height * down);
      [r, g, b].forEach((channel, i) => expect(channel * 255, name).to.be.closeTo(drawn[i], 10));
    }
    log.length = 0;
    await user.swipe(at(part('.pad-alpha'), 0.9), at(part('.pad-alpha'), 0, 0.5, -20));
    expect([picker.value.slice(7), log.filter((line) => line.startsWith('change')).length]).to.eql(['00', 1]);
  });

  it('works by keys, and keeps its hue through black', async () => {
    const { picker, part } = await show('value="blue" no-alpha');
    picker.focus();
    await user.press('Tab', 'Enter', ...Array(11).fill('PageDown'));
    expect([picker.value, await user.countByRole('slider')]).to.eql(['#000000', 2]);
    await user.press(...Array(11).fill('PageUp'), 'Escape');
    expect([picker.value, picker.shadowRoot.activeElement, await user.countByRole('slider')]).to.eql([
      '#0000ff',
      part('.swatch'),
      0,
    ]);
  });

  it('keeps text that is no colour for mending, and its value with it', async () => {
    const { picker, part, log } = await show('value="red" inline');
    picker.focus();
    await user.press('Control+a', ...'gren', 'Enter');
    expect([picker.value, part('input').value, picker.validationMessage, log]).to.eql([
      '#ff0000',
      'gren',
      'Not a colour: gren',
      [],
    ]);
    await user.press('Escape');
    expect([part('input').value, picker.validity.valid]).to.eql(['#ff0000', true]);
  });
});

describe('an emptied colour picker', () => {
  it('shows a placeholder that comes after its value, and black once that goes', async () => {
    const { picker } = await mount('<ui-color id="picker" value="red"></ui-color>');
    const typed = () => picker.shadowRoot.querySelector('input').value;
    Object.assign(picker, { value: '', placeholder: 'Mixed' });
    await picker.updateComplete;
    expect([picker.value, typed()]).to.eql(['', '']);
    picker.placeholder = '';
    await picker.updateComplete;
    expect([picker.value, typed()]).to.eql(['#000000', '#000000']);
  });
});
