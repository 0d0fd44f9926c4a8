import { expect } from 'chai';
import { undoHistory } from '../../components/index.js';
import { user } from '../support/driver.js';
import { at, mount, pictureOf } from '../support/fixture.js';
import { inRow, LIST_STYLE, recordFields } from '../support/lists.js';
import { eventually, untilAtRest } from '../support/rest.js';
import { hintOf } from '../support/slider.js';

let edits;
afterEach(() => edits.dispose());

async function show(tag, attributes, data) {
  const elements = await mount(
    `<div id="page"><${tag} id="list" ${attributes} style="${LIST_STYLE}"></${tag}><p id="elsewhere">Text</p></div>`,
  );
  Object.assign(elements.list, data);
  edits = undoHistory(elements.page);
  await untilAtRest();
  return elements;
}
const editorOf = (list) => list.shadowRoot.querySelector('.editing > *');

describe("a table's cell", () => {
  const columns = [
    { key: 'limit', label: 'Limit', editor: 'number', format: (limit) => `${limit} °C` },
    { key: 'note', label: 'Note', editor: 'text' },
  ];
  const rowsOf = (count, from = 0) =>
    Array.from({ length: count }, (_, i) => ({ id: from + i, limit: 47, note: 'a\r\nb' }));
  async function typeIn(rows, text, place = 1) {
    const elements = await show('ui-table', '', { columns, rows });
    await user.doubleClick(inRow(elements.list, place, 60));
    await user.type(text);
    return elements;
  }

  it('commits on a click on another row or on the page, and reads back its format', async () => {
    const { list, elsewhere } = await typeIn(rowsOf(3), '12.75');
    await user.click(inRow(list, 3, 60));
    await user.press('F2');
    await user.type('55 °C');
    await user.click(at(elsewhere));
    expect([list.rows.map(({ limit }) => limit), editorOf(list)]).to.eql([[12.75, 47, 55], null]);
  });

  it('gives a click to the row that was pressed, though the commit sorts it elsewhere', async () => {
    const rows = [...'abcd'].map((note, id) => ({ id, note, limit: 0 }));
    const { list } = await show('ui-table', '', {
      columns,
      rows,
      sort: { key: 'note', direction: 'ascending' },
    });
    await user.doubleClick(inRow(list, 1, 300));
    await user.type('z');
    await user.doubleClick(inRow(list, 3, 60));
    await user.press('5', 'Enter');
    expect([rows.map(({ note, limit }) => note + limit), list.selection]).to.eql([
      ['z0', 'b0', 'c5', 'd0'],
      [2],
    ]);
  });

  it('takes typing with a slider as its editor, and hides its own text meanwhile', async () => {
    const editor = () => Object.assign(document.createElement('ui-slider'), { style: 'opacity:0' });
    const { list } = await show('ui-table', '', {
      columns: [{ key: 'limit', label: '', editor }],
      rows: rowsOf(1),
    });
    const text = async () =>
      (await pictureOf(list)).where(([r], x, y) => r < 120 && x > 350 && x < 398 && y > 22 && y < 40).count;
    await user.click(inRow(list, 1));
    expect(await text()).to.be.above(10);
    await user.press('1', '2');
    expect(await text()).to.equal(0);
    await user.press('Enter');
    expect(list.rows[0].limit).to.equal(12);
  });

  it('commits when script moves the focus', async () => {
    const { list, elsewhere } = await typeIn(rowsOf(1), '5');
    Object.assign(elsewhere, { tabIndex: 0 }).focus();
    await eventually(() => expect([list.rows[0].limit, editorOf(list)]).to.eql([5, null]));
  });

  it('drops bad text on a click elsewhere, and says why', async () => {
    const { list, elsewhere } = await typeIn(rowsOf(3), 'abc');
    await user.click(at(elsewhere));
    expect([list.rows[0].limit, editorOf(list)]).to.eql([47, null]);
    await eventually(() => expect(hintOf(list)).to.include('"abc" is not a number'));
    const hint = list.shadowRoot.querySelector('ui-hint');
    expect((await pictureOf(hint)).ink()).to.be.above(200);
    expect(at(hint).y).to.be.closeTo(inRow(list, 1).y, 40);
  });

  it("is stored before a menu's shortcut acts", async () => {
    const { list, page } = await typeIn(rowsOf(1), '5');
    page.insertAdjacentHTML(
      'beforeend',
      '<ui-menu-bar bind-shortcuts><ui-menu-item shortcut="Mod+S">Save</ui-menu-item></ui-menu-bar>',
    );
    const seen = [];
    page.addEventListener('ui-select', () => seen.push(list.rows[0].limit));
    await untilAtRest();
    await user.press('Control+s');
    expect(seen).to.eql([5]);
  });

  it('stays where it is on the screen while 20 rows arrive above it', async () => {
    const rows = rowsOf(30, 100);
    const { list } = await typeIn(rows, '1', 3);
    const before = at(editorOf(list));
    list.rows = [...rowsOf(20), ...rows];
    await untilAtRest();
    expect(at(editorOf(list))).to.eql(before);
    await user.press('2', 'Enter');
    expect([list.rows.filter(({ limit }) => limit !== 47), scrollY]).to.eql([[{ ...rows[2], limit: 12 }], 0]);
  });

  it('commits when it is scrolled out of view', async () => {
    const { list } = await typeIn(rowsOf(100), '5');
    list.scrollToRow(80);
    await untilAtRest();
    expect([list.rows[0].limit, editorOf(list)]).to.eql([5, null]);
  });

  it('keeps its line breaks', async () => {
    const { list } = await show('ui-table', '', { columns, rows: rowsOf(1) });
    await user.doubleClick(inRow(list, 1, 300));
    await user.press('Control+End', 'c', 'Tab');
    expect(list.rows[0].note).to.equal('a\r\nbc');
  });

  it('is undone through ui-edit in a copy of its row, but not in other data with the same ids', async () => {
    const { list } = await typeIn(rowsOf(2), '5');
    await user.press('Enter');
    const log = recordFields(list, { 'ui-edit': ['id', 'value'] });
    list.rows = structuredClone(list.rows).reverse();
    await user.press('Control+z');
    expect([list.rows[1].limit, log]).to.eql([47, [['ui-edit', 0, 47]]]);
    list.rows = [{ id: 0, limit: 1 }];
    edits.redo();
    expect(list.rows).to.eql([{ id: 0, limit: 1 }]);
  });
});

