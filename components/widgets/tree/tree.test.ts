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
import { RED } from '../../../test/support/picture.js';
import { eventually, sleep, untilAtRest } from '../../../test/support/rest.js';

const item = (id, children = undefined, more = {}) =>
  Object.freeze({ id, label: id, ...(children && { children: Object.freeze(children) }), ...more });
const scene = () =>
  Object.freeze([
    item('Harbour', [item('Crane'), item('Pier', [item('Bollard')])], { expanded: true }),
    item('Ships', [item('Tug'), item('Férry')]),
    item('Camera', undefined, { visible: true }),
  ]);
const many = (count) => Array.from({ length: count }, (_, id) => ({ id, label: `Item ${id}` }));
const shape = (items) =>
  items.map(({ label, children }) => (children ? `${label}(${shape(children)})` : label)).join(' ');
const shown = (tree) =>
  [...tree.shadowRoot.querySelectorAll('[role=treeitem]')].map((row) => row.ariaLabel).join(' ');
const shows = (tree, labels) => soon(() => expect(shown(tree)).to.equal(labels));

async function show(attributes = '', items = scene()) {
  const found = await mount(
    `<ui-tree id="tree" label="Scene" ${attributes} style="${LIST_STYLE}"></ui-tree><button id="next">Next</button>`,
  );
  found.tree.items = items;
  await untilAtRest();
  return found;
}

