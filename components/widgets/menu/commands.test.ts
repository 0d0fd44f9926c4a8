import { expect } from 'chai';
import { engine, isFirefox, user } from '../../../test/support/driver.js';
import { at, mount, recordEvents, warnings } from '../../../test/support/fixture.js';
import { sendKey } from '../../../test/support/layers.js';
import { inRow, LIST_STYLE, recordFields } from '../../../test/support/lists.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';

describe('shortcuts', () => {
  async function show(attributes = 'bind-shortcuts') {
    const found =
      await mount(`<ui-button id="open">Edit</ui-button><ui-menu id="menu" for="open" ${attributes}>
      <ui-menu-item id="grid" type="checkbox" shortcut="Mod+Y">Grid</ui-menu-item><ui-menu-item shortcut="x">Erase</ui-menu-item>
      <ui-menu-item>More<ui-menu><ui-menu-item id="deep" shortcut="Mod+M">Deep</ui-menu-item></ui-menu></ui-menu-item></ui-menu>
      <ui-text-input id="field" label="Name"></ui-text-input><ui-number-input id="number" label="N"></ui-number-input>
      <ui-dialog id="dialog" label="Ask"></ui-dialog>`);
    const chosen = [];
    found.menu.addEventListener('ui-select', ({ value }) => chosen.push(value));
    return { ...found, chosen };
  }

  it('are only captions until they are bound', async () => {
    const { grid, chosen } = await show('');
    await user.press('x', 'Control+m');
    grid.bindShortcut = true;
    await user.press('x', 'Control+y');
    expect([chosen, grid.checked, grid.getAttribute('aria-keyshortcuts')]).to.eql([
      ['Grid'],
      true,
      'Control+Y',
    ]);
  });

  it('leave typing and editing to a field', async () => {
    const { field, number, chosen } = await show();
    field.focus();
    await user.press('x', 'Control+y', 'Control+m');
    number.focus();
    await user.press('x');
    expect([chosen, field.value]).to.eql([['Deep'], 'x']);
  });

  it("leave a field the characters of a Mac's Option key and of AltGr, and work on a Russian layout", async () => {
    const { grid, deep, field, open, chosen } = await show();
    const optionE = { key: 'Dead', code: 'KeyE', altKey: true };
    Object.assign(grid, { shortcut: 'Alt+E' });
    Object.assign(deep, { shortcut: 'Ctrl+Alt+E' });
    await untilAtRest();
    field.focus();
    const used = [sendKey({ key: '€', code: 'KeyE', ctrlKey: true, altKey: true })];
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel', configurable: true });
    used.push(sendKey(optionE));
    open.focus();
    used.push(sendKey(optionE));
    delete navigator.platform;
    used.push(sendKey({ key: 'ч', code: 'KeyX' }));
    expect([used, chosen]).to.eql([
      [false, false, true, true],
      ['Grid', 'Erase'],
    ]);
  });

  it('do nothing for an item that is disabled, gone, or behind a modal dialog', async () => {
    const { menu, deep, dialog, chosen } = await show();
    deep.parentNode.parentNode.disabled = true;
    await user.press('Control+m');
    dialog.open = true;
    await untilAtRest();
    await user.press('x', 'Escape');
    await untilAtRest();
    await user.press('x');
    menu.remove();
    await user.press('x');
    expect(chosen).to.eql(['Erase']);
  });

  it('warn of keys that cannot be bound', async () => {
    const { deep } = await show();
    deep.shortcut = 'Hyper+Q';
    await untilAtRest();
    expect(warnings.join()).to.include('shortcut="Hyper+Q"');
  });
});

