import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { deepAll, showDock } from '../../../test/support/dock.js';
import { at, mount, pictureOf } from '../../../test/support/fixture.js';
import { RED } from '../../../test/support/picture.js';
import { nextFrame, untilAtRest } from '../../../test/support/rest.js';
import 'axe-core/axe.min.js';

const START = 'h(tree,assets v(view log,props))';

describe('a dock', () => {
  it('hands focus on when its last pane is closed', async () => {
    const { after } = await mount(
      '<ui-dock style="height:200px"><ui-pane-group><ui-pane name="log" label="Log" closable></ui-pane></ui-pane-group></ui-dock><button id="after">After</button>',
    );
    await user.click(at(deepAll('ui-tab')[0], 0.2));
    await user.press('Delete');
    await untilAtRest();
    expect(document.activeElement).to.equal(after);
  });

  it('reorders, joins, splits and floats by dragging, and folds what is empty', async () => {
    const { dock, tab, shape, tree, assets, view, log, props } = await showDock();
    expect(
      (
        await window.axe.run(dock, { iframes: false, rules: { 'color-contrast': { enabled: false } } })
      ).violations.map(({ id }) => id),
    ).to.eql([]);
    for (const [pane, to, expected] of [
      [assets, () => at(tab(tree), 0.1), 'h(assets,tree v(view log,props))'],
      [props, () => at(view), 'h(assets,tree v(view,props log))'],
      [log, () => at(assets, 0.5, 0.9), 'h(v(assets,tree log) view,props)'],
      [tree, () => at(dock, 0.5, 1, 0, -4), 'v(h(v(assets log) view,props) tree)'],
      [log, () => at(dock, 1, 0.5, 40), 'v(h(assets view,props) tree) + log'],
      [log, () => at(tab(view), 0.2), 'v(h(assets log,view,props) tree)'],
    ]) {
      await user.drag(at(tab(pane), 0.3), to());
      await untilAtRest();
      expect(shape()).to.equal(expected);
      expect(pane.checkVisibility()).to.equal(true);
    }
  });

  it('draws a preview over an iframe, and Escape cancels', async () => {
    const { tab, shape, assets, view } = await showDock();
    await user.down(at(tab(assets), 0.3));
    await user.move(at(view, 0.9), 3);
    const picture = await pictureOf(view);
    expect(picture.find(RED).left).to.be.closeTo(picture.width / 2, 2);
    await user.press('Escape');
    await user.up();
    expect([shape(), assets.active, (await pictureOf(view)).find(RED).count]).to.eql([START, false, 0]);
  });

  it('takes a finger, and mirrors in right-to-left text', async () => {
    const { dock, tab, shape, tree, assets, view, log } = await showDock('dir="rtl"');
    expect(at(tree).x).to.be.above(at(view).x);
    await user.swipe(at(tab(assets), 0.7), at(view, 0.1));
    expect([shape(), at(assets).x < at(view).x]).to.eql(['h(tree v(h(view assets) log,props))', true]);
    await untilAtRest();
    await user.swipe(at(tab(log)), at(log, 0.5, 0.3));
    expect(shape()).to.match(/ \+ log$/);
    dock.movePane(log, tree, 'right');
    expect(at(log).x).to.be.above(at(tree).x);
  });

  it('makes every move by keyboard, and announces it', async () => {
    const { dock, tab, shape, said, tree, view } = await showDock();
    tab(tree).focus();
    for (const [keys, expected, words] of [
      [['Shift+ArrowRight'], 'h(assets,tree v(view log,props))', 'Tree is tab 2 of 2, with Assets'],
      [
        ['Shift+F10', 'm', 'ArrowRight', 'Enter', 'r', 'Enter'],
        'h(assets v(h(view tree) log,props))',
        'Tree moved beside View: Right',
      ],
      [['Shift+F10', 'f', 'Enter'], 'h(assets v(view log,props)) + tree', 'Tree is floating'],
      [
        ['Alt+ArrowDown', 'Alt+Shift+ArrowRight'],
        'h(assets v(view log,props)) + tree',
        'Tree is at 200, 156, and 316 by 220',
      ],
      [
        ['Shift+F10', 'Enter', 'Enter', 'Enter'],
        'h(assets,tree v(view log,props))',
        'Tree is tab 2 of 2, with Assets',
      ],
      [['Shift+F10', 'End', 'Enter'], 'h(assets,tree v(view log,props))', 'Tree is maximised'],
    ]) {
      await user.press(...keys);
      expect([shape(), said(), tab(tree).matches(':focus')]).to.eql([expected, words, true]);
    }
    expect([tree.offsetWidth, view.checkVisibility(), dock.maximized]).to.eql([698, false, tree]);
    await user.press('Tab', 'Tab', 'Tab');
    expect(tree.matches(':focus-within')).to.equal(true);
    await user.doubleClick(at(tab(tree)));
    expect([dock.maximized, deepAll('.restore')]).to.eql([null, []]);

    dock.restore({ ...dock.toJSON(), maximized: 'tree' });
    await untilAtRest();
    expect(await user.countByRole('button', { name: 'Restore' })).to.equal(1);
    await user.click(at(deepAll('.restore')[0]));
    expect([dock.maximized, said(), tab(tree).matches(':focus')]).to.eql([null, 'Tree is restored', true]);
  });

  it('steps through the panes that show by F6, and keeps the focused one in front in a new layout', async () => {
    const { dock, tab, tree, log, typed, frame } = await showDock();
    frame.remove();
    tab(log).focus();
    const seen = [];
    for (const key of ['F6', 'F6', 'F6', 'Shift+F6']) {
      await user.press(key);
      seen.push(document.activeElement.closest('ui-pane').id);
    }
    expect(seen).to.eql(['tree', 'view', 'log', 'view']);

    const start = dock.toJSON();
    const stack = () => dock.build().addGroup().addPane('log').addPane('view').addPane('tree').apply();
    stack();
    const covering = { ...dock.toJSON(), root: { ...dock.toJSON().root, active: 'log' } };
    localStorage.setItem('narrow', JSON.stringify(covering));
    try {
      for (const replace of [
        stack,
        () => dock.restore(covering),
        () => dock.restore({ ...start, maximized: 'view' }),
        () => (dock.persist = 'narrow'),
      ]) {
        dock.reset();
        typed.focus();
        replace();
        await untilAtRest();
        expect([tree.active, typed.checkVisibility(), document.activeElement.id]).to.eql([
          true,
          true,
          'typed',
        ]);
      }
      dock.reset();
      tab(log).focus();
      stack();
      expect(tab(log).matches(':focus')).to.equal(true);
    } finally {
      localStorage.removeItem('narrow');
    }
  });

  it('moves and resizes a floating group, which covers what is under it', async () => {
    const { dock, tab, props, tree } = await showDock();
    tree.style.background = 'lime';
    dock.floatPane(props, { x: 250, y: 100, width: 200, height: 150 });
    await untilAtRest();
    await user.drag(at(tab(props), 1, 0.5, 40), at(tab(props), 1, 0.5, -160, 20));
    await user.drag(at(props, 1, 1, -5, -5), at(props, 1, 1, 25, 5));
    expect(dock.toJSON().floating[0]).to.include({ x: 50, y: 120, width: 230, height: 160 });
    expect((await pictureOf(props, -8)).find([0, 255, 0]).count).to.equal(0);
  });

  it("never touches the page's elements, so iframes, scrolling and typed text last", async () => {
    const { dock, tree, assets, view, log, frame, list, typed } = await showDock();
    Object.assign(frame.contentWindow, { mark: 1 });
    [list.scrollTop, tree.scrollTop, typed.value] = [50, 20, 'kept'];
    const changes = new MutationObserver(() => {});
    changes.observe(dock, {
      subtree: true,
      childList: true,
      attributeFilter: ['style', 'class', 'hidden', 'slot'],
    });
    for (const move of [
      () => assets.show(),
      () => dock.movePane(view, assets),
      () => dock.floatPane(tree),
      () => dock.maximize(log),
      () => view.close(),
      () => dock.reset(),
    ]) {
      move();
      expect(changes.takeRecords()).to.eql([]);
      await untilAtRest();
    }
    expect([frame.contentWindow.mark, list.scrollTop, tree.scrollTop, typed.value]).to.eql([
      1,
      50,
      20,
      'kept',
    ]);
  });

  it('follows panes that the page adds, renames and removes after a move', async () => {
    const { dock, tab, shape, tree, assets, log } = await showDock();
    dock.movePane(tree, log);
    assets.insertAdjacentHTML('afterend', '<ui-pane name="late" label="Late"></ui-pane>');
    log.remove();
    tree.label = 'Outline';
    await untilAtRest();
    expect([shape(), tab(tree).textContent]).to.eql(['h(assets,late v(view props,tree))', 'Outline']);
  });

  it('shows no stale pixels in any frame of a drag among 200 widgets', async () => {
    const sliders = `<ui-pane style="display:grid;grid-template-columns:repeat(5,1fr);gap:2px">${'<ui-slider value="100" hide-value style="height:20px"></ui-slider>'.repeat(100)}</ui-pane>`;
    const { dock } = await showDock(
      '',
      `<ui-split>${sliders.replace('<ui-pane', '<ui-pane id="a"')}${sliders.replace('<ui-pane', '<ui-pane id="b"')}</ui-split>`,
    );
    const [handle] = deepAll('ui-split-handle');
    const from = at(handle);
    await user.down(from);
    for (const dx of [60, 140, -90]) {
      await user.move({ ...from, x: from.x + dx });
      await nextFrame();
      const during = await user.screenshot({ x: 0, y: 40, width: 700, height: 440 });
      await untilAtRest();
      expect(
        during.differences(await user.screenshot({ x: 0, y: 40, width: 700, height: 440 }), 30).count,
      ).to.equal(0);
      expect(during.tinted(RED).count).to.be.above(200_000);
    }
    await user.up();
    expect(dock.toJSON().root.children[0].size).to.be.closeTo(257 / 694, 0.002);
  });
});
