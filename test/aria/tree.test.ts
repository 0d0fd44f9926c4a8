import { expect } from 'chai';
import { axFocus, axNodes } from '../support/ax-tree.js';
import { user } from '../support/driver.js';
import { mount } from '../support/fixture.js';
import { LIST_STYLE, pressOnLayout, scrollerOf, soon } from '../support/lists.js';
import { eventually, untilAtRest } from '../support/rest.js';

const item = (id, children = undefined) => ({ id, label: id, children });
const FOOD = [
  item('Fruit', [item('Apple'), item('Citrus', [item('Lemon')])]),
  item('Grain', [item('Oat')]),
  item('Salt'),
  item('Sugar'),
];

async function show(attributes = 'label="Food"', items = FOOD) {
  const found = await mount(
    `<button id="before">Before</button><ui-tree id="tree" ${attributes} style="${LIST_STYLE}"></ui-tree><button>After</button>`,
  );
  found.tree.items = items;
  found.before.focus();
  await untilAtRest();
  return found;
}

const after = async (...keys) => (await user.press(...keys), (await axFocus()).name);
const namesWhere = async (test) =>
  (await axNodes('treeitem'))
    .filter(test)
    .map(({ name }) => name)
    .join(' ');
const reports = (state, names) =>
  soon(async () => expect(await namesWhere((node) => node[state] === true)).to.equal(names));
const itemOf = (tree, label) => tree.shadowRoot.querySelector(`[role=treeitem][aria-label=${label}]`);