describe('a tree', () => {
  it('draws its rows, and gives each a role, a name and a position', async () => {
    const { tree } = await show('', [...scene(), item('<b>x</b>')]);
    await shows(tree, 'Harbour Crane Pier Ships Camera <b>x</b>');
    expect(await user.countByRole('tree', { name: 'Scene' })).to.equal(1);
    const pier = tree.shadowRoot.querySelector('[aria-label=Pier]');
    expect([pier.ariaLevel, pier.ariaPosInSet, pier.ariaSetSize, pier.ariaExpanded]).to.eql([
      '2',
      '2',
      '2',
      'false',
    ]);
    const picture = await pictureOf(tree);
    const inkIn = (row) => picture.where(([r], _, y) => r < 120 && Math.floor((y - 1) / 20) === row);
    expect(inkIn(1).left - inkIn(4).left).to.be.closeTo(12, 2);
    expect([inkIn(5).count > 20, inkIn(6).count, tree.shadowRoot.querySelector('b')]).to.eql([true, 0, null]);
  });

  it('selects with clicks, Shift and Ctrl, and shows that', async () => {
    const { tree } = await show('multiple');
    const log = recordFields(tree, { 'ui-selection': ['selection'] });
    await user.click(inRow(tree, 1));
    await clickWith('Shift', inRow(tree, 3));
    await clickWith('Control', inRow(tree, 2));
    expect(log.map(([, ids]) => ids.join())).to.eql(['Crane', 'Crane,Pier,Ships', 'Crane,Ships']);
    const tint = (await pictureOf(tree)).tinted(RED);
    expect([tint.top, tint.bottom].map((y) => Math.round((y - 1) / 20))).to.eql([1, 4]);
    await soon(async () => expect(await user.countByRole('treeitem', { selected: true })).to.equal(2));
    tree.multiple = false;
    await clickWith('Shift', inRow(tree, 0));
    expect(tree.selection).to.eql(['Harbour']);
  });

  it('is one tab stop, with the keys of an ARIA tree', async () => {
    const { tree, next } = await show('multiple');
    const log = recordFields(tree, { 'ui-expand': ['id', 'expanded'], 'ui-activate': ['id'] });
    const after = async (...keys) => (await user.press(...keys), activeOf(tree).ariaLabel);
    next.focus();
    expect(await after('Shift+Tab')).to.equal('Harbour');
    expect(await after('ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowRight')).to.equal('Bollard');
    expect(await after('ArrowLeft', 'ArrowLeft', 'ArrowLeft')).to.equal('Harbour');
    expect(await after('s', 'Enter')).to.equal('Ships');
    expect(log).to.eql([
      ['ui-expand', 'Pier', true],
      ['ui-expand', 'Pier', false],
      ['ui-activate', 'Ships'],
    ]);
    expect(await after('*', 'End')).to.equal('Camera');
    await user.press('Shift+ArrowUp', 'Control+ArrowUp', 'Control+ArrowUp', 'Space');
    expect(tree.selection).to.eql(['Férry', 'Camera', 'Ships']);
    const ring = (await pictureOf(tree)).find(RED, 90);
    expect([ring.top, ring.bottom]).to.eql([61, 81]);
    await user.press('Control+a', 'Tab');
    expect([tree.selection.length, next.matches(':focus')]).to.eql([7, true]);
  });

  it('opens by its chevron, also in right-to-left text and under a transform', async () => {
    const { tree } = await show('dir="rtl"');
    tree.style.scale = '0.5';
    await untilAtRest();
    await user.click(at(tree, 1, 0, -6, 36));
    await shows(tree, 'Harbour Crane Pier Ships Tug Férry Camera');
    expect(tree.selection).to.eql([]);
  });

  it('filters whatever the case or accents, keeps ancestors, and goes back to what was open', async () => {
    const { tree } = await show();
    tree.filter = 'FERR';
    await shows(tree, 'Ships Férry');
    tree.filter = 'boll';
    await shows(tree, 'Harbour Pier Bollard');
    tree.filter = '';
    await shows(tree, 'Harbour Crane Pier Ships Camera');
  });

  it('finds Łódź by plain letters, in its filter and by typing, and copies labels', async () => {
    const { tree, next } = await show('multiple', [item('Große Straße'), item('Lodi'), item('Łódź')]);
    await user.click(inRow(tree, 0));
    await user.press(...'lodz');
    expect(tree.selection).to.eql(['Łódź']);
    const field = document.createElement('textarea');
    next.before(field);
    await user.press('Shift+ArrowUp', 'Control+c', 'Tab', 'Control+v');
    await eventually(() => expect(field.value).to.equal('Lodi\nŁódź'));
    tree.filter = 'lodz';
    await shows(tree, 'Łódź');
    tree.filter = 'strasse';
    await shows(tree, 'Große Straße');
    const match = (await pictureOf(tree)).where(([r, g]) => r - g > 80);
    expect([match.left > 40, match.width > 30]).to.eql([true, true]);
  });

  it('keeps the selection, what is open and the active row when its items are replaced', async () => {
    const { tree } = await show();
    tree.reveal('Tug');
    await untilAtRest();
    await user.click(inRow(tree, 4));
    tree.items = [];
    await shows(tree, '');
    tree.items = structuredClone(scene()).reverse();
    await shows(tree, 'Camera Ships Tug Férry Harbour Crane Pier');
    expect([tree.selection, activeOf(tree).ariaLabel]).to.eql([['Tug'], 'Tug']);
    tree.collapse('Ships');
    await soon(() => expect(activeOf(tree).ariaLabel).to.equal('Ships'));
  });

  it('names a bad item, and keeps the old ones', async () => {
    const { tree } = await show();
    const [before, loop] = [tree.items, { id: 'loop', label: 'Loop', children: [] }];
    loop.children.push({ id: 'in', label: 'In', children: [loop] });
    const cases = [
      [[item('a', [item('b')]), item('b')], /Duplicate id "b"/],
      [[loop], /"loop" is inside itself/],
      [[item('a', [null])], /index 0 of the item "a" must be an object, not null/],
      [[{ label: 'Lost' }], /"Lost".*id/],
      [[{ id: 7 }], /item 7 needs a string as its label/],
      [[{ id: 'a', label: 'A', children: 'b' }], /children of the item "a" must be an array/],
      [{}, /must be an array, not an object/],
    ];
    for (const [items, message] of cases) expect(() => (tree.items = items)).to.throw(TypeError, message);
    expect(() => tree.expand('Nowhere')).to.throw(RangeError, '"Nowhere"');
    expect(tree.items).to.equal(before);
    await shows(tree, 'Harbour Crane Pier Ships Camera');
  });

  it('holds only the rows near the view, reaches the last, and keeps the active one', async () => {
    const { tree } = await show('', many(100_000));
    await user.click(inRow(tree, 2));
    await user.wheelDown(1200);
    await soon(() => expect(shown(tree)).to.match(/^Item 2 Item \d\d/));
    expect(activeOf(tree).ariaLabel).to.equal('Item 2');
    await user.press('End');
    await soon(() => expect(shown(tree)).to.match(/^Item 99982 .* Item 99999$/));
    expect((await pictureOf(tree)).tinted(RED)).to.include({ top: 181, bottom: 201 });
    tree.parentNode.append(tree);
    await soon(() => expect(scrollerOf(tree).scrollTop).to.equal(1_999_800));
  });

  it('does nothing while it is disabled', async () => {
    const { tree, next } = await show('disabled');
    await user.click(inRow(tree, 1));
    tree.before(document.createElement('input'));
    next.focus();
    await user.press('Shift+Tab');
    expect([tree.selection, document.activeElement.localName]).to.eql([[], 'input']);
  });
});

