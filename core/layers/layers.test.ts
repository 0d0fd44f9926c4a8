import { expect } from 'chai';
import { isChromium, openPage, user } from '../../test/support/driver.js';
import { at, mount, recordEvents } from '../../test/support/fixture.js';
import { BLANK, compose, menu, openAmong, popup, select, sendKey } from '../../test/support/layers.js';
import { plugInPad } from '../../test/support/navigation.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';

const focusedId = () => document.activeElement.id;

async function click(...elements) {
  for (const element of elements) {
    await user.click(at(element));
    await untilAtRest();
  }
}

/** What is open, and what has focus, after each of `count` repeats of `act`. */
async function unwind(layers, count, act) {
  const states = [];
  for (let step = 0; step < count; step++) {
    await act();
    await untilAtRest();
    states.push(`${openAmong(...layers)} > ${focusedId()}`);
  }
  return states;
}

const DISMISSALS = { Escape: () => user.press('Escape'), 'a click outside': () => user.click(BLANK) };

describe('the stack of layers', () => {
  for (const [name, dismiss] of Object.entries(DISMISSALS)) {
    it(`closes a list, a pop-up and a dialog in turn on ${name}`, async () => {
      const { start, dialog, more, moreButton, kind } = await mount(
        `<button id="start" onclick="this.nextSibling.showModal()">Open</button><ui-dialog id="dialog" closedby="any">${popup('more', select('kind'))}</ui-dialog>`,
      );
      await click(start, moreButton, kind);
      expect(await unwind([dialog, more, kind], 3, dismiss)).to.eql([
        'dialog more > kind',
        'dialog > moreButton',
        ' > start',
      ]);
    });

    it(`leaves the page's own dialog open as ${name} closes a list or a menu in it`, async () => {
      const { dialog, kind, file, files } = await mount(
        `<dialog id="dialog" closedby="any">${select('kind')}<button id="file">File</button>${menu('files', 'file')}</dialog>`,
      );
      dialog.showModal();
      const cancels = recordEvents(dialog, ['cancel']);
      for (const opener of [kind, file]) {
        await click(opener);
        expect(await unwind([dialog, kind, files], 1, dismiss)).to.eql([`dialog > ${opener.id}`]);
      }
      expect(cancels).to.eql([]);
      await dismiss();
      await eventually(() => expect(dialog.open).to.equal(name !== 'Escape' && !('closedBy' in dialog)));
    });

    it(`lets ${name} close the page's own popover first, where that is on top`, async () => {
      const { more, moreButton, ask, note } = await mount(
        `${popup('more', '<button id="ask" popovertarget="note">Why</button>')}<div id="note" popover>Because</div>`,
      );
      await click(moreButton, ask);
      const states = await unwind([more, note], 2, dismiss);
      expect([states[0].split(' >')[0], states[1]]).to.eql(['more', ' > moreButton']);
    });
  }

  it('keeps a pop-up under a modal dialog that was opened from it', async () => {
    for (const tag of ['dialog', 'ui-dialog']) {
      const { more, moreButton, ask, dialog } = await mount(
        `${popup('more', '<button id="ask">Delete</button>')}<${tag} id="dialog"><button id="yes">Yes</button></${tag}>`,
      );
      ask.onclick = () => dialog.showModal();
      await click(moreButton, ask);
      expect(await unwind([more, dialog], 2, DISMISSALS.Escape)).to.eql(['more > ask', ' > moreButton']);
    }
  });

  it("closes a list on Escape, and leaves the page's own popover around it", async () => {
    const { note, kind } = await mount(`<div id="note" popover>${select('kind')}</div>`);
    note.showPopover();
    await untilAtRest();
    await click(kind);
    expect((await unwind([note, kind], 2, DISMISSALS.Escape))[0]).to.equal('note > kind');
    expect(openAmong(note)).to.equal('');
  });

  it('works in a window of its own, and forgets what was open there once that closes', async function () {
    // The other drivers cannot reach a window that a page opens.
    if (!isChromium) this.skip();
    const page = await openPage(`<ui-dock id="dock" style="height:200px"><ui-pane id="main"></ui-pane>
      <ui-pane id="away">${popup('more', select('kind'))}</ui-pane></ui-dock>`);
    await page.evaluate(`window.all = [more, kind, moreButton]; window.view = dock.popOutPane('away')`);
    const other = await page.popup();
    const open = () => page.evaluate('await all[0].show(all[2]); all[1].showPicker()');
    const state = () => page.evaluate('return [all[0].open, all[1].open]');
    await open();
    await other.press('Escape');
    expect(await state()).to.eql([true, false]);
    await other.press('Escape');
    expect(await page.evaluate('return view.document.activeElement.id')).to.equal('moreButton');
    for (const act of [() => page.click({ x: 300, y: 400 }), () => page.evaluate('view.close()')]) {
      await open();
      await act();
      await eventually(async () => expect(await state()).to.eql([false, false]));
    }
  }).timeout(60_000);

  it('closes one of two dialogs that were opened together', async () => {
    const { lower, upper } = await mount(
      '<ui-dialog id="lower">A</ui-dialog><ui-dialog id="upper">B</ui-dialog>',
    );
    lower.showModal();
    upper.showModal();
    await user.press('Escape');
    expect(openAmong(lower, upper)).to.equal('lower');
  });

  it('closes a menu with its submenu on a click outside, and lets that click act', async () => {
    const { file, files, recent, sub, other } = await mount(
      `<button id="file">File</button><input id="other" type="checkbox" style="margin-left:500px"><ui-menu id="files" for="file">
      <ui-menu-item id="recent">Recent<ui-menu id="sub"><ui-menu-item>One</ui-menu-item></ui-menu></ui-menu-item></ui-menu>`,
    );
    await click(file, recent);
    expect(await unwind([files, sub], 1, DISMISSALS['a click outside'])).to.eql([' > file']);
    await click(file, recent, other);
    expect([openAmong(files, sub), other.checked, focusedId()]).to.eql(['', true, 'other']);
  });

  it('closes a pop-up on Escape wherever focus is, on a click in an iframe, and by `close()`', async () => {
    const { more, moreButton, frame } = await mount(
      `${popup('more', 'Text')}<iframe id="frame" title="F" style="margin-left:300px"></iframe>`,
    );
    for (const act of [
      () => (document.activeElement.blur(), user.press('Escape')),
      () => more.close(),
      () => click(frame),
    ]) {
      await click(moreButton);
      expect(more.open).to.equal(true);
      await act();
      await eventually(() => expect(more.open).to.equal(false));
    }
  });

  it('closes a dialog that is not modal only as its `closedby` says', async () => {
    const { plain, light } = await mount(
      '<ui-dialog id="light" closedby="any">A</ui-dialog><ui-dialog id="plain">B</ui-dialog>',
    );
    plain.show();
    for (const dismiss of Object.values(DISMISSALS)) {
      light.show();
      await dismiss();
      expect(openAmong(plain, light)).to.equal('plain');
    }
  });

  it("gives Escape and a gamepad's Cancel to a pop-up before the navigation menu around it", async () => {
    const { field, list } = await mount(`<ui-nav-menu><button id="top">Top</button></ui-nav-menu>
      <ui-nav-menu reachable-from="top"><input id="field"><ui-popup id="list" keep-focus role="listbox">A</ui-popup></ui-nav-menu>`);
    const pad = plugInPad();
    try {
      for (const cancel of [DISMISSALS.Escape, pad.tap('B')]) {
        field.focus();
        await list.show(field);
        await cancel();
        expect([list.open, focusedId()]).to.eql([false, 'field']);
        await cancel();
        expect(focusedId()).to.equal('top');
      }
    } finally {
      pad.unplug();
    }
  });
});