describe('the ARIA tree pattern', () => {
  it('is one tab stop, entered at the first item, which is not reported as selected', async () => {
    await show();
    expect(await after('Tab')).to.equal('Fruit');
    expect(await namesWhere(({ selected }) => selected === false)).to.equal('Fruit Grain Salt Sugar');
    expect([await after('Tab'), await after('Shift+Tab', 'Shift+Tab')]).to.eql(['After', 'Before']);
  });

  it('is entered at the first selected item, and shows that', async () => {
    const { tree } = await show(
      'multiple',
      Array.from({ length: 100 }, (_, i) => item(`Item${i}`)),
    );
    tree.selection = ['Item70', 'Item50'];
    expect(await after('Tab')).to.equal('Item50');
    await reports('selected', 'Item50');
    expect(scrollerOf(tree).scrollTop).to.be.within(820, 1000);
  });

  it('opens, enters, leaves and closes a branch with Right and Left, which stop at the ends', async () => {
    await show();
    expect(await after('Tab', 'ArrowLeft', 'ArrowRight')).to.equal('Fruit');
    await reports('expanded', 'Fruit');
    expect([await after('ArrowRight'), await after('ArrowRight')]).to.eql(['Apple', 'Apple']);
    expect([await after('ArrowLeft'), await after('ArrowLeft')]).to.eql(['Fruit', 'Fruit']);
    await reports('expanded', '');
  });

  it('moves with Down, Up, Home, End and letters, opens siblings with *, and acts on Enter', async () => {
    const { tree } = await show();
    let activated;
    tree.addEventListener('ui-activate', ({ id }) => (activated = id));
    expect([await after('Tab', 'ArrowUp'), await after('ArrowDown'), await after('*')]).to.eql([
      'Fruit',
      'Grain',
      'Grain',
    ]);
    await reports('expanded', 'Fruit Grain');
    expect([await after('ArrowUp'), await after('End', 'ArrowDown'), await after('Home')]).to.eql([
      'Citrus',
      'Sugar',
      'Fruit',
    ]);
    expect([await after('s'), await after('s'), await after('Home', 's', 'u', 'Enter')]).to.eql([
      'Salt',
      'Sugar',
      'Sugar',
    ]);
    await reports('selected', 'Sugar');
    expect(activated).to.equal('Sugar');
  });

  it('selects several with Shift, Ctrl and Space', async () => {
    await show('multiple');
    expect((await axNodes('tree'))[0].multiselectable).to.equal(true);
    const steps = [
      [['Tab', 'Space', 'Control+ArrowDown', 'Control+ArrowDown', 'Control+Space'], 'Fruit Salt'],
      [['Shift+ArrowDown'], 'Salt Sugar'],
      [['Shift+ArrowUp', 'Control+ArrowUp', 'Shift+Space'], 'Grain Salt'],
      [['Control+Shift+Home'], 'Fruit Grain Salt'],
      [['Control+Shift+End'], 'Salt Sugar'],
      [['Control+a'], 'Fruit Grain Salt Sugar'],
    ];
    for (const [keys, names] of steps) {
      await user.press(...keys);
      await reports('selected', names);
    }
  });

  it('has its shortcuts and its letters on a Russian layout and with AltGr', async () => {
    const { tree } = await show('multiple', [item('Лук'), item('Фасоль'), item('Łosoś')]);
    await user.press('Tab');
    await pressOnLayout('ф', 'KeyA');
    expect(tree.selection).to.eql(['Фасоль']);
    await pressOnLayout('ф', 'KeyA', { ctrl: true });
    expect(tree.selection).to.have.length(3);
    await pressOnLayout('ł', 'KeyL', { ctrl: true, alt: true });
    expect(tree.selection).to.eql(['Łosoś']);
  });

  it('gives each item its level and place, and only a branch an open state', async () => {
    const { tree } = await show();
    tree.expandAll();
    await reports('expanded', 'Fruit Citrus Grain');
    const items = await axNodes('treeitem');
    expect(items.map(({ level }) => level).join('')).to.equal('12231211');
    expect(items.map(({ parent }) => parent.role + parent.name)).to.eql(Array(8).fill('treeFood'));
    expect(await namesWhere(({ expanded }) => expanded === undefined)).to.equal('Apple Lemon Oat Salt Sugar');
    // The browser's own tree does not list these two.
    const places = items
      .map(({ name }) => itemOf(tree, name))
      .map((each) => `${each.ariaPosInSet}/${each.ariaSetSize}`);
    expect(places.join(' ')).to.equal('1/4 1/2 2/2 1/1 2/4 1/1 3/4 4/4');
  });

  it('lets the click of a screen reader open and close a branch, and check any item', async () => {
    const { tree } = await show('checkable');
    const checks = (states) =>
      soon(async () =>
        expect((await axNodes('treeitem')).map(({ checked }) => checked).join(' ')).to.equal(states),
      );
    itemOf(tree, 'Fruit').click();
    await reports('expanded', 'Fruit');
    await eventually(() => itemOf(tree, 'Apple').click());
    await checks('mixed true false false false false');
    itemOf(tree, 'Fruit').click();
    itemOf(tree, 'Grain').querySelector('[role=checkbox]').click();
    await checks('mixed true false false');
    await reports('selected', 'Fruit');
  });
});

describe('the name and description of a list', () => {
  for (const [tag, role] of Object.entries({
    'ui-tree': 'tree',
    'ui-table': 'grid',
    'ui-select': 'combobox',
  })) {
    it(`follow the elements that a ${tag} refers to, also those that come later`, async () => {
      const { title, list } = await mount(
        `<h2 id="title">Food</h2><${tag} id="list" aria-labelledby="title" aria-describedby="hint"></${tag}>`,
      );
      const reads = (...texts) =>
        eventually(async () => {
          const [{ name, description }] = await axNodes(role);
          expect([name, description]).to.eql(texts);
        });
      await reads('Food', '');
      title.firstChild.data = 'Drink';
      await reads('Drink', '');
      list.insertAdjacentHTML('afterend', '<p id="hint" hidden>Pick one</p>');
      await reads('Drink', 'Pick one');
      title.outerHTML = '<h2 id="title">Menu</h2>';
      list.removeAttribute('aria-describedby');
      await reads('Menu', '');
    });
  }
});
