import { expect } from 'chai';
import version1 from '../../../../test/fixtures/dock-layout-v1.json';
import withClosedPanes from '../../../../test/fixtures/dock-layout-v1-closed.json';
import { fc, forAll } from '../../../../test/support/property.js';
import { moveBoundary } from '../../split/shares.js';
import { adopt, closePane } from './adopt.js';
import { arrange } from './arrange.js';
import { readLayout } from './format.js';
import { EMPTY_LAYOUT, groupsOf, panesOf } from './layout.js';
import { placePane, resizeSplit, selectPane } from './moves.js';

const NAMES = [...'abcdef'];
const name = fc.constantFrom(...NAMES);
const beside = fc.option(name, { freq: 5 });
const place = fc.oneof(
  fc.record({ type: fc.constant('tab'), beside, before: name }),
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant('edge'),
      beside,
      edge: fc.constantFrom('start', 'end', 'top', 'bottom'),
    }),
  },
  fc.constant({ type: 'float', box: { x: 900, y: -5, width: 200, height: 100 } }),
);
const step = fc.record({
  kind: fc.constantFrom(
    'place',
    'place',
    'place',
    'close',
    'reopen',
    'select',
    'resize',
    'collapse',
    'maximize',
  ),
  pane: name,
  place,
  amount: fc.nat(900),
});
const view = (layout) => arrange(layout, 800, 600, () => 30);

function apply(layout, { kind, pane, place, amount }) {
  const open = panesOf(layout);
  if (kind === 'place')
    return place.beside && !open.includes(place.beside) ? layout : placePane(layout, pane, place);
  if (!open.includes(pane)) return kind === 'reopen' ? adopt(layout, EMPTY_LAYOUT, pane) : layout;
  if (kind === 'close') return closePane(layout, pane);
  if (kind === 'select') return selectPane(layout, pane);
  if (kind === 'maximize') return { ...layout, maximized: pane };
  const { handles } = view(layout);
  if (handles.length === 0) return layout;
  const { split, parts, shares, lengths, index } = handles[amount % handles.length];
  const sizes =
    kind === 'resize' ? moveBoundary(shares, lengths, index, amount) : shares.map(({ size }) => size);
  const collapsed = (at) =>
    kind === 'collapse'
      ? shares[at].collapsed !== (at === index)
      : shares[at].collapsed && at !== index && at !== index + 1;
  return resizeSplit(
    layout,
    split,
    new Map(parts.map((part, at) => [part, { size: sizes[at], collapsed: collapsed(at) }])),
  );
}

function checkNode(node) {
  expect(node.size).to.be.above(0);
  if (node.type === 'group') return;
  expect(node.children.length).to.be.above(1);
  expect(node.children.reduce((sum, { size }) => sum + size, 0)).to.be.closeTo(1, 1e-9);
  node.children.forEach(checkNode);
}

