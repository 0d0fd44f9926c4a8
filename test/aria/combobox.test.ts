import { expect } from 'chai';
import { axFocus, axNodes } from '../support/ax-tree.js';
import { user } from '../support/driver.js';
import { mount } from '../support/fixture.js';
import { pressOnLayout } from '../support/lists.js';
import { untilAtRest } from '../support/rest.js';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

async function show(attributes = '', labels = MONTHS) {
  const options = labels.map((label) => `<ui-option>${label}</ui-option>`).join('');
  const { select } = await mount(
    `<ui-select id="select" label="Month" value="March" ${attributes}>${options}</ui-select><button>After</button>`,
  );
  select.focus();
  return select;
}

/** What a screen reader is on: an option of the open list, or else the closed box and its value. */
async function after(...keys) {
  await user.press(...keys);
  const { role, name, value } = await axFocus();
  return role === 'combobox' ? `= ${value}` : name;
}

describe('the ARIA combobox pattern', () => {
  it('has a name, a value and a list that it controls while it is expanded', async () => {
    await show('required');
    const closed = { role: 'combobox', name: 'Month', value: 'March', expanded: false, hasPopup: 'listbox' };
    expect(await axFocus()).to.include(closed);
    expect(await axNodes('listbox')).to.eql([]);
    await user.press('Enter');
    const [box] = await axNodes('combobox');
    expect(box).to.include({ expanded: true, focused: true });
    expect(box.controls[0]).to.include({ role: 'listbox', name: 'Month' });
    expect(box.controls[0].children.map(({ role, name }) => role + name)).to.eql(
      MONTHS.map((name) => `option${name}`),
    );
    expect((await axNodes('option')).filter(({ selected }) => selected)).to.eql(box.activedescendant);
  });

  it('opens at its value, or with Home and End at an end, and Escape changes nothing', async () => {
    await show();
    const opening = {
      ArrowDown: 'March',
      'Alt+ArrowDown': 'March',
      ArrowUp: 'March',
      Enter: 'March',
      Space: 'March',
      Home: 'January',
      End: 'December',
    };
    for (const [key, name] of Object.entries(opening))
      expect([await after(key), await after('Escape')], key).to.eql([name, '= March']);
  });

  it('moves with the arrows, the page keys, Home, End and letters, and stops at the ends', async () => {
    await show();
    expect([
      await after('Enter', 'ArrowDown'),
      await after('Home', 'ArrowUp'),
      await after('End', 'ArrowDown'),
    ]).to.eql(['April', 'January', 'December']);
    expect([await after('ArrowUp'), await after('PageUp'), await after('PageDown')]).to.eql([
      'November',
      'January',
      'December',
    ]);
    expect([await after('j'), await after('j'), await after('Escape', 'Enter', 'j', 'u', 'l')]).to.eql([
      'January',
      'June',
      'July',
    ]);
  });

  it('takes the active option with Enter, Space, Alt+Up and Tab', async () => {
    const select = await show();
    for (const [key, value] of Object.entries({ Enter: 'April', Space: 'May', 'Alt+ArrowUp': 'June' }))
      expect(await after('Enter', 'ArrowDown', key), key).to.equal(`= ${value}`);
    expect([await after('Enter', 'ArrowDown', 'Tab'), select.value]).to.eql(['After', 'July']);
  });

  it('reports several selected options, and takes a range and Ctrl+A on any layout', async () => {
    const select = await show('multiple');
    await user.press('Enter', 'Home', 'Space', 'ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Shift+Space');
    expect((await axNodes('listbox'))[0].multiselectable).to.equal(true);
    expect((await axNodes('option')).filter(({ selected }) => selected).map(({ name }) => name)).to.eql(
      MONTHS.slice(0, 4),
    );
    await pressOnLayout('ф', 'KeyA', { ctrl: true });
    expect(select.values).to.eql(MONTHS);
  });

  it('is an editable combobox while it searches, whose Home, End and Space are for the text', async () => {
    await show('searchable');
    expect([await after('u'), await after('ArrowDown')]).to.eql(['January', 'February']);
    expect(await after('Home', 'j', 'End', 'Space', 'y')).to.equal('July');
    const field = (await axNodes('combobox')).find(({ focused }) => focused);
    expect(field).to.include({ value: 'ju y', autocomplete: 'list', expanded: true });
    expect(field.controls[0].children.map(({ name }) => name)).to.eql(['July']);
    expect(await after('Enter')).to.equal('= July');
  });

  it('leaves its keys to an input method that is composing a search', async () => {
    const select = await show('searchable', ['大阪', '東京', '京都']);
    const composingKey = (key) =>
      user.call('send', 'Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await composingKey('Process');
    await user.call('send', 'Input.imeSetComposition', {
      text: 'きょう',
      selectionStart: 3,
      selectionEnd: 3,
    });
    for (const key of ['ArrowDown', 'Escape', 'Enter']) await composingKey(key);
    await user.type('京');
    await untilAtRest();
    expect([select.open, await after('Enter')]).to.eql([true, '= 京都']);
  });
});