describe('focus, when a layer closes,', () => {
  const ROW = `<div><button id="before">A</button><span id="row"><button id="opener">B</button></span><button id="after">C</button></div>
    ${menu('files', 'opener')}<ui-dialog id="dialog"><button>OK</button></ui-dialog>`;

  for (const [fate, change] of Object.entries({
    removed: ({ row }) => row.remove(),
    hidden: ({ row }) => (row.hidden = true),
    disabled: ({ opener }) => (opener.disabled = true),
  })) {
    it(`goes to the next control if the opener has been ${fate}, before or after`, async () => {
      for (const isBefore of [true, false]) {
        const found = await mount(ROW);
        found.opener.focus();
        found.dialog.showModal();
        if (isBefore) change(found);
        else found.dialog.addEventListener('close', () => change(found));
        await user.press('Escape');
        await eventually(() => expect(focusedId()).to.equal('after'));
      }
    });
  }

  it('goes to the control before, when a command removes the last row', async () => {
    const { opener, files, row, after } = await mount(ROW);
    after.remove();
    files.addEventListener('ui-select', () => row.remove());
    opener.focus();
    await user.press('Enter', 'Enter');
    await eventually(() => expect(focusedId()).to.equal('before'));
  });

  it('passes over a pop-up that has closed meanwhile, and survives the removal of the dialog', async () => {
    const { more, moreButton, ask, dialog } = await mount(
      `<input>${popup('more', '<button id="ask">Delete</button>')}<ui-dialog id="dialog"><button>Yes</button></ui-dialog>`,
    );
    ask.onclick = () => (dialog.showModal(), more.close());
    await click(moreButton, ask);
    dialog.remove();
    expect(focusedId()).to.equal('moreButton');
  });
});