describe('children on demand', () => {
  it('show a failure in the row, come on the next try, and outlast new items', async () => {
    const lazy = () => [item('Disk', undefined, { hasChildren: true })];
    const { tree } = await show('', lazy());
    const asked = [];
    tree.style.setProperty('--ui-danger', 'red');
    tree.loadChildren = ({ id }) => new Promise((resolve, reject) => asked.push({ id, resolve, reject }));
    await user.click(inRow(tree, 0, 10));
    const row = () => tree.shadowRoot.querySelector('[role=treeitem]');
    await eventually(() => expect([asked.length, row().ariaBusy]).to.eql([1, 'true']));
    asked[0].reject(new Error('offline'));
    await eventually(() =>
      expect(row().getAttribute('aria-description')).to.equal('Could not load: offline'),
    );
    expect((await pictureOf(tree)).where(([r, g], x) => r - g > 60 && x > 50).width).to.be.above(100);
    await user.press('ArrowRight');
    await eventually(() => asked[1].resolve([item('Disk')]));
    await eventually(() => expect(row().getAttribute('aria-description')).to.include('Duplicate id "Disk"'));
    await user.press('ArrowRight');
    await eventually(() => expect(asked).to.have.length(3));
    tree.items = lazy();
    asked[2].resolve([item('File')]);
    await shows(tree, 'Disk File');
    tree.items = lazy();
    await shows(tree, 'Disk File');
    expect(asked).to.have.length(3);
  });

  it('are asked for again by reload, which keeps the old ones meanwhile and drops a stale answer', async () => {
    const { tree } = await show('', [
      item('Disk', undefined, { hasChildren: true, expanded: true }),
      item('Tug'),
    ]);
    const asked = [];
    tree.loadChildren = (_, { signal }) =>
      new Promise((resolve, reject) => asked.push({ signal, resolve, reject }));
    await eventually(() => asked[0].resolve([item('Old'), item('Kept')]));
    await shows(tree, 'Disk Old Kept Tug');
    await user.click(inRow(tree, 2));
    const row = () => tree.shadowRoot.querySelector('[role=treeitem]');
    tree.reload('Disk');
    await eventually(() => expect([row().ariaBusy, shown(tree)]).to.eql(['true', 'Disk Old Kept Tug']));
    const done = tree.reload('Disk');
    await eventually(() => asked[2].resolve([item('Kept'), item('New')]));
    await done;
    asked[1].resolve([item('Stale')]);
    await shows(tree, 'Disk Kept New Tug');
    expect([asked[1].signal.aborted, activeOf(tree).ariaLabel, tree.selection]).to.eql([
      true,
      'Kept',
      ['Kept'],
    ]);
    expect(() => tree.expand('Old')).to.throw(RangeError);

    tree.reload('Disk');
    await eventually(() => asked[3].resolve([item('Tug')]));
    await soon(() => expect(row().getAttribute('aria-description')).to.include('Duplicate id "Tug"'));
    expect(shown(tree)).to.equal('Disk Kept New Tug');
    await user.press('ArrowLeft', 'ArrowLeft', 'ArrowRight');
    await eventually(() => asked[4].resolve([item('Last')]));
    await shows(tree, 'Disk Last Tug');
    expect(() => tree.reload('Tug')).to.throw(TypeError, '"Tug" cannot be reloaded');

    const overtaken = tree.reload('Disk');
    tree.items = [item('Disk', [item('Given')], { hasChildren: true, expanded: true })];
    await eventually(() => asked[5].resolve([item('Late')]));
    await overtaken;
    await shows(tree, 'Disk Given');
  });
});

