/* The Menu and Menubar pattern and the Menu Button pattern of the WAI-ARIA Authoring Practices, as a screen reader is told them. */
import { expect } from 'chai';
import { axFocus, axNodes } from '../support/ax-tree.js';
import { user } from '../support/driver.js';
import { at, mount, pictureOf } from '../support/fixture.js';
import { RED } from '../support/picture.js';
import { untilAtRest } from '../support/rest.js';

const item = (name, attributes = '', inner = '') =>
  `<ui-menu-item id="${name}" ${attributes}>${name}${inner && `<ui-menu>${inner}</ui-menu>`}</ui-menu-item>`;
const FILE = `${item('New', 'shortcut="Cmd+Shift+N"')}${item('Recent', '', item('Harbour') + item('Forest'))}
  ${item('Remove', 'disabled shortcut="Del"')}${item('Export', 'disabled', item('Picture'))}`;
const VIEW = `${item('Grid', 'type="checkbox"')}<ui-separator></ui-separator>${item('Light', 'type="radio" checked')}${item('Dark', 'type="radio"')}
  <ui-separator></ui-separator>${item('Small', 'type="radio" checked')}`;
const BAR = `<ui-menu-bar id="bar" label="Main" style="width:500px;--ui-accent:red">${item('File', '', FILE)}${item('View', '', VIEW)}
  ${item('Tools', 'disabled', item('Bake'))}${item('Help')}</ui-menu-bar>`;

async function show(markup = BAR) {
  const found = await mount(`<button id="before">Before</button>${markup}<button>After</button>`);
  const chosen = [];
  found.before.nextSibling.parentNode.addEventListener('ui-select', ({ value }) => chosen.push(value));
  found.before.focus();
  await user.press('Tab');
  return { ...found, chosen };
}

/** After each key: the names of the open menus, and of what has focus. */
async function walk(...keys) {
  const places = [];
  for (const key of keys) {
    await user.press(key);
    const nodes = await axNodes();
    const menus = nodes.filter(({ role }) => role === 'menu').map(({ name }) => `${name}/`);
    places.push(menus.join('') + nodes.findLast(({ focused }) => focused).name);
  }
  return places.join(' ');
}

const named = async (name) =>
  (await axNodes()).find((node) => node.name === name && /^(menuitem|button)/.test(node.role));