describe('an input method that is composing', () => {
  const FIELD = '<input id="field">';
  for (const [name, [markup, open]] of Object.entries({
    'a pop-up': [`<ui-popup id="layer">${FIELD}</ui-popup>`, (layer) => layer.show()],
    'a menu': [
      `<ui-menu id="layer" popover="manual">${FIELD}</ui-menu>`,
      (layer) => layer.show({ x: 9, y: 9 }),
    ],
    'a dialog': [`<ui-dialog id="layer">${FIELD}</ui-dialog>`, (layer) => layer.showModal()],
  })) {
    it(`keeps Escape in ${name}`, async () => {
      const { layer, field } = await mount(markup);
      await open(layer);
      field.focus();
      await compose('ni');
      await user.press('Escape');
      await untilAtRest();
      expect([layer.open, focusedId()]).to.eql([true, 'field']);
      await user.type('你');
      await user.press('Escape');
      await eventually(() => expect(layer.open).to.equal(false));
    });
  }

  it('keeps its keys in a toolbar, a navigation menu and a router', async () => {
    const { tool, field, router } = await mount(`<ui-toolbar><input id="tool"><button>B</button></ui-toolbar>
      <ui-router id="router"><ui-route name="a"></ui-route><ui-route name="b"><ui-nav-menu><button id="top">Top</button></ui-nav-menu>
      <ui-nav-menu reachable-from="top">${FIELD}</ui-nav-menu></ui-route></ui-router>`);
    router.open('b');
    // Safari marks the key that ends a composition only by its code.
    for (const mark of [{ isComposing: true }, { keyCode: 229 }]) {
      for (const [control, key] of [
        [tool, 'ArrowRight'],
        [field, 'Escape'],
      ]) {
        control.focus();
        expect([sendKey({ key, code: key, ...mark }), focusedId(), router.route]).to.eql([
          false,
          control.id,
          'b',
        ]);
      }
    }
  });
});

describe('a list or menu whose anchor is scrolled out of the window', () => {
  it('closes, and leaves the page where it is', async () => {
    const { kind, list, file } = await mount(`${select('kind')}<button id="file">File</button>
      <ui-menu id="list" for="file"><ui-menu-item>One</ui-menu-item></ui-menu><div style="height:3000px"></div>`);
    for (const [opener, layer] of [
      [kind, kind],
      [file, list],
    ]) {
      scrollTo(0, 0);
      await click(opener);
      expect(layer.open).to.equal(true);
      scrollTo(0, 900);
      await eventually(() => expect([layer.open, scrollY]).to.eql([false, 900]));
    }
  });
});