describe("a tree's edits", () => {
  const items = () => [
    { id: 1, label: 'a', shown: true },
    { id: 2, label: 'b' },
    { id: 3, label: 'c' },
    { id: 4, label: 'd', expanded: true, children: [{ id: 5, label: 'e' }] },
  ];
  const data = () => ({ items: items(), toggles: [{ key: 'shown', label: 'Shown' }] });

  it('are undone and redone: a new name, a toggle and a move of several', async () => {
    const { list } = await show('ui-tree', 'editable reorderable multiple', data());
    await user.click(inRow(list, 0));
    await user.press('F2', 'x', 'Enter', 'Alt+1');
    list.selection = [1, 3];
    await user.drag(inRow(list, 0), inRow(list, 2), inRow(list, 3));
    const last = list.items;
    expect(
      last.map(({ label, children = [] }) => label + children.map((each) => each.label).join('')),
    ).to.eql(['b', 'dexc']);
    const log = recordFields(list, { 'ui-change': [] });
    await user.press('Control+z', 'Control+z', 'Control+z');
    expect([list.items, edits.canUndo, log.length]).to.eql([items(), false, 4]);
    while (edits.redo());
    expect(list.items).to.eql(last);
  });

  it('keep a name that is being typed when its row is hidden, and record nothing that is prevented', async () => {
    const { list } = await show('ui-tree', 'editable', data());
    list.rename(5);
    await user.type('new');
    list.collapse(4);
    await untilAtRest();
    expect([list.items[3].children[0].label, edits.undo()]).to.eql(['new', true]);
    list.addEventListener('ui-rename', (event) => event.preventDefault());
    await user.press('F2', 'x', 'Enter');
    expect(edits.canUndo).to.equal(false);
  });
});
