import { expect } from 'chai';
import { engine, user } from '../../../test/support/driver.js';
import { at, mount, pictureOf, recordEvents } from '../../../test/support/fixture.js';
import { RED } from '../../../test/support/picture.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';

const FRUIT = ['Apple', 'Apricot', 'Banana', 'Cherry', 'Éclair', 'Passion fruit', 'Passion pie'];

async function show(labels = FRUIT, style = '') {
  const options = labels.map(
    (label) => `<ui-option ${label === 'Banana' ? 'disabled' : ''}>${label}</ui-option>`,
  );
  const { select } = await mount(
    `<ui-select id="select" style="--ui-accent:red;--ui-focus-ring:blue;${style}">${options.join('')}</ui-select><input>`,
  );
  const part = (selector) => select.shadowRoot.querySelector(selector);
  const active = () => part(`#${part('[role=combobox]').getAttribute('aria-activedescendant')}`);
  select.focus();
  return { select, list: part('.list'), active, log: recordEvents(select, ['change']) };
}

describe('a select', () => {
  it('moves by keys past disabled options, and changes only when one is taken', async () => {
    const { select, active, log } = await show();
    await user.press('ArrowDown', 'ArrowDown', 'ArrowDown');
    expect([active().textContent, select.value]).to.eql(['Cherry', 'Apple']);
    expect(await user.countByRole('combobox', { expanded: true })).to.equal(1);
    await user.press('Escape');
    expect([select.open, log]).to.eql([false, []]);
    await user.press('End', 'ArrowUp', 'Tab');
    expect([select.open, log, document.activeElement.localName]).to.eql([
      false,
      ['change Passion fruit'],
      'input',
    ]);
  });

  it('finds an option by its first letters, open or closed', async () => {
    const { select, active } = await show();
    await user.press('a');
    expect(select.value).to.equal('Apricot');
    select.showPicker();
    await user.press('e');
    expect(active().textContent).to.equal('Éclair');
    await user.press('Escape', ...'passion', 'Space', 'p');
    expect([select.value, select.open]).to.eql(['Passion pie', false]);
  });

  it('closes by script, and picks nothing', async () => {
    const { select, list, log } = await show();
    await user.press('Enter', 'End');
    select.close();
    expect([select.open, list.checkVisibility(), select.value, log]).to.eql([false, false, 'Apple', []]);
  });

  it('picks by touch, ignores a disabled option, and closes on a press outside', async () => {
    const { select, list, log } = await show();
    const row = (index) => at(list, 0.5, 0, 0, 18 + 28 * index);
    await user.swipe(at(select));
    await untilAtRest();
    await user.click(row(2));
    expect([select.open, log]).to.eql([true, []]);
    await user.swipe(row(3));
    expect([select.open, log, document.activeElement]).to.eql([false, ['change Cherry'], select]);
    await user.click(at(select));
    await user.click({ x: 600, y: 400 });
    expect([select.open, log.length]).to.eql([false, 1]);
  });

  it('flips at the edge of the window, and escapes a clipping parent', async () => {
    const { select, list } = await show(FRUIT, 'position:fixed;bottom:5px;right:0;clip-path:inset(0)');
    await user.press('Enter');
    expect((await pictureOf(list)).find(RED).width).to.be.above(150);
    const box = list.getBoundingClientRect();
    expect([box.bottom <= select.getBoundingClientRect().top, box.right <= 800]).to.eql([true, true]);
  });

  it('keeps few rows of 10,000 in the DOM, wherever it is scrolled', async () => {
    const { select, list, active } = await show(Array.from({ length: 10_000 }, (_, i) => `Item ${i}`));
    select.value = 'Item 7000';
    await user.press('Enter');
    const picture = await pictureOf(list);
    expect(picture.find(RED).top).to.be.closeTo(picture.height / 2 - 14, 3);
    expect([active().ariaPosInSet, active().ariaSetSize]).to.eql(['7001', '10000']);
    await user.move(at(list));
    // WebKit's wheel turns by notches, not by pixels.
    if (engine === 'webkit') list.querySelector('[role=listbox]').scrollBy(0, 2800);
    else await user.wheelDown(2800);
    await eventually(() => expect(list.textContent).to.include('Item 7100'));
    await untilAtRest();
    expect(await user.countByRole('option', { name: 'Item 7100' })).to.equal(1);
    expect(await user.countByRole('option')).to.be.below(100);
    await user.drag(at(list, 1, 0.69, -8), at(list, 1, 0, -8, -20));
    await eventually(() => expect(list.textContent).to.include('Item 0'));
    await untilAtRest();
    await user.click(at(list, 0.5, 0, 0, 18));
    expect(select.value).to.equal('Item 0');
  });

  it('follows its options as they change', async () => {
    const { select } = await show();
    select.options[3].selected = true;
    const before = await pictureOf(select);
    select.options[3].textContent = 'Damson';
    expect([select.value, select.selectedIndex]).to.eql(['Damson', 3]);
    expect((await pictureOf(select)).differences(before).count).to.be.above(30);
    select.options[3].remove();
    expect(select.value).to.equal('Apple');
    select.value = 'None such';
    expect([select.value, select.selectedIndex]).to.eql(['', -1]);
  });
});