describe('a context menu', () => {
  const menuFor = (id) =>
    `<ui-menu id="menu" for="${id}" trigger="contextmenu" bind-shortcuts><ui-menu-item shortcut="Delete">Remove</ui-menu-item></ui-menu>`;
  async function choose(menu, point) {
    await user.click(point, { button: 'right' });
    await eventually(() => expect(menu.open).to.equal(true));
    await user.press('Enter');
  }

  it('tells the element that it was opened on', async () => {
    const { menu, second } = await mount(
      `<div id="area"><p>One</p><p id="second">Two</p></div>${menuFor('area')}`,
    );
    const log = recordFields(menu, { 'ui-select': ['context'] });
    await choose(menu, at(second, 0.1));
    expect(log[0][1]).to.eql({ element: second });
  });

  it("tells a table's row and column, and selects that row", async () => {
    const { menu, table } = await mount(
      `<ui-table id="table" style="${LIST_STYLE}"></ui-table>${menuFor('table')}`,
    );
    table.columns = ['a', 'b'].map((key) => ({ key, label: key }));
    table.rows = [{ id: 'x' }, { id: 'y' }];
    await untilAtRest();
    const log = recordFields(menu, { 'ui-select': ['context'] });
    await choose(menu, inRow(table, 2, 300));
    expect([log[0][1], table.selection]).to.eql([
      { element: table, id: 'y', item: { id: 'y' }, column: 'b' },
      ['y'],
    ]);
  });

  it("opens at a tree's active row for the menu key, and has its shortcuts only in that tree", async function () {
    const { menu, tree, other } = await mount(
      `<ui-tree id="tree" style="${LIST_STYLE}"></ui-tree>${menuFor('tree')}<button id="other">Other</button>`,
    );
    tree.items = ['a', 'b', 'c'].map((id) => ({ id, label: id }));
    const log = recordFields(menu, { 'ui-select': ['context'] });
    other.focus();
    await user.press('Delete', 'Shift+Tab', 'ArrowDown', 'Delete', 'ArrowDown');
    expect(log.map(([, { id }]) => id)).to.eql(['b']);
    // WebDriver has no menu key.
    if (isFirefox) this.skip();
    await user.press('ContextMenu');
    await eventually(() => expect(at(menu, 0, 0).y).to.be.closeTo(inRow(tree, 3, 0, 0).y, 3));
    await user.press('Enter');
    expect(log.map(([, { id }]) => id)).to.eql(['b', 'c']);
  });
});

describe('layers of access keys', () => {
  async function show(markup) {
    const found = await mount(`<ui-button id="page" accesskey="p">Page</ui-button>${markup}`);
    return { ...found, pageClicks: recordEvents(found.page, ['click']) };
  }

  // It acts on Alt and an `accesskey` attribute before the page hears of the key.
  const unlessWebKitGtk = engine === 'webkit' ? it.skip : it;

  unlessWebKitGtk('give an open menu its own keys, without Alt, and no others', async () => {
    const { menu, open, pageClicks } =
      await show(`<ui-button id="open" accesskey="o">Open</ui-button><ui-menu id="menu" for="open">
      <ui-menu-item>Print</ui-menu-item><ui-menu-item accesskey="x">Exit</ui-menu-item><ui-menu-item accesskey="o">Top</ui-menu-item></ui-menu>`);
    const log = recordFields(menu, { 'ui-select': ['value'] });
    for (const keys of [['Alt+p', 'x'], ['Alt+o']]) {
      await user.press('Alt+o');
      await untilAtRest();
      await user.press(...keys);
    }
    await user.press('x');
    expect([log.map(([, value]) => value), pageClicks, open.ariaExpanded]).to.eql([
      ['Exit', 'Top'],
      [],
      'false',
    ]);
    await user.press('Alt+p');
    expect(pageClicks).to.have.length(1);
  });

  unlessWebKitGtk(
    "hold the page's back under a pop-up, a select's list and a dialog that has focus",
    async () => {
      const { popup, select, dialog, inner, page, pageClicks } =
        await show(`<div id="popup" popover>Note</div>
      <ui-select id="select" label="S"><ui-option>A</ui-option></ui-select>
      <ui-dialog id="dialog" label="D"><ui-button id="inner" accesskey="p">Print</ui-button></ui-dialog>`);
      const innerClicks = recordEvents(inner, ['click']);
      for (const open of [() => popup.showPopover(), () => select.showPicker()]) {
        open();
        await user.press('Alt+p', 'Escape');
      }
      dialog.show();
      await untilAtRest();
      await user.press('Alt+p');
      expect([pageClicks.length, innerClicks.length]).to.eql([0, 1]);
      page.focus();
      await user.press('Alt+p');
      expect(pageClicks).to.have.length(1);
    },
  );

  it('need no Alt in a container that asks for that, except in a field', async () => {
    const { pad, field, page } =
      await show(`<div id="pad" data-access-keys="no-alt"><ui-button accesskey="7">7</ui-button>
      <ui-button accesskey="+">+</ui-button><input id="field"></div>`);
    const pressed = [];
    pad.addEventListener('click', ({ target }) => pressed.push(target.textContent));
    await user.press('7', '+', 'p');
    for (const each of [field, page]) {
      each.focus();
      await user.press('7');
    }
    expect([pressed, field.value]).to.eql([['7', '+'], '7']);
  });
});
