import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf } from '../../../test/support/fixture.js';
import {
  activeOf,
  clickWith,
  inRow,
  LIST_STYLE,
  recordFields,
  scrollerOf,
  soon,
} from '../../../test/support/lists.js';
import { BLUE, RED } from '../../../test/support/picture.js';
import { catchErrors, eventually, nextFrame, untilAtRest } from '../../../test/support/rest.js';

const COLUMNS = [
  { key: 'name', label: 'Name', width: 120, editor: 'text' },
  { key: 'size', label: 'Size', width: 80, editor: 'number' },
  { key: 'on', label: 'On', width: 60, editor: 'checkbox' },
  { key: 'note', label: 'Note' },
];
const files = () => [
  { id: 'c', name: 'Zebra', size: 10, on: true, note: '=1+1' },
  { id: 'a', name: 'Äpple', size: -2, on: false, note: 'a\tb' },
  { id: 'b', name: 'Apa', size: 9, on: false, note: '<b>' },
];
const many = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));
const names = (table) =>
  [...table.shadowRoot.querySelectorAll('[role=gridcell][aria-colindex="1"]')].map(
    (cell) => cell.textContent,
  );
const lists = (table, text) => soon(() => expect(names(table).join(' ')).to.equal(text));
/** Clicks the row at this place in the view, and returns its id. */
async function rowAt(table, place) {
  await user.click(inRow(table, place, 60));
  return table.selection[0];
}

async function show(attributes = '', rows = files(), columns = COLUMNS) {
  const found = await mount(
    `<ui-table id="table" label="Files" ${attributes} style="${LIST_STYLE}"></ui-table><textarea id="next"></textarea>`,
  );
  Object.assign(found.table, { rows, columns });
  await untilAtRest();
  return found;
}

