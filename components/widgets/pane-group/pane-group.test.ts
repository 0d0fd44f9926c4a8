import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf } from '../../../test/support/fixture.js';
import { RED } from '../../../test/support/picture.js';
import { untilAtRest } from '../../../test/support/rest.js';
import 'axe-core/axe.min.js';

async function show(width = 400) {
  const all =
    await mount(`<ui-pane-group id="group" label="Tools" style="width:${width}px;--ui-accent:red;--ui-focus-ring:blue">
    <ui-pane id="a" label="First">Text</ui-pane><ui-pane id="b" label="&lt;i>Second" closable selected><ui-slider id="slider" label="Gain"></ui-slider></ui-pane>
    <ui-pane id="off" label="Off" disabled></ui-pane><ui-pane id="c" label="Third" closable>More</ui-pane></ui-pane-group>`);
  const bar = all.group.shadowRoot.querySelector('ui-tab-bar');
  return {
    ...all,
    bar,
    shown: () =>
      [...all.group.children]
        .filter((pane) => pane.checkVisibility())
        .map(({ id }) => id)
        .join(),
  };
}

describe('a pane group', () => {
  it('follows the tabs pattern', async () => {
    const { group, bar, a, slider, shown } = await show();
    expect(
      (await window.axe.run(group, { rules: { 'color-contrast': { enabled: false } } })).violations.map(
        ({ id }) => id,
      ),
    ).to.eql([]);
    expect(await user.countByRole('tab', { name: '<i>Second', selected: true })).to.equal(1);
    expect(await user.countByRole('tabpanel')).to.equal(1);
    expect((await pictureOf(slider)).tinted(RED).count).to.be.above(1000);
    await user.click(at(bar.tabs[1], 0.3));
    const seen = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'End', 'Home']) {
      await user.press(key);
      seen.push(shown());
    }
    await untilAtRest();
    await user.press('Tab');
    expect([seen.join(' '), document.activeElement]).to.eql(['c a c a', a]);
    expect((await pictureOf(group)).find(RED).height).to.be.within(1, 2);
  });

  it('names the pane that each tab controls, as panes are closed and reordered', async function () {
    if (!('ariaControlsElements' in Element.prototype)) this.skip();
    const { group, bar, b, c } = await show();
    const controlled = () => bar.tabs.map((tab) => tab.ariaControlsElements.map(({ id }) => id)).join(' ');
    expect(controlled()).to.equal('a b off c');
    b.close();
    group.prepend(c);
    await untilAtRest();
    expect(controlled()).to.equal('c a off');
  });

  it('closes by the mark and by Delete, unless that is prevented, and keeps the element', async () => {
    const { group, bar, b, c, shown } = await show();
    c.addEventListener('ui-pane-close', (event) => event.preventDefault());
    await user.click(at(bar.tabs[1], 1, 0.5, -10));
    await user.press('Delete');
    expect([shown(), b.closed, b.parentNode, c.closed]).to.eql(['c', true, group, false]);
    b.show();
    expect([shown(), b.active, bar.tabs.length]).to.eql(['b', true, 4]);
  });

  it('lists tabs that do not fit in a menu, and scrolls to the chosen one', async () => {
    await show();
    expect(await user.countByRole('button')).to.equal(0);
    const { bar, shown } = await show(170);
    await user.click(at(bar.shadowRoot.querySelector('.more')));
    await user.press('t', 'Enter');
    await untilAtRest();
    expect([shown(), bar.tabs[3].getBoundingClientRect().right < 145]).to.eql(['c', true]);
  });
});