describe('an Escape that is held down', () => {
  it('closes one layer', async () => {
    const { dialog, more, moreButton, kind } = await mount(
      `<ui-dialog id="dialog">${popup('more', select('kind'))}</ui-dialog>`,
    );
    dialog.showModal();
    await untilAtRest();
    await click(moreButton, kind);
    for (let i = 0; i < 4; i++) await user.call('keyboard', 'down', 'Escape');
    await user.call('keyboard', 'up', 'Escape');
    expect(openAmong(dialog, more, kind)).to.equal('dialog more');
    await user.press('Escape');
    expect(openAmong(dialog, more, kind)).to.equal('dialog');
  });
});

describe('a pop-up that the app', () => {
  it('hides on blur lets focus go on', async () => {
    const { field, hints } = await mount(
      '<input id="field"><ui-popup id="hints" keep-focus>Oslo</ui-popup><input id="after">',
    );
    Object.assign(field, { onfocus: () => hints.show(field), onblur: () => hints.hide() });
    await user.click(at(field));
    expect(hints.open).to.equal(true);
    await user.press('Tab');
    expect([hints.open, focusedId()]).to.eql([false, 'after']);
  });

  it('keeps from opening takes no Escape', async () => {
    const { dialog, refused } = await mount(
      '<ui-dialog id="dialog"><button>More</button><ui-popup id="refused">Text</ui-popup></ui-dialog>',
    );
    refused.addEventListener('beforetoggle', (event) => event.preventDefault());
    dialog.showModal();
    await refused.show();
    expect(refused.open).to.equal(false);
    await user.press('Escape');
    await eventually(() => expect(dialog.open).to.equal(false));
  });
});

describe('the second click of a double click', () => {
  const BOX = 'style="position:fixed;left:20px;top:20px;width:200px;height:30px;margin:0"';
  const SPOT = { x: 60, y: 35 };
  const SLIDER = `<ui-slider id="slider" aria-label="Gain" ${BOX}></ui-slider>`;

  it('changes nothing on the route that the first has opened, and the next click does', async () => {
    const { router, slider } = await mount(`<ui-router id="router" style="height:80px">
      <ui-route name="a"><button route-open="b" ${BOX}>Go</button></ui-route><ui-route name="b">${SLIDER}</ui-route></ui-router>`);
    const log = recordEvents(slider, ['input', 'click', 'dblclick']);
    await user.doubleClick(SPOT);
    await untilAtRest();
    expect([router.route, log]).to.eql(['b', []]);
    await user.click(SPOT);
    expect(slider.value).to.be.below(40);
  });

  it('reaches a control that is still there', async () => {
    const { next, router } =
      await mount(`<button id="next" ${BOX}>Next</button><ui-router id="router" style="margin-top:80px">
      <ui-route name="a">A</ui-route><ui-route name="b">B</ui-route><ui-route name="c">C</ui-route></ui-router>`);
    const routes = ['b', 'c'];
    next.addEventListener('click', () => router.open(routes.shift()));
    await user.doubleClick(SPOT);
    expect(router.route).to.equal('c');
  });

  it('does not close the dialog that the first has opened', async () => {
    const { dialog } = await mount(
      `<button ${BOX} onclick="this.nextSibling.showModal()">Open</button><ui-dialog id="dialog" closedby="any">Text</ui-dialog>`,
    );
    await user.doubleClick(SPOT);
    await untilAtRest();
    expect(dialog.open).to.equal(true);
  });

  it('does not reach what was under a dialog or a menu', async () => {
    const { slider, dialog, list } =
      await mount(`${SLIDER}<ui-menu id="list" popover><ui-menu-item>One</ui-menu-item></ui-menu>
      <ui-dialog id="dialog" closedby="any">Text</ui-dialog>`);
    const log = recordEvents(slider, ['input', 'click', 'dblclick']);
    for (const open of [() => dialog.showModal(), () => list.show({ x: 30, y: 18 })]) {
      open();
      await untilAtRest();
      await user.doubleClick(SPOT);
      await untilAtRest();
      expect([openAmong(dialog, list), log]).to.eql(['', []]);
    }
  });
});