describe('the keys of a menu bar', () => {
  it('Tab enters at the first item and later at the last used, and leaves from anywhere', async () => {
    await show();
    expect((await axFocus()).name).to.equal('File');
    expect(await walk('ArrowRight', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Tab')).to.equal(
      'View After View Before View',
    );
    expect(await walk('Home', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'Tab')).to.match(
      /Recent\/Harbour After$/,
    );
    expect(await walk('Shift+Tab', 'ArrowDown', 'Shift+Tab')).to.equal('File File/New Before');
  });

  it('Left, Right, Home, End and letters move along the bar, round its ends and onto disabled items', async () => {
    await show();
    expect(await walk('ArrowLeft', 'ArrowLeft', 'End', 'ArrowRight', 't', 'Home')).to.equal(
      'Help Tools Help File Tools File',
    );
  });

  it('Enter, Space and Down open a menu at its first item, Up at its last, and Escape closes it', async () => {
    await show();
    expect(await walk('Enter', 'Escape', 'Space', 'Escape', 'ArrowDown', 'Escape', 'ArrowUp')).to.equal(
      'File/New File File/New File File/New File File/Export',
    );
  });

  it('Up, Down, Home, End and letters move in a menu, round its ends and past separators', async () => {
    await show();
    expect(
      await walk('ArrowRight', 'Enter', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'd'),
    ).to.equal('View View/Grid View/Light View/Small View/Grid View/Small View/Grid View/Dark');
  });

  it('Right and Enter open a submenu, and Left and Escape close only that', async () => {
    await show();
    await user.press('Enter', 'ArrowDown');
    expect(await walk('ArrowRight', 'ArrowLeft', 'Enter', 'Escape')).to.equal(
      'File/Recent/Harbour File/Recent File/Recent/Harbour File/Recent',
    );
  });

  it('Left and Right go to the next menu from an item that has no use for them', async () => {
    await show();
    await user.press('Enter', 'ArrowDown', 'ArrowRight');
    expect(await walk('ArrowRight', 'ArrowLeft', 'End', 'ArrowRight', 'ArrowRight')).to.equal(
      'View/Grid File/New File/Export View/Grid Help',
    );
  });

  it('Enter and Space choose an item and close all, but do nothing on a disabled one', async () => {
    const { chosen, Remove } = await show();
    await user.press('Enter', 'End');
    expect(await walk('Enter', 'ArrowUp', 'Enter', 'Space')).to.equal(
      'File/Export File/Remove File/Remove File/Remove',
    );
    expect((await pictureOf(Remove)).tinted(RED).count, 'the mark of focus').to.be.above(500);
    await user.click(at(Remove));
    await user.press('ArrowUp', 'Enter');
    expect(await walk('Space', 'End', 'Enter', 'ArrowLeft', 'Enter', 'ArrowDown')).to.equal(
      'File Help Help Tools Tools Tools',
    );
    expect(chosen).to.eql(['Harbour', 'Help']);
  });

  it('are mirrored in right-to-left text', async () => {
    await show(`<div dir="rtl">${BAR}</div>`);
    expect(await walk('ArrowLeft', 'ArrowRight', 'Enter', 'ArrowDown', 'ArrowLeft', 'ArrowRight')).to.equal(
      'View File File/New File/Recent File/Recent/Harbour File/Recent',
    );
  });

  it('reach nothing while the whole bar is disabled', async () => {
    const { bar } = await show(BAR.replace('label=', 'disabled label='));
    expect((await axFocus()).name).to.equal('After');
    bar.disabled = false;
    await untilAtRest();
    expect(await walk('Shift+Tab')).to.equal('File');
  });
});

describe('the roles and states of a menu bar', () => {
  const outline = ({ children }) => children.map(({ role, name }) => `${role} ${name}`.trim());

  it('are a named, horizontal bar of items, which say whether they have a menu and whether it is open', async () => {
    await show();
    const [bar] = await axNodes('menubar');
    expect([bar.name, bar.orientation, outline(bar)]).to.eql([
      'Main',
      'horizontal',
      ['File', 'View', 'Tools', 'Help'].map((name) => `menuitem ${name}`),
    ]);
    expect(
      [await named('File'), await named('Help')].map(({ hasPopup, expanded }) => [hasPopup, expanded]),
    ).to.eql([
      ['menu', false],
      [undefined, undefined],
    ]);
    await user.press('Enter');
    const [menu] = await axNodes('menu');
    expect([menu.name, menu.orientation, menu.parent.name, menu.parent.expanded]).to.eql([
      'File',
      'vertical',
      'File',
      true,
    ]);
    expect(menu.children.map(({ name, disabled, keyshortcuts }) => [name, disabled, keyshortcuts])).to.eql([
      ['New', undefined, 'Meta+Shift+N'],
      ['Recent', undefined, undefined],
      ['Remove', true, 'Delete'],
      ['Export', true, undefined],
    ]);
  });

  it('tell what is checked, with one radio item in each group between separators', async () => {
    await show();
    await user.press('ArrowRight', 'Enter', 'Enter', 'Enter', 'd', 'Enter', 'Enter');
    const [menu] = await axNodes('menu');
    expect(menu.children.map(({ role, checked }) => `${role} ${checked ?? ''}`.trim())).to.eql([
      'menuitemcheckbox true',
      'separator',
      'menuitemradio false',
      'menuitemradio true',
      'separator',
      'menuitemradio true',
    ]);
  });

  it('hold for the overflow menu', async () => {
    await show(BAR.replace('500px', '130px'));
    expect(await walk('End', 'Enter', 'End', 'Escape')).to.match(/^More More\/\w+ More\/Help More$/);
    expect(await named('More')).to.include({ role: 'menuitem', hasPopup: 'menu', expanded: false });
  });
});

describe('a menu button', () => {
  const BUTTON = `<ui-button id="button">File</ui-button><ui-menu for="button">${FILE}</ui-menu>`;

  it('opens by Enter, Space and Down at the first item and by Up at the last', async () => {
    await show(BUTTON);
    expect(await walk('Enter', 'Escape', 'Space', 'Enter', 'ArrowDown', 'Escape', 'ArrowUp', 'Tab')).to.equal(
      'File/New File File/New File File/New File File/Export After',
    );
  });

  it('says that it has a menu, whether that is open, and which it is', async () => {
    await show(BUTTON);
    expect(await named('File')).to.include({ role: 'button', hasPopup: 'menu', expanded: false });
    await user.press('Enter');
    const { expanded, controls } = await named('File');
    expect([expanded, controls.map(({ role, name }) => `${role} ${name}`)]).to.eql([true, ['menu File']]);
  });
});
