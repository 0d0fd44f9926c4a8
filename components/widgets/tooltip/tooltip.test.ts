import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf } from '../../../test/support/fixture.js';
import { eventually, sleep } from '../../../test/support/rest.js';

describe('a tooltip', () => {
  const show = (top) =>
    mount(
      `<button id="target" aria-describedby="mine" style="margin:${top}px 200px">Save</button><ui-tooltip id="tip" for="target" delay="20">Writes the file</ui-tooltip>`,
    );

  it('shows on hover, stays under the pointer, and goes when it leaves', async () => {
    const { target, tip } = await show(200);
    await user.move(at(target));
    await eventually(() => expect(tip.open).to.equal(true));
    expect((await pictureOf(tip)).ink()).to.be.above(100);
    expect(tip.getBoundingClientRect().bottom).to.be.below(200);
    await user.move(at(tip));
    await sleep(300);
    expect(tip.open).to.equal(true);
    await user.move({ x: 700, y: 500 });
    await eventually(() => expect(tip.open).to.equal(false));
  });

  it('shows on keyboard focus, flips at the edge, and goes on Escape', async () => {
    const { target, tip } = await show(0);
    await user.press('Shift');
    target.focus();
    await eventually(() => expect(tip.getBoundingClientRect().top).to.be.above(20));
    await user.press('Escape');
    expect([tip.open, document.activeElement]).to.eql([false, target]);
  });

  it('describes its target, even one that comes later, for as long as it is there', async () => {
    const { target, tip } = await show(0);
    expect(target.getAttribute('aria-describedby')).to.equal('mine tip');
    const later = Object.assign(document.createElement('button'), { id: 'target' });
    target.replaceWith(later);
    await eventually(() => expect(later.getAttribute('aria-describedby')).to.equal('tip'));
    tip.remove();
    expect([target, later].map((each) => each.getAttribute('aria-describedby'))).to.eql(['mine', null]);
  });

  it('still shows if the pointer is only then reported to have left it, from its last showing', async () => {
    const { target, tip } = await mount(
      '<button id="target">Go</button><ui-tooltip id="tip" for="target" delay="20">Starts</ui-tooltip>',
    );
    target.dispatchEvent(new PointerEvent('pointerenter'));
    tip.dispatchEvent(new PointerEvent('pointerleave'));
    await eventually(() => expect(tip.open).to.equal(true));
  });
});