describe('the layout model', () => {
  const start = { ...EMPTY_LAYOUT, root: { type: 'group', size: 1, panes: NAMES, active: 'a' } };

  it('loses and doubles no pane, sums to one, fills the dock and survives saving, after any moves', () => {
    forAll(
      fc.array(step, { maxLength: 30, size: 'max' }),
      (steps) => {
        steps.reduce((before, each) => {
          const frozen = JSON.stringify(before);
          const layout = apply(before, each);
          expect(JSON.stringify(before)).to.equal(frozen);
          expect([...panesOf(layout), ...layout.closed].sort()).to.eql(NAMES);
          for (const { panes, active } of groupsOf(layout)) expect(panes).to.include(active);
          if (layout.root) checkNode(layout.root);
          expect(readLayout(JSON.stringify(layout))).to.eql(layout);
          const { groups, handles } = view(layout);
          const area = [...groups.filter(({ level }) => !level), ...handles].reduce(
            (sum, { box }) => sum + box.width * box.height,
            0,
          );
          expect(area).to.equal(layout.root || layout.maximized ? 800 * 600 : 0);
          return layout;
        }, start);
      },
      150,
    );
  });

  it('puts closed panes back where they were, in any order and after saving', () => {
    const boxes = (layout) =>
      Object.fromEntries(view(layout).groups.map(({ panes, box }) => [panes.join(), box]));
    const shares = (node, size = 1) =>
      node?.children
        ? {
            [node.orientation]: node.children.map((child) => shares(child, child.size)),
            size: size.toFixed(6),
          }
        : `${node?.panes} ${size.toFixed(6)}`;
    const places = (layout) => [shares(layout.root), boxes({ ...layout, root: null })];
    const move = fc.record({
      kind: fc.constantFrom('place', 'place', 'resize'),
      pane: name,
      place,
      amount: fc.nat(900),
    });
    forAll(
      fc.tuple(
        fc.array(move, { maxLength: 20, size: 'max' }),
        fc.shuffledSubarray(NAMES),
        fc.shuffledSubarray(NAMES, { minLength: 6 }),
      ),
      ([moves, closing, order]) => {
        const before = moves.reduce(apply, start);
        const closed = readLayout(JSON.stringify(closing.reduce(closePane, before)));
        const after = order
          .filter((pane) => closing.includes(pane))
          .reduce((each, pane) => adopt(each, EMPTY_LAYOUT, pane), closed);
        expect(places(after)).to.eql(places(before));
        expect(after).not.to.have.property('beforeClosing');
      },
      400,
    );
  });

  it('reopens a pane beside its old neighbours after they have been resized or joined by others', () => {
    const beside = (layout, pane, other, edge) =>
      placePane(layout, pane, { type: 'edge', beside: other, edge });
    const short = (node) =>
      node.children ? `${node.orientation[0]}(${node.children.map(short).join(' ')})` : node.panes.join('');
    const before = beside(beside(beside(start, 'b', null, 'end'), 'c', 'b', 'bottom'), 'd', 'c', 'end');
    const changed = beside(closePane(before, 'b'), 'e', null, 'start');
    expect([before, changed, adopt(changed, EMPTY_LAYOUT, 'b')].map(({ root }) => short(root))).to.eql([
      'h(aef v(b h(c d)))',
      'h(e af c d)',
      'h(e af v(b h(c d)))',
    ]);
  });

  // Users have files like this one. It must open whole in every release, so never edit it.
  it('reopens the panes of a stored layout', () => {
    const stored = readLayout(withClosedPanes);
    expect(stored).to.eql(withClosedPanes);
    const { root, floating } = stored.closed.reduce((each, pane) => adopt(each, EMPTY_LAYOUT, pane), stored);
    expect({ root, floating }).to.eql(withClosedPanes.beforeClosing);
  });

  it('reads any damaged layout whole, or refuses it clearly', () => {
    const text = JSON.stringify({ ...version1, beforeClosing: withClosedPanes.beforeClosing });
    const paths = (value, path = []) => [
      path,
      ...(value && typeof value === 'object'
        ? Object.keys(value).flatMap((key) => paths(value[key], [...path, key]))
        : []),
    ];
    forAll(
      fc.tuple(fc.constantFrom(...paths(JSON.parse(text)).slice(1)), fc.jsonValue({ maxDepth: 1 })),
      ([path, value]) => {
        const damaged = JSON.parse(text);
        path.slice(0, -1).reduce((each, key) => each[key], damaged)[path.at(-1)] = value;
        let layout;
        try {
          layout = readLayout(damaged);
        } catch (error) {
          return expect([
            error.message.startsWith('Not a usable dock layout: '),
            error.cause.constructor,
          ]).to.eql([true, Error]);
        }
        if (layout.root) checkNode(layout.root);
      },
      600,
    );
  });

  it('names its limits', () => {
    const group = (panes) => ({ type: 'group', size: 1, panes });
    const loop = { type: 'split', size: 1, orientation: 'vertical', children: [] };
    loop.children.push(loop);
    for (const [layout, message] of [
      [{ version: 2 }, 'its version is 2, and this release reads up to version 1'],
      [{ version: 1, root: loop }, 'nested more than 32 deep'],
      [{ version: 1, root: group(['a', 'a']) }, 'the pane "a" is in it twice'],
      [{ version: 1, root: group(Array.from({ length: 1001 }, (_, i) => `p${i}`)) }, 'more than 1000'],
      [{ version: 1, root: { ...group(['a']), size: -1 } }, 'root.size must be a number above 0'],
      [' '.repeat(1_000_001), 'longer than 1000000 characters'],
    ])
      expect(() => readLayout(layout)).to.throw(message);
  });
});
