import { expect } from 'chai';
import { axFocus, axNodes } from '../support/ax-tree.js';
import { user } from '../support/driver.js';
import { mount } from '../support/fixture.js';
import { activeOf, LIST_STYLE, pressOnLayout, scrollerOf, soon } from '../support/lists.js';
import { untilAtRest } from '../support/rest.js';

/** Its cells are named as in a spreadsheet, from a1. */
async function show(attributes = '', editors = {}, count = 3) {
  const found = await mount(
    `<button id="before">Before</button><ui-table id="table" label="Sheet" ${attributes} style="${LIST_STYLE}"></ui-table><button>After</button>`,
  );
  found.table.columns = [...'abc'].map((key) => ({ key, label: key.toUpperCase(), editor: editors[key] }));
  found.table.rows = Array.from({ length: count }, (_, i) => ({
    a: `a${i + 1}`,
    b: `b${i + 1}`,
    c: `c${i + 1}`,
  }));
  found.before.focus();
  await untilAtRest();
  await user.press('Tab');
  return found;
}

const after = async (...keys) => (await user.press(...keys), (await axFocus()).name);
const roleAfter = async (...keys) => (await user.press(...keys), (await axFocus()).role);
const selects = (names) =>
  soon(async () => {
    const rows = (await axNodes('row')).filter(({ selected }) => selected);
    expect(rows.map(({ children }) => children[0].name).join(' ')).to.equal(names);
  });

describe('the ARIA grid pattern', () => {
  it('is one tab stop, in which each arrow moves by a cell and stops at the edge', async () => {
    await show();
    expect([
      await after('ArrowLeft'),
      await after('ArrowRight'),
      await after('ArrowRight', 'ArrowRight'),
    ]).to.eql(['a1', 'b1', 'c1']);
    expect([
      await after('ArrowUp', 'ArrowUp'),
      await after('ArrowDown'),
      await after('ArrowDown', 'ArrowDown', 'ArrowDown'),
    ]).to.eql(['C', 'c1', 'c3']);
    expect([await after('Tab'), await after('Shift+Tab'), await after('Shift+Tab')]).to.eql([
      'After',
      'c3',
      'Before',
    ]);
  });

  it('goes by pages, to the ends of a row, and to its corners, and says where that is', async () => {
    const { table } = await show('', {}, 500);
    expect([await after('PageDown'), await after('End'), await after('PageUp'), await after('Home')]).to.eql([
      'a9',
      'c9',
      'c1',
      'a1',
    ]);
    expect(await after('Control+End')).to.equal('c500');
    // The browser's own tree does not list these four.
    const [grid, cell] = [scrollerOf(table), activeOf(table)];
    expect([cell.parentNode.ariaRowIndex, grid.ariaRowCount, cell.ariaColIndex, grid.ariaColCount]).to.eql([
      '501',
      '501',
      '3',
      '3',
    ]);
    expect(await after('Control+Home')).to.equal('a1');
  });

  it('selects rows with Shift and Space, Shift and an arrow, and Ctrl+A on any layout', async () => {
    const { table } = await show('multiple');
    expect((await axNodes('grid'))[0]).to.include({ name: 'Sheet', multiselectable: true });
    await selects('');
    await user.press('Shift+Space');
    await selects('a1');
    await user.press('Shift+ArrowDown');
    await selects('a1 a2');
    await user.press('Control+a');
    await selects('a1 a2 a3');
    table.selection = [];
    await pressOnLayout('ф', 'KeyA', { ctrl: true });
    await selects('a1 a2 a3');
  });

  it('holds its cells in rows under headers, and tells which column it is sorted by', async () => {
    const { table } = await show('sortable');
    const [{ children }] = await axNodes('grid');
    const roles = children.map((row) => `${row.role}: ${[...new Set(row.children.map(({ role }) => role))]}`);
    expect(roles).to.eql(['row: columnheader', ...Array(3).fill('row: gridcell')]);
    await user.press('ArrowUp', 'ArrowRight', 'Enter', 'Space');
    const sorts = () =>
      [...table.shadowRoot.querySelectorAll('[role=columnheader]')].map(({ ariaSort }) => ariaSort);
    await soon(() => expect(sorts()).to.eql(['none', 'descending', 'none']));
    expect(await after('ArrowDown')).to.equal('b3');
  });

  it('marks cells as read-only just where others can be edited', async () => {
    const { table } = await show();
    expect(table.shadowRoot.querySelectorAll('[aria-readonly]')).to.have.length(0);
    table.columns = table.columns.map((column, at) => ({ ...column, editor: at === 1 ? 'text' : undefined }));
    await soon(async () =>
      expect((await axNodes('gridcell')).slice(0, 3).map(({ readonly }) => readonly)).to.eql([
        true,
        false,
        true,
      ]),
    );
  });

  it('starts editing with Enter, F2 or typing, and ends it with Enter, a second F2 or Escape', async () => {
    const { table } = await show('', { a: 'text' });
    expect([await roleAfter('Enter'), await after('x', 'Enter')]).to.eql(['textbox', 'x']);
    expect([await roleAfter('F2'), await after('y', 'F2')]).to.eql(['textbox', 'y']);
    expect([await roleAfter('z'), await roleAfter('ArrowLeft'), await after('Escape')]).to.eql([
      'textbox',
      'textbox',
      'y',
    ]);
    await pressOnLayout('ф', 'KeyA');
    await pressOnLayout('ł', 'KeyL', { ctrl: true, alt: true });
    await user.press('Enter');
    expect(table.rows[0].a).to.match(/^ф/);
  });

  it('ends the editing of a number or a select with a second F2 too', async () => {
    const editor = () =>
      Object.assign(document.createElement('ui-select'), { innerHTML: '<ui-option>b1</ui-option>' });
    const { table } = await show('', { a: 'number', b: editor });
    table.rows[0].a = 1;
    expect([await after('F2', '7', 'F2'), await roleAfter('ArrowRight', 'F2'), await after('F2')]).to.eql([
      '7',
      'option',
      'b1',
    ]);
  });

  it('leaves Enter, Escape and the arrows to an input method that is composing in a cell', async () => {
    const { table } = await show('', { a: 'text' });
    const composingKey = (key) =>
      user.call('send', 'Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await composingKey('Process');
    await user.call('send', 'Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    for (const key of ['ArrowDown', 'Escape', 'Enter', 'F2']) await composingKey(key);
    await user.type('日');
    expect([await after('Enter'), table.rows[0].a]).to.eql(['日', '日']);
  });
});