describe("a tree's check boxes", () => {
  it('stay clear in a branch that was cleared before its children came', async () => {
    const { tree } = await show('checkable', [item('Disk', undefined, { hasChildren: true })]);
    Object.assign(tree, { loadChildren: () => [item('A'), item('B')], checked: ['A'] });
    tree.focus();
    await user.press('Space', 'Space', 'ArrowRight');
    await shows(tree, 'Disk A B');
    expect(tree.checked).to.eql([]);
  });

  const states = (tree) =>
    [...tree.shadowRoot.querySelectorAll('[role=treeitem]')]
      .map(({ ariaChecked }) => ariaChecked[0])
      .join('');

  it('switch by a click or Space, sum up their branch, and leave the selection alone', async () => {
    const { tree } = await show('checkable');
    const log = recordFields(tree, { 'ui-check': ['id', 'checked'] });
    const boxAt = async (row, x) =>
      (await pictureOf(tree)).where(
        ([r, g], across, y) => r - g > 150 && Math.abs(across - x) < 9 && Math.floor((y - 1) / 20) === row,
      ).count;
    await user.click(inRow(tree, 1, 40));
    await soon(() => expect(states(tree)).to.equal('mtfff'));
    expect([tree.checked, tree.selection]).to.eql([['Crane'], []]);
    const [mixed, checked, clear] = [await boxAt(0, 28), await boxAt(1, 40), await boxAt(3, 28)];
    expect([mixed > 60, checked > 60, mixed !== checked, clear]).to.eql([true, true, true, 0]);
    await user.press('Home', 'Space');
    expect(tree.checked).to.eql(['Harbour', 'Crane', 'Pier', 'Bollard']);
    await user.press('Space');
    expect([tree.checked, ...log.map((entry) => entry.slice(1).join(' '))]).to.eql([
      [],
      'Crane true',
      'Harbour true',
      'Harbour false',
    ]);
    expect(() => (tree.checked = [{}])).to.throw(TypeError, 'must hold ids, not an object');
  });

  it('reach children that are loaded later, and wait for ids that are not there yet', async () => {
    const lazy = (id) => item(id, undefined, { hasChildren: true });
    const { tree } = await show('checkable', [lazy('A'), lazy('B')]);
    let names = ['1', '2'];
    tree.loadChildren = ({ id }) => names.map((name) => item(id + name));
    tree.checked = ['A', 'B2'];
    await soon(() => expect(states(tree)).to.equal('tf'));
    tree.expand('A');
    tree.expand('B');
    await soon(() => expect(states(tree)).to.equal('tttmft'));
    names = ['2', '3'];
    await Promise.all([tree.reload('A'), tree.reload('B')]);
    expect(tree.checked).to.eql(['A', 'A2', 'A3', 'B2']);
  });
});

