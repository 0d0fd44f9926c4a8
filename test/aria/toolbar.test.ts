/* The Toolbar pattern of the WAI-ARIA Authoring Practices, as a screen reader is told it. */
import { expect } from 'chai';
import { axFocus, axNodes } from '../support/ax-tree.js';
import { user } from '../support/driver.js';
import { mount } from '../support/fixture.js';
import { untilAtRest } from '../support/rest.js';

const button = (name, attributes = '') => `<ui-button id="${name}" ${attributes}>${name}</ui-button>`;
const TOOLS = `${button('Cut')}${button('Copy', 'disabled')}<ui-separator></ui-separator>${button('Bold', 'selected')}<button>Link</button>`;

async function show(content = TOOLS, attributes = 'style="width:780px"') {
  const found = await mount(
    `<button id="before">Before</button><ui-toolbar id="bar" label="Tools" ${attributes}>${content}</ui-toolbar><button>After</button>`,
  );
  found.before.focus();
  return found;
}

/** The name of what has focus after each key. */
async function walk(...keys) {
  const names = [];
  for (const key of keys) {
    await user.press(key);
    names.push((await axFocus()).name);
  }
  return names.join(', ');
}

describe('the keys of a toolbar', () => {
  it('Tab enters at the first control that is enabled and later at the last used, and leaves in one step', async () => {
    await show(button('Off', 'disabled') + TOOLS);
    expect(await walk('Tab', 'ArrowRight', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal(
      'Cut, Bold, After, Bold, Before',
    );
  });

  it('Left, Right, Home and End move, round its ends and past disabled controls', async () => {
    await show();
    expect(await walk('Tab', 'ArrowLeft', 'ArrowRight', 'End', 'ArrowLeft', 'Home', 'ArrowDown')).to.equal(
      'Cut, Link, Cut, Link, Bold, Cut, Cut',
    );
  });

  it('are Up and Down in a vertical one, and are mirrored in right-to-left text', async () => {
    await show(TOOLS, 'orientation="vertical"');
    expect(await walk('Tab', 'ArrowDown', 'ArrowRight', 'ArrowUp')).to.equal('Cut, Bold, Bold, Cut');
    await show(TOOLS, 'dir="rtl" style="width:780px"');
    expect(await walk('Tab', 'ArrowLeft', 'ArrowRight')).to.equal('Cut, Bold, Cut');
  });

  it('stop at each thumb of a range and each field of a vector, and leave the other arrows to them', async () => {
    const { range, vector } =
      await show(`${button('Cut')}<ui-range id="range" aria-label="Band" value="20 60" style="width:150px"></ui-range>
      <ui-vector id="vector" aria-label="Size" value="1 2 3" step="1" style="width:240px"></ui-vector>${button('Go')}`);
    const stops = (await walk('Tab', ...Array(6).fill('ArrowRight'))).split(', ');
    expect(stops.join()).to.match(/^Cut,Band \w+,Band \w+,(Size )?X,(Size )?Y,(Size )?Z,Go$/);
    expect(stops[1]).not.to.equal(stops[2]);
    expect((await walk(...Array(6).fill('ArrowLeft'))).split(', ')).to.eql(stops.slice(0, -1).reverse());
    await user.press('ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowUp');
    expect([[...range.value], [...vector.value]]).to.eql([
      [20, 61],
      [1, 3, 3],
    ]);
  });

  it('Tab leaves a control of several parts in one step', async () => {
    for (const tag of ['ui-range', 'ui-vector', 'ui-color']) {
      await show(`<${tag} aria-label="Value" style="width:240px"></${tag}>${button('Go')}`);
      expect(await walk('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab'), tag).to.match(/, After, .*, Before$/);
    }
  });

  it('open a menu button and the overflow with Down, and come back on Escape', async () => {
    await show(
      `${button('Add')}<ui-menu for="Add"><ui-menu-item>Cube</ui-menu-item></ui-menu>${TOOLS}`,
      'style="width:110px"',
    );
    expect(await walk('Tab', 'ArrowDown', 'Escape', 'End', 'ArrowDown', 'End', 'Escape')).to.equal(
      'Add, Cube, Add, More, Cut, Link, More',
    );
  });
});

describe('the roles and states of a toolbar', () => {
  it('are a name and an orientation, around controls that keep their own', async () => {
    const { bar } = await show();
    const [toolbar] = await axNodes('toolbar');
    expect([toolbar.name, toolbar.orientation]).to.eql(['Tools', 'horizontal']);
    expect(
      toolbar.children.map(({ role, disabled, pressed, orientation }) => [
        role,
        disabled ?? pressed ?? orientation,
      ]),
    ).to.eql([
      ['button', undefined],
      ['button', true],
      ['separator', 'vertical'],
      ['button', 'true'],
      ['button', undefined],
    ]);
    bar.orientation = 'vertical';
    await untilAtRest();
    const [upright] = await axNodes('toolbar');
    expect([upright.orientation, upright.children[2].orientation]).to.eql(['vertical', 'horizontal']);
  });

  it('take a name from `aria-labelledby`, and say whether the overflow is open', async () => {
    await show(TOOLS, 'aria-labelledby="before" style="width:90px"');
    expect((await axNodes('toolbar'))[0].name).to.equal('Before');
    await user.press('Tab', 'End');
    expect(await axFocus()).to.include({ role: 'button', name: 'More', expanded: false });
    await user.press('Enter');
    const more = (await axNodes('button')).find(({ name }) => name === 'More');
    expect([more.expanded, (await axFocus()).parent.role]).to.eql([true, 'group']);
  });
});
