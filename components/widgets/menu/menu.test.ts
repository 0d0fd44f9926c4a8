import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf, recordEvents } from '../../../test/support/fixture.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';

async function show(attributes = 'for="button"', style = '') {
  const elements =
    await mount(`<div style="${style}"><ui-button id="button" popovertarget="menu">File</ui-button><input id="after">
    <ui-menu id="menu" ${attributes}>
      <ui-menu-item id="first" value="new" shortcut="Ctrl+N">New</ui-menu-item><ui-menu-item id="off" disabled>Save</ui-menu-item>
      <ui-menu-item id="recent">Recent<ui-menu id="sub"><ui-menu-item id="one">One</ui-menu-item><ui-menu-item id="two">Two</ui-menu-item></ui-menu></ui-menu-item>
      <ui-menu-item id="wrap" type="checkbox">Wrap</ui-menu-item><ui-separator></ui-separator>
      <ui-menu-item id="light" type="radio" checked>Light</ui-menu-item><ui-menu-item id="dark" type="radio">Dark</ui-menu-item>
    </ui-menu></div>`);
  const log = [];
  elements.menu.addEventListener('ui-select', ({ value }) => log.push(value));
  return { ...elements, log };
}

async function focusAfter(...keys) {
  const ids = [];
  for (const key of keys) {
    await user.press(key);
    ids.push(document.activeElement.id);
  }
  return ids.join(' ');
}

describe('a menu', () => {
  it('follows the keys of the menu button pattern', async () => {
    const { button, menu, log } = await show();
    button.focus();
    expect(
      await focusAfter(
        'Enter',
        'ArrowDown',
        'ArrowDown',
        'ArrowRight',
        'ArrowUp',
        'ArrowLeft',
        'End',
        'ArrowDown',
        'w',
      ),
    ).to.equal('first off recent one two recent dark first wrap');
    expect(await user.countByRole('button', { name: 'File', expanded: true })).to.equal(1);
    expect(await user.countByRole('menu', { name: 'File' })).to.equal(1);
    expect(await focusAfter('ArrowUp', 'Enter', 'Escape', 'Escape', 'ArrowUp', 'Tab')).to.equal(
      'recent one recent button dark after',
    );
    expect([menu.open, log, button.ariaExpanded]).to.eql([false, [], 'false']);
  });

  it('opens a submenu under the pointer, and closes all on a choice', async () => {
    const { button, menu, sub, recent, two, off, log } = await show();
    const clicks = recordEvents(two, ['click']);
    await user.click(at(button));
    await user.click(at(off));
    await user.move(at(recent));
    await eventually(() => expect(sub.open).to.equal(true));
    expect((await pictureOf(two)).ink()).to.be.above(40);
    expect(await user.countByRole('menuitem', { name: 'Recent', exact: true, expanded: true })).to.equal(1);
    await user.click(at(two));
    expect([menu.open, sub.open, log, clicks.length, document.activeElement]).to.eql([
      false,
      false,
      ['Two'],
      1,
      button,
    ]);
  });

  it('closes on a second click of its button, and on a click outside', async () => {
    const { button, menu } = await show();
    const states = [];
    for (const point of [at(button), at(button), at(button), { x: 700, y: 500 }]) {
      await user.click(point);
      states.push(menu.open);
    }
    expect(states).to.eql([true, false, true, false]);
  });

  it('checks items, in the page and by touch', async () => {
    const { wrap, light, dark, log } = await show('');
    const before = await pictureOf(wrap);
    await user.swipe(at(wrap));
    await user.click(at(dark));
    expect([wrap.checked, light.checked, dark.checked, log]).to.eql([true, false, true, ['Wrap', 'Dark']]);
    expect(await user.countByRole('menuitemradio', { name: 'Dark', checked: true })).to.equal(1);
    expect((await pictureOf(wrap)).differences(before, 100).left).to.be.below(20);
  });

  it('flips in a corner, and mirrors its keys in right-to-left text', async () => {
    const { button, after, menu, sub } = await show(
      'for="button"',
      'direction:rtl;position:fixed;bottom:0;left:0',
    );
    after.remove();
    button.focus();
    expect(await focusAfter('Space', 'r', 'ArrowLeft')).to.equal('first recent one');
    await untilAtRest();
    const [main, side] = [menu, sub].map((each) => each.getBoundingClientRect());
    expect([main.bottom <= button.getBoundingClientRect().top, side.left >= main.right - 5]).to.eql([
      true,
      true,
    ]);
  });

  it('opens once on a long press, with or without a `contextmenu` event', async () => {
    const { button, menu } = await show('for="button" trigger="contextmenu"');
    const point = at(button);
    const log = recordEvents(button, ['contextmenu', 'click']);
    async function hold(seconds, meanwhile = () => {}) {
      // Touches carry their own times, so the browser has had no time for a long press of its own.
      const start = Date.now() / 1000 - seconds;
      await touch('touchStart', start, point);
      await meanwhile(start);
      await touch('touchEnd', start + seconds);
      await untilAtRest();
      const outcome = [menu.open, ...log.splice(0)];
      menu.close();
      return outcome;
    }
    const touch = (type, timestamp, ...touchPoints) =>
      user.call('send', 'Input.dispatchTouchEvent', { type, timestamp, touchPoints });
    function native() {
      button.dispatchEvent(new PointerEvent('contextmenu', { pointerType: 'touch', cancelable: true }));
      // A real long press is not also a tap.
      addEventListener('touchend', (event) => event.preventDefault(), { once: true, passive: false });
    }
    expect(await hold(0.6)).to.eql([true, 'contextmenu']);
    expect(await hold(0.6, native)).to.eql([true, 'contextmenu']);
    expect(await hold(0.6, (start) => touch('touchMove', start + 0.1, { ...point, y: point.y + 40 }))).to.eql(
      [false],
    );
    expect(await hold(0.1)).to.not.include(true);
  });

  it('opens at the pointer as a context menu', async () => {
    const { button, menu } = await show('for="button" trigger="contextmenu"');
    const point = at(button);
    await user.click(point, { button: 'right' });
    await eventually(() => expect(menu.getBoundingClientRect().top).to.be.closeTo(point.y, 2));
    expect(menu.open).to.equal(true);
  });

  it('scrolls when the window is too short for it', async () => {
    const items = Array.from({ length: 40 }, (_, i) => `<ui-menu-item>Item ${i}</ui-menu-item>`).join('');
    const { menu } = await mount(`<ui-menu id="menu" popover>${items}</ui-menu>`);
    menu.show({ x: 50, y: 50 });
    await user.press('End');
    expect((await pictureOf(menu.lastChild)).ink()).to.be.above(40);
    expect(menu.lastChild.getBoundingClientRect().bottom).to.be.below(600);
  });
});
