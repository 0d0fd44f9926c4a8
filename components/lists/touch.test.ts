import { expect } from 'chai';
import { takeClipboard, user } from '../../test/support/driver.js';
import { at, mount, pictureOf } from '../../test/support/fixture.js';
import { inRow, LIST_STYLE, recordFields, scrollerOf } from '../../test/support/lists.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';

const HOLD = { pause: 450 };
const touch = (...steps) => user.call('touch', [steps]);
const barOf = (list) => list.shadowRoot.querySelector('[aria-label=Selection]');
const tapButton = (list, label) =>
  touch(at([...barOf(list).children].find((each) => each.textContent === label)));

async function show(tag, attributes, count = 5, after = '') {
  const found = await mount(`<${tag} id="list" ${attributes} style="${LIST_STYLE}"></${tag}>${after}`);
  const rows = Array.from({ length: count }, (_, id) => ({ id, label: `Row ${id}` }));
  Object.assign(
    found.list,
    tag === 'ui-tree'
      ? { items: rows }
      : { rows, columns: [{ key: 'label', label: 'Name', editor: 'text' }] },
  );
  await untilAtRest();
  return { ...found, row: (index) => inRow(found.list, index + Number(tag === 'ui-table')) };
}

describe('a long press', () => {
  it('keeps its row clear of the bar, and taps on check boxes then only select', async () => {
    const { list, row } = await show('ui-table', 'multiple', 40);
    list.columns = [{ key: 'done', label: 'Done', editor: 'checkbox' }];
    await untilAtRest();
    const edits = recordFields(list, { 'ui-edit': [] });
    await touch(at(list, 0.5, 1, 0, -13), HOLD);
    await eventually(() => {
      const selected = list.shadowRoot.querySelector('[role=row][aria-selected=true]');
      expect(selected.getBoundingClientRect().bottom).to.be.at.most(
        barOf(list).getBoundingClientRect().top + 1,
      );
    });
    await touch(row(1));
    expect([list.selection.length, edits]).to.eql([2, []]);
  });

  for (const tag of ['ui-tree', 'ui-table']) {
    it(`starts a selection in a ${tag}, which taps change and a bar copies and ends`, async () => {
      const { list, row, field } = await show(tag, 'multiple', 40, '<textarea id="field"></textarea>');
      const log = recordFields(list, { 'ui-activate': [] });
      await touch(row(1), HOLD);
      await touch(row(3));
      await user.doubleTap(row(4));
      expect([list.selection, log, list.shadowRoot.activeElement]).to.eql([[1, 3], [], scrollerOf(list)]);
      expect((await pictureOf(barOf(list))).where(([r], x) => r < 120 && x < 100).width).to.be.above(50);
      expect(scrollerOf(list).getBoundingClientRect().bottom).to.equal(
        barOf(list).getBoundingClientRect().top,
      );
      await takeClipboard();
      await tapButton(list, 'Copy');
      await eventually(() =>
        expect(list.shadowRoot.querySelector('[role=status]').textContent).to.equal('Copied'),
      );
      await tapButton(list, 'All');
      await tapButton(list, 'Done');
      expect([list.selection.length, barOf(list)]).to.eql([40, null]);
      await touch(row(2));
      expect(list.selection).to.eql([2]);
      field.focus();
      await user.press('Control+v');
      await eventually(() => expect(field.value).to.equal('Row 1\nRow 3'));
    });
  }

  it('has its selection end with the last row, with Escape, and when that row or `multiple` goes', async () => {
    const { list, row } = await show('ui-tree', 'multiple');
    for (const end of [
      () => touch(row(1)),
      () => user.press('Escape'),
      async () => (list.items = list.items.toSpliced(1, 1)),
      async () => (list.multiple = false),
    ]) {
      await touch(row(1), HOLD);
      expect(barOf(list)).to.not.equal(null);
      await end();
      await eventually(() => expect(barOf(list)).to.equal(null));
    }
  });

  it('drags if the finger moves on, selects if it lifts, and opens the context menu the next time', async () => {
    const markup =
      '<ui-menu id="menu" for="list" trigger="contextmenu"><ui-menu-item>Cut</ui-menu-item></ui-menu>';
    const { list, row, menu } = await show('ui-tree', 'multiple reorderable', 5, markup);
    // As on Android, the browser asks for a menu while the finger is down.
    const askForMenu = ({ target }) =>
      setTimeout(
        () =>
          scrollerOf(target).dispatchEvent(
            new PointerEvent('contextmenu', {
              pointerType: 'touch',
              bubbles: true,
              cancelable: true,
              composed: true,
            }),
          ),
        50,
      );
    list.addEventListener('touchstart', askForMenu, { once: true });
    await touch(row(0), { pause: 150 }, row(1), row(2), inRow(list, 3, 150, 0.1));
    await untilAtRest();
    expect([list.items.map(({ id }) => id), barOf(list), menu.open]).to.eql([[1, 2, 0, 3, 4], null, false]);
    await touch(row(0), HOLD);
    await untilAtRest();
    expect([list.selection, menu.open]).to.eql([[1], false]);
    await touch(row(4), HOLD);
    await eventually(() => expect([list.selection, menu.open]).to.eql([[1, 4], true]));
  });

  it('can cancel scrolling from the first touch on, which on iOS takes a listener from before it', async () => {
    const { list } = await show('ui-tree', '');
    window.scroller = scrollerOf(list);
    async function blocking() {
      const { result } = await user.call('send', 'Runtime.evaluate', { expression: 'scroller' });
      const { listeners } = await user.call('send', 'DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      return listeners.some(({ type, passive }) => type === 'touchmove' && !passive);
    }
    expect(await blocking()).to.equal(false);
    list.reorderable = true;
    expect(await blocking()).to.equal(true);
    delete window.scroller;
  });
});

describe('a list with nothing to scroll', () => {
  async function scrollsPage(point) {
    const start = point();
    await user.swipe(start, { ...start, y: start.y - 40 });
    await eventually(() => expect(scrollY).to.be.above(10));
    await untilAtRest();
    const before = scrollY;
    await user.move(point());
    await user.wheelDown(30);
    await eventually(() => expect(scrollY).to.be.above(before + 20));
  }
  const ROOM = '<div style="height:2000px"></div>';

  for (const tag of ['ui-tree', 'ui-table']) {
    it(`passes a swipe and the wheel on, as a ${tag}`, async () => {
      const { list } = await show(tag, 'multiple reorderable', 5, ROOM);
      list.style.marginTop = '300px';
      await scrollsPage(() => inRow(list, 3));
      expect([list.selection, barOf(list)]).to.eql([[], null]);
    });
  }

  it("passes them on as a select's list, which keeps them once it has more rows", async () => {
    const { select } = await mount(
      `<ui-select id="select" style="margin-top:200px">${'<ui-option>A</ui-option>'.repeat(4)}</ui-select>${ROOM}`,
    );
    await user.click(at(select));
    await untilAtRest();
    await scrollsPage(() => at(scrollerOf(select), 0.5, 0.8));
    select.innerHTML = '<ui-option>A</ui-option>'.repeat(20);
    await untilAtRest();
    const before = scrollY;
    await user.move(at(scrollerOf(select), 0.5, 0.9));
    for (let turn = 0; turn < 2; turn++) {
      await user.wheelDown(400);
      await untilAtRest();
    }
    expect([scrollY, scrollerOf(select).scrollTop > 100]).to.eql([before, true]);
  });
});
