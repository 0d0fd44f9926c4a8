/* The slider, multi-thumb slider and spin button patterns of the WAI-ARIA Authoring Practices. */
import { expect } from 'chai';
import { axFocus, axNodes } from '../support/ax-tree.js';
import { user } from '../support/driver.js';
import { mount } from '../support/fixture.js';
import { untilAtRest } from '../support/rest.js';

/** Presses each key, and gives the value that a screen reader is told after it. */
async function valuesAfter(...keys) {
  const values = [];
  for (const key of keys) {
    await user.press(key);
    values.push((await axFocus()).value);
  }
  return values;
}

async function tabInto(markup) {
  const found = await mount(`<button id="before">Before</button>${markup}<button>After</button>`);
  found.before.focus();
  await user.press('Tab');
  return found;
}

describe('the slider pattern', () => {
  const SLIDERS = {
    slider: ['ui-slider', '', 'horizontal'],
    'vertical slider': ['ui-slider', 'orientation="vertical"', 'vertical'],
    knob: ['ui-knob', '', 'horizontal'],
  };
  for (const [name, [tag, extra, orientation]] of Object.entries(SLIDERS)) {
    const markup = `<${tag} id="control" label="Gain" min="10" max="210" value="50" unit="dB" ${extra}></${tag}>`;

    it(`gives a ${name} its name, range, value and orientation`, async () => {
      const { control } = await tabInto(markup);
      expect(await axFocus()).to.include({
        role: 'slider',
        name: 'Gain',
        value: 50,
        valuemin: 10,
        valuemax: 210,
        orientation,
      });
      expect(control.ariaValueText).to.equal('50 dB');
      control.disabled = true;
      await untilAtRest();
      expect((await axNodes('slider'))[0]).to.include({ disabled: true });
    });

    it(`moves a ${name} by arrows, pages, Home and End`, async () => {
      await tabInto(markup);
      const keys = [
        'ArrowRight',
        'ArrowUp',
        'ArrowLeft',
        'ArrowDown',
        'PageUp',
        'PageDown',
        'Home',
        'ArrowDown',
        'End',
      ];
      expect(await valuesAfter(...keys)).to.eql([51, 52, 51, 50, 70, 50, 10, 10, 210]);
    });
  }

  it('takes its name from aria-labelledby, and its description from aria-describedby', async () => {
    await tabInto(`<ui-slider label="G" aria-labelledby="name" aria-describedby="help"></ui-slider>
      <span id="name">Gain</span><span id="help">Before the fader</span>`);
    expect(await axFocus()).to.include({ name: 'Gain', description: 'Before the fader' });
  });
});

describe('the multi-thumb slider pattern', () => {
  const markup = '<ui-range label="Price" value="20 60"></ui-range>';

  it('has a named slider for each thumb, whose limit is the other thumb', async () => {
    await tabInto(markup);
    await user.press('ArrowRight');
    const [low, high] = await axNodes('slider');
    expect(low).to.include({ name: 'Price minimum', value: 21, valuemin: 0, valuemax: 60 });
    expect(high).to.include({ name: 'Price maximum', value: 60, valuemin: 21, valuemax: 100 });
    expect(low.parent).to.include({ role: 'group', name: 'Price' });
  });

  it('stops Tab at each thumb, in one order, and gives each the keys of a slider', async () => {
    await tabInto(markup);
    expect(await valuesAfter('PageUp', 'Home', 'End', 'ArrowRight')).to.eql([30, 0, 60, 60]);
    expect(await valuesAfter('Tab', 'End', 'ArrowDown', 'Home', 'Shift+Tab')).to.eql([60, 100, 99, 60, 60]);
    expect((await axFocus()).name).to.equal('Price minimum');
  });
});

describe("a screen reader's increment, which is the arrow along a slider's orientation", () => {
  const PLANES = {
    pad: '<ui-pad id="control" label="Wind" min="0" max="8" step="1" value="2 6"></ui-pad>',
    curve: '<ui-curve id="control" label="Fade" max="8" step="1" value="0 1, 0.5 3, 1 6"></ui-curve>',
    range: '<ui-range id="control" label="Price" value="20 60"></ui-range>',
    colour: '<ui-color id="control" label="Tint" inline value="#40808080"></ui-color>',
  };
  for (const [name, markup] of Object.entries(PLANES))
    it(`raises the value that it announces, and no other, in a ${name}`, async () => {
      const { control } = await mount(markup);
      const handles = [...control.shadowRoot.querySelectorAll('[role=slider]')];
      const values = (await axNodes('slider')).map(({ value }) => value);
      expect(handles.length).to.be.above(1).and.equal(values.length);
      for (const [i, handle] of handles.entries()) {
        handle.focus();
        await user.press((await axFocus()).orientation === 'vertical' ? 'ArrowUp' : 'ArrowRight');
        values[i]++;
        expect((await axNodes('slider')).map(({ value }) => value)).to.eql(values);
      }
    });

  it("sends a pad's focused axis to its ends with Home and End", async () => {
    const { control } = await tabInto(PLANES.pad);
    expect(await valuesAfter('End', 'ArrowDown', 'Home')).to.eql([8, 5, 0]);
    expect(control.value).to.eql([8, 0]);
  });
});

describe('the spin button pattern', () => {
  const markup =
    '<ui-number-input id="control" label="Count" min="0" max="50" step="1" value="5"></ui-number-input>';

  it('has a name, a value and its limits, and leaves out a limit that it lacks', async () => {
    const { control } = await tabInto(markup);
    expect(await axFocus()).to.include({
      role: 'spinbutton',
      name: 'Count',
      value: 5,
      valuemin: 0,
      valuemax: 50,
    });
    control.max = null;
    await untilAtRest();
    expect(control.ariaValueMax).to.equal(null);
  });

  it('steps by arrows and pages, and goes to its ends', async () => {
    await tabInto(markup);
    const keys = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'End', 'ArrowUp', 'Home'];
    expect(await valuesAfter(...keys)).to.eql([6, 5, 15, 5, 50, 50, 0]);
  });

  it('takes typed digits and the keys of a text field, in a field with its name', async () => {
    const { control } = await tabInto(markup);
    await user.press('1', '3', 'ArrowLeft', 'Backspace', '2');
    expect(await axFocus()).to.include({ role: 'textbox', name: 'Count', value: '23' });
    await user.press('ArrowUp', 'Enter');
    expect(await axFocus()).to.include({ role: 'spinbutton', value: 24 });
    expect(control.value).to.equal(24);
  });

  it('says that it is invalid, required or read-only', async () => {
    const { control } = await tabInto(markup);
    await user.press('x', 'Enter');
    expect(await axFocus()).to.include({ invalid: 'true' });
    await user.press('Escape');
    Object.assign(control, { required: true, value: 99 });
    control.reportValidity();
    await untilAtRest();
    expect(await axFocus()).to.include({ role: 'spinbutton', invalid: 'true', required: true });
    control.readOnly = true;
    await user.press('ArrowDown');
    expect([control.ariaReadOnly, control.value]).to.eql(['true', 99]);
  });

  it('is each part of a vector, in a named group', async () => {
    await tabInto('<ui-vector label="Position" value="1 2 3"></ui-vector>');
    expect(await valuesAfter('Tab', 'Tab')).to.eql([2, 3]);
    const parts = await axNodes('spinbutton');
    expect(parts.map(({ name }) => name)).to.eql(['Position X', 'Position Y', 'Position Z']);
    expect(parts[0].parent).to.include({ role: 'group', name: 'Position' });
  });
});