describe('a table', () => {
  it('draws its cells, and is a grid with headers and positions', async () => {
    const { table } = await show();
    await lists(table, 'Zebra Äpple Apa');
    expect(await user.countByRole('grid', { name: 'Files' })).to.equal(1);
    expect(await user.countByRole('columnheader')).to.equal(4);
    expect(await user.countByRole('gridcell', { name: '<b>' })).to.equal(1);
    expect([scrollerOf(table).ariaRowCount, scrollerOf(table).ariaColCount]).to.eql(['4', '4']);
    const picture = await pictureOf(table);
    const ink = (from, to) => picture.where(([r], x, y) => r < 120 && x > from && x < to && y > 21 && y < 41);
    expect(ink(2, 120).left).to.be.closeTo(9, 2);
    expect(ink(120, 200).right).to.be.closeTo(193, 2);
  });

  it('has the keys of an ARIA grid, and rings the cell', async () => {
    const { table, next } = await show('multiple');
    const after = async (...keys) => (await user.press(...keys), activeOf(table).textContent);
    next.focus();
    expect(await after('Shift+Tab')).to.equal('Zebra');
    expect(await after('ArrowRight', 'ArrowDown')).to.equal('-2');
    expect((await pictureOf(table)).find(RED, 30)).to.include({ left: 121, bottom: 61 });
    expect(await after('Shift+ArrowDown', 'End')).to.equal('<b>');
    expect(table.selection).to.eql(['a', 'b']);
    expect(await after('Control+Home', 'ArrowUp', 'ArrowRight')).to.equal('Size');
    expect(await after('ArrowDown', 'PageDown')).to.equal('9');
    await user.press('Tab');
    expect(next.matches(':focus')).to.equal(true);
  });

  it('sorts by number and by its language, and leaves the array and the selection alone', async () => {
    const { table } = await show('sortable lang="sv"');
    const log = recordFields(table, { 'ui-sort': ['sort'] });
    table.selection = ['a'];
    await user.click(inRow(table, 0, 60));
    await lists(table, 'Apa Zebra Äpple');
    await user.press('ArrowRight', 'Enter');
    await lists(table, 'Äpple Apa Zebra');
    await user.press('Enter');
    await lists(table, 'Zebra Apa Äpple');
    expect([activeOf(table).ariaSort, table.selection, table.rows]).to.eql(['descending', ['a'], files()]);
    table.rows[1].size = 99;
    table.refresh();
    await lists(table, 'Äpple Zebra Apa');
    await user.press('Enter');
    await lists(table, 'Zebra Äpple Apa');
    expect(log.map(([, sort]) => sort?.direction)).to.eql([
      'ascending',
      'ascending',
      'descending',
      undefined,
    ]);
  });

  it('selects the rows that the user saw, while a live sort moves them', async () => {
    const rows = many(5000).map((row) => ({ ...row, size: row.id }));
    const { table } = await show('multiple', rows);
    table.sort = { key: 'size', direction: 'ascending' };
    async function scatter() {
      for (const row of rows) row.size = (row.size * 7 + 2500) % rows.length;
      const top = rows.toSorted((a, b) => a.size - b.size).slice(0, 3);
      table.refresh();
      await untilAtRest();
      return top;
    }
    await user.click(inRow(table, 1, 60));
    const seen = await scatter();
    await soon(() => expect(names(table).slice(0, 3)).to.eql(seen.map(({ name }) => name)));
    await user.holding('Shift', async () => {
      await user.down(inRow(table, 3, 60));
      await scatter();
      await user.up();
    });
    await untilAtRest();
    expect([table.selection, scrollerOf(table).scrollTop]).to.eql([seen.map(({ id }) => id), 0]);
  });

  it('resizes a column by a drag or by keys, and that sorts nothing', async () => {
    const { table } = await show('sortable');
    const log = recordFields(table, { 'ui-column-resize': ['key', 'width'], 'ui-sort': [] });
    await user.drag(inRow(table, 0, 120), inRow(table, 0, 170));
    await user.press('ArrowUp', 'Alt+ArrowLeft');
    expect(log).to.eql([
      ['ui-column-resize', 'name', 170],
      ['ui-column-resize', 'name', 154],
    ]);
    table.columns = [...COLUMNS];
    await soon(() => expect(activeOf(table).offsetWidth).to.equal(154));
  });

  it('keeps its header in place, and scrolls sideways to the cell that the keys are on', async () => {
    const wide = Array.from({ length: 60 }, (_, i) => ({
      key: 'name' + (i || ''),
      label: `C${i}`,
      width: 100,
    }));
    const { table } = await show('', many(500), wide);
    const header = async () =>
      (await pictureOf(table)).where(([r], x, y) => r < 120 && y < 20 && x < 380).count;
    const before = await header();
    table.scrollToRow(300, 'start');
    expect([before > 20, await header(), await rowAt(table, 1)]).to.eql([true, before, 300]);
    await user.press('End');
    expect([activeOf(table).ariaColIndex, scrollerOf(table).scrollLeft > 5500]).to.eql(['60', true]);
    expect((await pictureOf(table)).find(RED, 30).right).to.be.closeTo(389, 2);
    expect(activeOf(table).parentNode.childElementCount).to.be.below(30);
  });

  it('reaches the last of two million rows, by keys, by its bar and by script', async () => {
    const { table } = await show('', new Array(2_000_000).fill({ name: 'Row' }), [
      { key: 'name', label: 'Name' },
    ]);
    await user.click(inRow(table, 1));
    await user.press('Control+End');
    expect(activeOf(table).parentNode.ariaRowIndex).to.equal('2000001');
    expect((await pictureOf(table)).tinted(RED)).to.include({ top: 182, bottom: 201 });
    table.scrollToRow(1_234_567, 'start');
    expect(await rowAt(table, 1)).to.equal(1_234_567);
    scrollerOf(table).scrollTop += 60;
    await untilAtRest();
    expect(await rowAt(table, 2)).to.equal(1_234_571);
    await user.drag(at(table, 1, 0.6, -7), at(table, 1, 1, -7, 40));
    await untilAtRest();
    expect(await rowAt(table, 9)).to.equal(1_999_999);
    expect(table.shadowRoot.querySelectorAll('[role=row]').length).to.be.below(40);
  });

  it('follows the tail of a log until the user scrolls up, and again from its end', async () => {
    const { table } = await show('follow', many(50));
    const grow = async () => {
      for (let i = 0; i < 5; i++) {
        table.rows.push({ id: table.rows.length, name: `Row ${table.rows.length}` });
        table.refresh();
        await nextFrame();
      }
      await untilAtRest();
    };
    await grow();
    expect(await rowAt(table, 9)).to.equal(54);
    scrollerOf(table).scrollTop -= 100;
    await grow();
    expect(await rowAt(table, 8)).to.equal(48);
    await user.press('Control+End');
    await grow();
    await soon(() => expect(names(table).at(-1)).to.equal('Row 64'));
    expect(await rowAt(table, 9)).to.equal(64);
  });

  it('lets a column draw, inside its cell, and outlives one that throws', async () => {
    const draw = (cx, rect, size) =>
      cx.roundedBox({ ...rect, width: size * 100 }, 0, { r: 0, g: 0, b: 1, a: 1 });
    const { table } = await show('', files().slice(0, 1), [COLUMNS[0], { ...COLUMNS[1], draw }]);
    expect((await pictureOf(table)).find(BLUE)).to.include({ left: 121, top: 21, width: 80, height: 20 });
    const errors = await catchErrors(async () => {
      table.columns = [{ ...COLUMNS[0], format: (_, row) => row.missing.text }];
      await lists(table, 'Zebra');
    });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include('The column "name" failed');
  });

  it('names a bad row or column, and keeps the old ones', async () => {
    const { table } = await show();
    expect(() => (table.rows = [{ id: 1 }, { id: 2 }, { id: 1 }])).to.throw(
      'Duplicate id 1: the rows at index 0 and 2',
    );
    expect(() => (table.rows = [{}, 'text'])).to.throw('row at index 1 must be an object, not "text"');
    expect(() => (table.rows = [{ id: 1 }, {}])).to.throw(
      'row at index 1 needs a string or number as its id',
    );
    expect(() => (table.columns = [COLUMNS[0], COLUMNS[0]])).to.throw('Two columns have the key "name"');
    expect(() => (table.columns = [{ key: 'a', label: 'A', width: '9px' }])).to.throw(
      'width of the column "a"',
    );
    expect(() => table.scrollToRow(3)).to.throw(RangeError, 'no row at index 3');
    table.rows.push({ id: 'a' });
    expect(() => table.refresh()).to.throw('Duplicate id "a"');
    await lists(table, 'Zebra Äpple Apa');
  });

  it('copies its selection as text that a spreadsheet does not run', async () => {
    const { table, next } = await show('multiple');
    await user.click(inRow(table, 2, 60));
    await clickWith('Control', inRow(table, 1, 60));
    await user.press('Control+c', 'Tab', 'Control+v');
    await eventually(() => expect(next.value).to.equal(`Zebra\t10\ttrue\t'=1+1\nÄpple\t-2\tfalse\t"a\tb"`));
  });

  it('copies an empty cell over what was on the clipboard', async () => {
    const { table } = await show();
    Object.assign(table, { columns: [{ key: 'note', label: 'Note' }], rows: [{ id: 1, note: '' }] });
    await untilAtRest();
    let copied;
    document.addEventListener('copy', (event) => (copied = event), { once: true });
    await user.click(inRow(table, 1, 60));
    await user.press('Control+c');
    expect(copied.defaultPrevented).to.equal(true);
  });

  it('takes the click of assistive technology', async () => {
    const { table } = await show();
    table.shadowRoot.querySelector('[aria-rowindex="3"] > :last-child').click();
    expect([table.selection, activeOf(table).textContent]).to.eql([['a'], 'a\tb']);
  });
});

