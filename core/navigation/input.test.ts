import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { at, mount, recordEvents } from '../../test/support/fixture.js';
import { sendKey } from '../../test/support/layers.js';
import { buttons, trail } from '../../test/support/navigation.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';

describe('a navigation menu', () => {
  it('finds its letters by position on a layout that has none, and leaves typing alone', async () => {
    const { a, field } = await mount(`<ui-nav-menu scope>${buttons('a b')}<input id="field"></ui-nav-menu>`);
    const press = (key, code, more) => () => sendKey({ key, code, ...more });
    a.focus();
    expect(
      await trail(
        press('у', 'KeyE'),
        press('й', 'KeyQ'),
        press('€', 'KeyE', { modifierAltGraph: true }),
        // Dvorak has its E on the key of D.
        press('.', 'KeyE'),
        press('e', 'KeyD'),
        () => field.focus(),
        press('й', 'KeyQ'),
        press('Dead', 'KeyQ'),
      ),
    ).to.equal('b a a a b field field field');
  });

  it('goes on from the last item after a click on its backdrop', async () => {
    const { screen, main, c, d } = await mount(`<style>.sub:not([data-nav-active]) { display: none }</style>
      <div id="screen" style="padding:40px"><ui-nav-menu id="main" style="padding:20px">${buttons('a b')}</ui-nav-menu>
      <ui-nav-menu class="sub" reachable-from="b">${buttons('c d')}</ui-nav-menu></div>`);
    const clicks = recordEvents(d, ['click']);
    await user.click(at(main.lastChild));
    for (const backdrop of [at(screen, 0, 0, 9, 9), at(c.parentNode, 0.9)]) {
      c.focus();
      await user.click(backdrop);
      await eventually(() => expect(document.activeElement).to.equal(c));
      expect(await trail('ArrowRight', 'Enter')).to.equal('d d');
    }
    expect([await trail('Escape'), clicks.length]).to.eql(['b', 2]);
  });

  it('lets go after a click on a page that scrolls, or on other content', async () => {
    const { a, page, view } =
      await mount(`<div id="page" style="height:2000px"><ui-nav-menu>${buttons('a b')}</ui-nav-menu>
      <canvas id="view"></canvas></div>`);
    for (const point of [at(page, 0.9, 0.2), at(view)]) {
      a.focus();
      await user.click(point);
      await untilAtRest();
      expect(await trail('ArrowRight')).to.equal('-');
    }
  });
});