describe("a tree's edits", () => {
  it('rename in place, unless that is cancelled or prevented, and leave the given items alone', async () => {
    const { tree } = await show('editable');
    const given = tree.items;
    const log = recordFields(tree, { 'ui-rename': ['id', 'label'], 'ui-change': [], input: [] });
    await user.doubleClick(inRow(tree, 1));
    await user.type('Hoist');
    await user.press('Enter', 'F2');
    await user.type('Lost');
    await user.press('Escape');
    expect(log).to.eql([['ui-rename', 'Crane', 'Hoist'], ['ui-change']]);
    expect([tree.items[0].children[0].label, tree.items[1] === given[1]]).to.eql(['Hoist', true]);
    await user.press('F2');
    await user.type('Winch');
    await user.click(inRow(tree, 4));
    await shows(tree, 'Harbour Winch Pier Ships Camera');
    tree.addEventListener('ui-rename', (event) => event.preventDefault());
    await user.press('F2', 'x', 'Enter');
    await shows(tree, 'Harbour Winch Pier Ships Camera');
    expect(scrollerOf(tree).matches(':focus')).to.equal(true);
  });

  it('move by a drag between rows or into one, but never into themselves', async () => {
    const { tree } = await show('reorderable multiple');
    const log = recordFields(tree, { 'ui-move': ['ids', 'parent', 'index'] });
    await user.down(inRow(tree, 4));
    await user.move(inRow(tree, 1, 150, 0.1), 3);
    const line = (await pictureOf(tree)).find(RED);
    expect([line.top, line.height]).to.eql([20, 2]);
    await user.up();
    await untilAtRest();
    await user.drag(inRow(tree, 0), inRow(tree, 3));
    await user.down(inRow(tree, 2));
    await user.move(inRow(tree, 4), 3);
    await user.press('Escape');
    await user.up();
    expect(log).to.eql([['ui-move', ['Camera'], 'Harbour', 0]]);
    tree.selection = ['Crane', 'Camera'];
    await user.drag(inRow(tree, 1), inRow(tree, 4));
    expect(shape(tree.items)).to.equal('Harbour(Pier(Bollard)) Ships(Tug Férry Camera Crane)');
    await shows(tree, 'Harbour Pier Ships Tug Férry Camera Crane');
  });

  it('scroll while a drag is near an end, and open a row that it rests on', async () => {
    const { tree } = await show('reorderable', [item('Box', [item('Toy')]), ...many(40)]);
    await user.down(inRow(tree, 3));
    await user.move(inRow(tree, 0), 3);
    await eventually(() => expect(tree.isExpanded('Box')).to.equal(true));
    await user.move(inRow(tree, 12), 3);
    await eventually(() => expect(scrollerOf(tree).scrollTop).to.equal(640));
    await user.up();
    expect(tree.items.at(-1).id).to.equal(2);
  });

  it('move by keys, say where to, and are not made twice when the app makes them', async () => {
    const { tree } = await show('reorderable');
    await user.click(inRow(tree, 4));
    await user.press('Alt+ArrowUp', 'Alt+ArrowRight', 'Alt+ArrowUp');
    expect(shape(tree.items)).to.equal('Harbour(Crane Camera Pier(Bollard)) Ships(Tug Férry)');
    expect(tree.shadowRoot.querySelector('[role=status]').textContent).to.equal('Camera: 2 of 3 in Harbour');
    await user.press('Alt+ArrowLeft', 'Alt+ArrowDown');
    expect(shape(tree.items)).to.equal(shape(scene()));
    tree.addEventListener('ui-move', () => (tree.items = [item('Camera'), item('Other')]));
    await user.press('Alt+ArrowUp');
    expect([shape(tree.items), activeOf(tree).ariaLabel]).to.eql(['Camera Other', 'Camera']);
  });

  for (const [who, when] of Object.entries({
    'the tree': null,
    'the app': (act) => act(),
    'the app, later': (act) => sleep(100).then(act),
  })) {
    it(`follow an item that ${who} moves into a closed group`, async () => {
      const { tree } = await show('reorderable', [item('Box', [item('Toy')]), item('Ball')]);
      const log = recordFields(tree, { 'ui-expand': ['id'] });
      tree.addEventListener('ui-move', (event) => {
        if (when) event.preventDefault();
        when?.(() => (tree.items = [item('Box', [item('Toy'), item('Ball')])]));
      });
      await user.click(inRow(tree, 1));
      await user.press('Alt+ArrowRight');
      await soon(() => expect([activeOf(tree).ariaLabel, activeOf(tree).ariaLevel]).to.eql(['Ball', '2']));
      await shows(tree, 'Box Toy Ball');
      expect(log).to.eql([['ui-expand', 'Box']]);
      expect(tree.shadowRoot.querySelector('[role=status]').textContent).to.equal('Ball: 2 of 2 in Box');
    });
  }

  it('leave a swipe to scrolling, and drag with a finger that has held still', async () => {
    const { tree } = await show('reorderable', many(40));
    await user.pan(inRow(tree, 8), inRow(tree, 2));
    await eventually(() => expect(scrollerOf(tree).scrollTop).to.be.above(50));
    expect(shape(tree.items)).to.equal(shape(many(40)));
    await sleep(600);
    tree.items = many(5);
    await untilAtRest();
    await user.call('touch', [
      [inRow(tree, 0), { pause: 450 }, inRow(tree, 1), inRow(tree, 2), inRow(tree, 3, 150, 0.1)],
    ]);
    expect(tree.items.map(({ id }) => id)).to.eql([1, 2, 0, 3, 4]);
  });

  it('switch a toggle by a click or a key, without selecting its row', async () => {
    const { tree } = await show();
    tree.toggles = [
      { key: 'visible', label: 'Visible', icon: '<svg viewBox="0 0 1 1"><path d="M0 0h1v1H0z"/></svg>' },
    ];
    const log = recordFields(tree, { 'ui-toggle': ['id', 'key', 'value'] });
    const darkness = async () => 255 - (await pictureOf(tree)).at(388, 91)[1];
    await eventually(async () => expect(await darkness()).to.be.above(200));
    await user.click(inRow(tree, 4, 388));
    expect([tree.items[2].visible, tree.selection, (await darkness()) < 150]).to.eql([false, [], true]);
    await user.press('End', 'Alt+1');
    expect(log).to.eql([
      ['ui-toggle', 'Camera', 'visible', false],
      ['ui-toggle', 'Camera', 'visible', true],
    ]);
    await soon(async () =>
      expect(await user.countByRole('checkbox', { name: 'Visible', checked: true })).to.equal(1),
    );
  });
});