describe("a table's editors", () => {
  it('take text, numbers and ticks, and go on with Tab', async () => {
    const { table } = await show();
    const log = recordFields(table, { 'ui-edit': ['id', 'key', 'value'], input: [], change: [] });
    await user.doubleClick(inRow(table, 1, 60));
    await user.type('Yak');
    await user.press('Tab');
    await user.type('2*21');
    await user.press('Tab', 'Escape', 'ArrowRight', '7', 'Enter', 'ArrowRight', 'Space');
    await user.click(inRow(table, 1, 230));
    expect(log.map((entry) => entry.slice(1).join(' '))).to.eql([
      'c name Yak',
      'c size 42',
      'a size 7',
      'a on true',
      'c on false',
    ]);
    expect(table.rows[0]).to.include({ name: 'Yak', size: 42, on: false });
    await lists(table, 'Yak Äpple Apa');
  });

  it('keep a bad number to be mended, and write nothing that is prevented', async () => {
    const { table } = await show();
    await user.doubleClick(inRow(table, 1, 160));
    await user.type('3*');
    await user.press('Enter');
    expect([table.rows[0].size, table.shadowRoot.activeElement.localName]).to.eql([10, 'ui-number-input']);
    await user.press('End', '2', 'Enter');
    expect(table.rows[0].size).to.equal(6);
    table.addEventListener('ui-edit', (event) => event.preventDefault());
    await user.press('5', 'Enter');
    expect([table.rows[0].size, scrollerOf(table).matches(':focus')]).to.eql([6, true]);
  });

  it('can be a select, and stay with their row as the rows change', async () => {
    const editor = () =>
      Object.assign(document.createElement('ui-select'), {
        innerHTML: '<ui-option>Zebra</ui-option><ui-option>Yak</ui-option>',
      });
    const { table } = await show('', files(), [{ ...COLUMNS[0], editor }]);
    await user.click(inRow(table, 1, 60));
    await user.press('F2');
    table.rows = files().reverse();
    await soon(() => expect(table.shadowRoot.querySelector('ui-select').offsetTop).to.equal(40));
    await user.press('ArrowDown', 'Enter');
    await lists(table, 'Apa Äpple Yak');
    expect(scrollerOf(table).matches(':focus')).to.equal(true);
  });
});
