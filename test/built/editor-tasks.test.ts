import { expect } from 'chai';
import {
  choose,
  field,
  greenArrow,
  LAST_LOG,
  magenta,
  NAMES,
  openEditor,
  reload,
  rowOf,
  SAVED,
  sea,
  typeInto,
} from '../support/editor.js';
import { eventually } from '../support/rest.js';

const childrenOf = (name) =>
  `outliner.items.find(({ label }) => label === '${name}').children.map(({ label }) => label)`;

describe("the scene editor's tasks", function () {
  this.timeout(180_000);

  it('picks, moves and edits one object and several, and undoes each step', async () => {
    const page = await openEditor();
    await page.click(await sea(page));
    await page.expect('inspector.label', 'Sea');

    const tip = await greenArrow(page);
    const above = { x: tip.x, y: tip.y - 30 };
    await page.move(tip);
    await page.drag(tip, above);
    await page.expect(`[${field('position')}.value[1] > 0.3, ${LAST_LOG}]`, [true, 'Move Sea']);
    await page.press('Control+z');
    await page.expect(`${field('position')}.value`, [0, 0.06, 0]);
    // Escape takes a drag back wherever focus is, and no command comes between its start and its end.
    await page.move({ x: tip.x, y: tip.y + 1 });
    await page.down(tip);
    await page.move(above, 2);
    await page.expect(`${field('position')}.value[1] > 0.3`, true);
    await page.evaluate('outliner.focus()');
    await page.press('Delete', 'Escape');
    await page.move({ x: tip.x, y: tip.y - 40 });
    await page.up();
    await page.expect(`[${field('position')}.value, ${LAST_LOG}]`, [[0, 0.06, 0], 'Undo: Move Sea']);
    await page.press('Control+y', 'Control+z');
    await page.expect(`document.querySelector('#log').rows.at(-2).message`, 'Redo: Move Sea');

    await page.press('End', 'Shift+ArrowUp');
    await page.expect(`[inspector.label, ${field('position')}.mixedParts, ${field('color')}.mixed]`, [
      '2 objects',
      [false, true, false],
      true,
    ]);
    await typeInto(page, 'position', '1', 0.45);
    await typeInto(page, 'color', 'magenta');
    await eventually(async () => expect(await magenta(page)).to.be.above(20_000));
    await page.evaluate('outliner.focus()');
    await page.press('End');
    await page.expect(`${field('position')}.value`, [1, 0.06, 0]);

    await page.press('Control+g');
    await page.expect(`${NAMES}.slice(-2)`, ['Beach', 'Group']);
    await page.press('Delete', 'Control+z', 'Control+z', 'Control+z');
    await page.expect(`${NAMES}.slice(-2)`, ['Beach', 'Sea']);
    await eventually(async () => expect(await magenta(page)).to.equal(0));
    await page.press('Control+Shift+z');
    await eventually(async () => expect(await magenta(page)).to.be.above(20_000));
    expect(await page.read(`document.querySelector('#timing').data[0].length`)).to.be.above(5);
    await page.expect(SAVED, 'Saved');
    await page.close();
  });

  it('adds, renames, reparents and deletes objects, and has them after a reload', async () => {
    const page = await openEditor();
    await page.clickOn('#find');
    await page.type('zebra');
    await page.expect('outliner.placeholder', 'Nothing matches');
    await choose(page, 'File', 'New scene');
    await page.expect(`[${NAMES}, outliner.placeholder]`, [[], 'Add an object']);
    await choose(page, 'Add', 'Box', 'Edit', 'Group', 'Add', 'Cone', 'Add', 'Sphere');
    await typeInto(page, 'color', 'magenta');

    // The menu is for the row that it was opened on, of the two that are selected.
    await page.click(await rowOf(page, 'Cone'));
    await page.press('Shift+ArrowDown');
    await page.click(await rowOf(page, 'Sphere'), { button: 'right' });
    await choose(page, 'Rename');
    await page.type('Ball');
    await page.press('Enter');
    await page.expect(NAMES, ['Group', 'Cone', 'Ball']);

    await page.click(await rowOf(page, 'Cone'));
    await page.press('Delete', 'Control+z', 'F2');
    await page.expect('outliner.shadowRoot.activeElement.value', 'Cone');
    await page.press('Escape');

    // Until the rows' elements have followed the undo, that of Ball lies where Cone is.
    await rowOf(page, 'Cone');
    await page.click(await rowOf(page, 'Ball'));
    await typeInto(page, 'position', '0', 0.45);
    await page.drag(await rowOf(page, 'Ball'), await rowOf(page, 'Cone'), await rowOf(page, 'Group'));
    await page.expect(childrenOf('Group'), ['Box', 'Ball']);
    // It stays where it was, to the left of the group.
    await page.expect(`${field('position')}.value.map(Math.sign)`, [-1, 0, 0]);

    // The rows' elements follow the group's opening a moment later.
    await rowOf(page, 'Box');
    await page.click(await rowOf(page, 'Cone'));
    await page.expect('inspector.label', 'Cone');
    for (const elsewhere of [field('roughness'), `document.querySelector('#log')`]) {
      await page.evaluate(`${elsewhere}.focus()`);
      await page.press('Delete', 'Escape', 'Backspace', 'Escape');
    }
    expect(await page.read(NAMES)).to.eql(['Group', 'Cone']);
    await page.evaluate(`document.querySelector('#viewport').focus()`);
    await page.press('Backspace', 'Control+z');
    await page.expect('inspector.label', 'Cone');
    await page.press('Delete');
    await page.expect(`[${NAMES}, ${SAVED}]`, [['Group'], 'Saved']);

    await reload(page);
    await page.expect(`[${NAMES}, ${childrenOf('Group')}]`, [['Group'], ['Box', 'Ball']]);
    await eventually(async () => expect(await magenta(page)).to.be.above(2000));
    await page.close();
  });
});
