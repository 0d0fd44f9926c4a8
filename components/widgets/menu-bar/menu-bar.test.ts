import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf } from '../../../test/support/fixture.js';
import { trail } from '../../../test/support/navigation.js';
import { RED } from '../../../test/support/picture.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';

const item = (id, inner = '') =>
  `<ui-menu-item id="${id}">${id}${inner && `<ui-menu>${inner}</ui-menu>`}</ui-menu-item>`;

async function show() {
  const found =
    await mount(`<input id="before"><ui-menu-bar id="bar" label="Main" style="width:400px;--ui-accent:red">
    ${item('file', item('fresh') + item('recent', item('harbour')))}<ui-menu-item id="off" disabled>Off</ui-menu-item>
    ${item('edit', item('cut') + item('paste'))}${item('view', item('zoom'))}${item('help')}</ui-menu-bar><input id="after">`);
  const chosen = [];
  found.bar.addEventListener('ui-select', ({ value }) =>
    chosen.push(`${value} ${document.activeElement.id}`),
  );
  const open = () =>
    [...found.bar.querySelectorAll(':popover-open')].map(({ parentNode }) => parentNode.id).join();
  return { ...found, chosen, open };
}

describe('a menu bar', () => {
  it('is one tab stop, with the keys of an ARIA menu bar', async () => {
    const { before, chosen, open } = await show();
    expect([await user.countByRole('menubar', { name: 'Main' }), await user.countByRole('menuitem')]).to.eql([
      1, 5,
    ]);
    before.focus();
    expect(await trail('Tab', 'ArrowRight', 'End', 'ArrowRight', 'v', 'Tab', 'Shift+Tab', 'Home')).to.equal(
      'file off help file view after view file',
    );
    expect(await trail('ArrowUp', 'ArrowRight', 'ArrowLeft', 'ArrowRight', 'ArrowRight')).to.equal(
      'recent harbour recent harbour cut',
    );
    expect(open()).to.equal('edit');
    expect(await trail('ArrowLeft', 'Escape', 'Enter', 'Enter')).to.equal('fresh file fresh file');
    expect(await trail('ArrowDown', 'Tab')).to.equal('fresh after');
    expect([chosen, open()]).to.eql([['fresh file'], '']);
  });

  it('opens below a click, follows the pointer, and gives focus back before it tells of a choice', async () => {
    const { before, file, edit, paste, help, chosen, open } = await show();
    await user.move(at(edit));
    expect(open()).to.equal('');
    await user.click(at(before));
    await user.click(at(file));
    await user.move(at(edit), 2);
    expect((await pictureOf(edit)).tinted(RED).count).to.be.above(500);
    expect([open(), at(paste.parentNode, 0, 0).y > at(edit, 0, 1).y]).to.eql(['edit', true]);
    await user.click(at(paste));
    await user.click(at(help));
    expect(chosen).to.eql(['paste before', 'help before']);
    await user.click(at(file, 0.2));
    await untilAtRest();
    expect(open()).to.equal('file');
    await user.click(at(file, 0.8));
    await untilAtRest();
    expect(open()).to.equal('');
  });

  it('moves what does not fit into a menu, and takes it back', async () => {
    const { bar, file, view, zoom, chosen } = await show();
    bar.style.width = '170px';
    await eventually(() => expect(view.checkVisibility()).to.equal(false));
    file.focus();
    expect(await trail('End', 'Enter', 'ArrowDown', 'ArrowUp', 'ArrowRight')).to.equal(
      'bar view help view zoom',
    );
    expect((await pictureOf(view)).ink()).to.be.above(30);
    expect(at(zoom, 0).x).to.be.above(at(view, 1).x);
    await user.press('Enter');
    expect([chosen, view.checkVisibility()]).to.eql([['zoom bar'], false]);
    bar.style.width = '400px';
    await untilAtRest();
    expect([at(view).y, (await pictureOf(view)).ink() > 20]).to.eql([at(file).y, true]);
  });
});
