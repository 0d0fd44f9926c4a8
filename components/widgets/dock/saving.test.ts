import { expect } from 'chai';
import { outline, showDock } from '../../../test/support/dock.js';
import { recordEvents, warnings } from '../../../test/support/fixture.js';
import version1 from '../../../test/fixtures/dock-layout-v1.json';
import { definePane } from './index.js';

const stored = JSON.stringify(version1);

describe('saved dock layouts', () => {
  afterEach(() => localStorage.clear());

  // Users have files like this one. It must open whole in every release, so never edit it.
  it('open from version 1, and keep a pane whose kind comes later', async () => {
    const { dock, assets, log, view } = await showDock();
    const events = recordEvents(dock, ['ui-layout']);
    dock.restore(stored);
    expect([dock.toJSON(), events.length, dock.maximized, assets.closed]).to.eql([
      JSON.parse(stored),
      1,
      view,
      true,
    ]);
    dock.maximize(null);
    const note = dock.panes[1];
    expect([note.label, note.textContent, note.checkVisibility(), log.checkVisibility()]).to.eql([
      'Ideen – 草案',
      'This pane is not available.',
      true,
      false,
    ]);
    definePane({ id: 'note', name: 'Note', create: ({ text }) => text });
    expect([note.textContent, note.children.length]).to.eql(['<b>Hi</b>', 0]);
  });

  it('change nothing when they are bad', async () => {
    const { dock } = await showDock();
    const [before, events] = [dock.toJSON(), recordEvents(dock, ['ui-layout'])];
    for (const bad of [null, '{', { ...before, version: 2 }, { ...before, root: { type: 'pile', size: 1 } }])
      expect(() => dock.restore(bad)).to.throw('Not a usable dock layout');
    expect([dock.toJSON(), events]).to.eql([before, []]);
  });

  it('persist, and keep the place of a pane that is not there yet', async () => {
    const first = await showDock('persist="editor"');
    first.dock.movePane('log', 'tree', 'bottom');
    const saved = first.dock.toJSON();
    const { dock } = await showDock('persist="editor"', '<ui-pane id="view"></ui-pane>');
    expect([dock.toJSON(), dock.panes[0].offsetWidth]).to.eql([saved, 698]);
    expect((await showDock('persist="editor"')).dock.toJSON()).to.eql(saved);
  });

  it('keep the place of a closed pane, and fall back on the markup', async () => {
    const first = await showDock('persist="editor"');
    first.dock.movePane('assets', 'view', 'left');
    const before = first.dock.toJSON();
    first.assets.close();
    const { dock, assets, view, shape } = await showDock('persist="editor"');
    assets.show();
    expect([shape(), dock.toJSON().root.children[1].children[0].children[0].size]).to.eql([
      outline(before),
      0.5,
    ]);
    dock.reset();
    const start = shape();
    view.close();
    dock.restore({ ...dock.toJSON(), beforeClosing: undefined });
    view.show();
    expect(shape()).to.equal(start);
  });

  it('never overwrite what they could not read', async () => {
    for (const text of ['{"version":7}', 'rubbish']) {
      localStorage.setItem('editor', text);
      const { dock, shape } = await showDock('persist="editor"');
      dock.movePane('log', 'tree');
      expect([shape(), localStorage.getItem('editor')]).to.eql(['h(tree,assets,log v(view props))', text]);
    }
    expect(warnings).to.have.length(2);
  });

  it('leave the dock working when storage is full or blocked', async () => {
    for (const method of ['setItem', 'getItem']) {
      const native = Storage.prototype[method];
      Storage.prototype[method] = () => {
        throw new DOMException(`No ${method}`);
      };
      try {
        const { dock, log } = await showDock('persist="editor"');
        dock.floatPane(log);
        expect([dock.toJSON().floating.length, warnings.at(-1).endsWith(`No ${method}`)]).to.eql([1, true]);
      } finally {
        Storage.prototype[method] = native;
      }
    }
  });
});

describe('layouts from script', () => {
  const ended = [];
  const file = definePane({
    id: 'file',
    name: 'File',
    create: ({ path }, { signal }) => (signal.addEventListener('abort', () => ended.push(path)), path),
  });

  it('are built fluently', async () => {
    const { dock, shape, tree, view } = await showDock();
    dock
      .build()
      .addGroup(0.2)
      .addPane(tree)
      .addPane('log')
      .removePane(1)
      .end()
      .addSplit('vertical')
      .addGroup()
      .addPane(file, { path: 'a.ts' })
      .addPane('file', { path: 'b.ts' }, { label: 'B' })
      .end()
      .addGroup()
      .addPane(view)
      .addPane('props')
      .removePane(view)
      .apply();
    expect([shape(), dock.toJSON().closed]).to.eql([
      'h(tree v(file-1,file-2 props))',
      ['assets', 'view', 'log'],
    ]);
    const added = dock.addPane(file, { path: 'c.ts' }, { target: tree, position: 'top' });
    expect([added.textContent, outline(dock.toJSON())]).to.eql([
      'c.ts',
      'h(v(file-3 tree) v(file-1,file-2 props))',
    ]);
    dock.removePane(0);
    expect([ended, added.isConnected]).to.eql([['c.ts'], false]);
  });

  it('say what is wrong, and change nothing', async () => {
    const { dock } = await showDock();
    const before = dock.toJSON();
    for (const [act, message] of [
      [
        () => dock.build().addGroup().addPane('tree').removePane(3),
        'This group has no pane at index 3. It has: tree',
      ],
      [() => dock.build().addGroup().addPane('nope'), '"nope" is neither a pane of this dock nor a kind'],
      [() => dock.movePane('nope', 'tree'), 'This dock has no pane "nope"'],
      [() => dock.removePane(9), 'no pane at index 9'],
      [() => dock.movePane('log', 'tree', 'above'), '"above" is not a position'],
      [() => dock.addPane(file, { path: new Date(0) }), 'must be plain JSON data'],
      [() => dock.addPane('video'), 'No kind of pane has the id "video"'],
    ])
      expect(act).to.throw(message);
    expect(dock.toJSON()).to.eql(before);
  });
});
