import { expect } from 'chai';
import { user, withPage } from './support/driver.js';
import { at, mount, recordEvents } from './support/fixture.js';
import { eventually } from './support/rest.js';

const entries = (form) => [...new FormData(form)].map((entry) => entry.join('='));

describe('a slider in a form', () => {
  const FORM =
    '<form id="form"><fieldset id="set"><ui-panel id="panel"><ui-slider id="slider" name="gain" value="30"></ui-slider></ui-panel></fieldset></form>';

  it('submits its value at once, and resets', async () => {
    const { form, slider } = await mount(FORM);
    const log = recordEvents(slider);
    expect([slider.form, form.elements.gain]).to.eql([form, slider]);
    slider.value = 70;
    expect(entries(form)).to.eql(['gain=70']);
    form.reset();
    expect([entries(form), log]).to.eql([['gain=30'], []]);
  });

  for (const disabled of ['slider', 'panel', 'set']) {
    it(`takes no input and submits nothing when the ${disabled} is disabled`, async () => {
      const elements = await mount(FORM);
      const { form, slider } = elements;
      elements[disabled].disabled = true;
      await user.click(at(slider, 0.9));
      await user.press('Tab', 'End');
      expect([slider.value, entries(form), document.activeElement === slider]).to.eql([30, [], false]);
      expect(await user.countByRole('slider', { disabled: true })).to.equal(1);
      elements[disabled].disabled = false;
      await user.click(at(slider, 0.9));
      expect([entries(form), document.activeElement]).to.eql([['gain=90'], slider]);
    });
  }

  it('blocks submission with a custom error', async () => {
    const { form, slider } = await mount(FORM);
    slider.setCustomValidity('Too loud');
    expect([form.checkValidity(), slider.validationMessage]).to.eql([false, 'Too loud']);
    slider.setCustomValidity('');
    expect(form.checkValidity()).to.equal(true);
  });

  it('submits on Enter through the first submit button', async () => {
    const { form, slider } = await mount(
      '<form id="form"><ui-slider id="slider" name="gain"></ui-slider><ui-button type="submit" name="go" value="1">Go</ui-button></form>',
    );
    const sent = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(String(new URLSearchParams(new FormData(form, event.submitter))));
    });
    slider.focus();
    await user.press('Enter');
    expect(sent).to.eql(['gain=50&go=1']);
  });

  for (const [kind, markup] of Object.entries({
    'a label that points at it':
      '<label for="slider"><b id="text">Volume</b></label><ui-slider id="slider"></ui-slider>',
    'a label around it': '<label><b id="text">Volume</b> <ui-slider id="slider"></ui-slider></label>',
  })) {
    it(`is named and focused by ${kind}`, async () => {
      const { text, slider } = await mount(markup);
      expect(await user.countByRole('slider', { name: 'Volume', exact: true })).to.equal(1);
      text.textContent = 'Level';
      expect(await user.countByRole('slider', { name: 'Level', exact: true })).to.equal(1);
      await user.click(at(text));
      expect([document.activeElement, slider.value]).to.eql([slider, 50]);
    });
  }

  it('has its value again after Back', () =>
    withPage('<form><ui-slider id="slider" name="gain"></ui-slider></form>', {}, async (page) => {
      await page.press('Tab', 'End');
      await page.call('page', 'goto', 'about:blank');
      await page.call('page', 'goBack');
      await eventually(async () => expect(await page.evaluate('return slider.value')).to.equal(100));
    }));

  it('takes properties that were set before the tag was defined, in any order', () =>
    withPage(
      `<ui-slider id="slider"></ui-slider><script>Object.assign(slider, { value: 150.5, step: 0.5, max: 200, label: 'Early' })</script>`,
      {},
      async (page) => {
        expect(await page.evaluate('return [slider.value, slider.max, slider.ariaValueNow]')).to.eql([
          150.5,
          200,
          '150.5',
        ]);
        expect(await page.countByRole('slider', { name: 'Early' })).to.equal(1);
      },
    ));
});
