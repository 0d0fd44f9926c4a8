import { expect } from 'chai';
import { i18n } from '../../components/index.js';
import { user } from '../../test/support/driver.js';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';

const HALF = 'min="0" max="1" step="0.01"';
const spoken = (control) => (control.shadowRoot.querySelector('[role=slider]') ?? control).ariaValueText;

describe('controls in another language', () => {
  afterEach(() => (i18n.locale = 'en'));

  it('follow its decimal mark in place, and keep their form values', async () => {
    const { form, slider } =
      await mount(`<form id="form"><ui-slider id="slider" name="gain" ${HALF} value="0.5"></ui-slider>
      <ui-knob ${HALF} value="0.5"></ui-knob><ui-number-input value="0.5"></ui-number-input>
      <ui-range ${HALF} value="0.5 1"></ui-range><ui-curve ${HALF} value="0 0.5, 1 1"></ui-curve>
      <ui-slider lang="en" ${HALF} value="0.5"></ui-slider></form>`);
    const before = await pictureOf(slider);
    i18n.locale = 'de';
    await untilAtRest();
    expect([...form.children].map(spoken)).to.eql(['0,50', '0,50', '0,5', '0,50', '0,00; 0,50', '0.50']);
    expect((await pictureOf(slider)).differences(before).count).to.be.within(1, 30);
    expect(new FormData(form).get('gain')).to.equal('0.5');
  });

  it("include a table's cells", async () => {
    const { table } = await mount('<ui-table id="table" style="height: 99px"></ui-table>');
    Object.assign(table, { columns: [{ key: 'mass', label: 'Mass' }], rows: [{ id: 1, mass: 2.5 }] });
    const before = await pictureOf(table);
    i18n.locale = 'de';
    expect((await pictureOf(table)).differences(before).count).to.be.within(1, 30);
    await eventually(() =>
      expect(table.shadowRoot.querySelector('[role=gridcell]').textContent).to.equal('2,5'),
    );
  });

  it('offer that mark for editing, and read it back', async () => {
    i18n.locale = 'de';
    const { input } = await mount('<ui-number-input id="input" value="1.125"></ui-number-input>');
    input.focus();
    await user.press('F2');
    expect(input.shadowRoot.activeElement.value).to.equal('1,125');
    await user.press('End', '*', '2', 'Enter');
    expect(input.value).to.equal(2.25);
  });

  for (const markup of [
    '<ui-color value="#ff0000"></ui-color>',
    '<ui-text-input type="tel" value="+1 555 123"></ui-text-input>',
  ])
    it(`keep ${markup} in its order, right to left`, async () => {
      i18n.locale = 'ar';
      const { row } = await mount(`<div id="row" style="width: 200px">${markup}</div>`);
      const [control] = row.children;
      const text = control.shadowRoot.querySelector('.mirror div').firstChild;
      const lefts = [...control.value].map((_, i) => {
        const range = new Range();
        range.setStart(text, i);
        range.setEnd(text, i + 1);
        return range.getBoundingClientRect().x;
      });
      expect(lefts).to.eql(lefts.toSorted((a, b) => a - b));
      expect(lefts[0]).to.be.above(control.getBoundingClientRect().x + control.offsetWidth / 2);
    });
});
