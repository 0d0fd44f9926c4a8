import { expect } from 'chai';
import { fc, forAll } from '../../../test/support/property.js';
import { moveNodes, outermost, placeAfterNudge } from './edits.js';
import { Outline } from './outline.js';

/** Each item's parent is one of those before it, or none. */
const forests = fc
  .array(fc.tuple(fc.nat(), fc.constantFrom('ant', 'Bée', 'cat bee')), { minLength: 1, maxLength: 30 })
  .map((seeds) => {
    const all = [{ children: [] }];
    seeds.forEach(([parent, label], id) =>
      all[parent % all.length].children.push((all[id + 1] = { id, label, children: [] })),
    );
    return all[0].children;
  });
const idsOf = (items) => items.flatMap(({ id, children }) => [id, ...idsOf(children)]);

function outlineOf(items) {
  const outline = new Outline(() => {});
  outline.replace(items);
  return outline;
}

describe('an outline', () => {
  it('shows just the matches of a filter and their ancestors, in order', () => {
    const kept = (items) =>
      items
        .map((item) => ({ ...item, children: kept(item.children) }))
        .filter(({ label, children }) => label !== 'ant' || children.length);
    forAll(forests, (items) => {
      const outline = outlineOf(items);
      outline.setFilter('BEE');
      expect(outline.rows.map(({ id }) => id)).to.eql(idsOf(kept(items)));
    });
  });

  it('loses no item in any moves, and never writes to those it was given', () => {
    const moves = fc.array(
      fc.tuple(
        fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
        fc.constantFrom('up', 'down', 'in', 'out'),
      ),
    );
    forAll(fc.tuple(forests, moves), ([items, steps]) => {
      const [outline, before] = [outlineOf(items), structuredClone(items)];
      outline.setAllOpen(true);
      for (const [picks, nudge] of steps) {
        const nodes = outermost(
          outline.rows.filter((_, row) => picks.some((pick) => pick % outline.count === row)),
        );
        const place = placeAfterNudge(nodes, nudge);
        if (place) moveNodes(nodes, place);
        outline.changed();
      }
      expect(outline.rows.map(({ id }) => id)).to.eql(idsOf(outline.items));
      expect(idsOf(outline.items)).to.have.members(idsOf(before));
      expect(items).to.eql(before);
    });
  });

  it('checks a branch by its leaves, through any checks and moves', () => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom(true, false, 'up', 'down', 'out')));
    const leavesOf = (node) => (node.children.length > 0 ? node.children.flatMap(leavesOf) : [node.id]);
    forAll(fc.tuple(forests, steps), ([items, actions]) => {
      const [outline, ticked] = [outlineOf(items), new Set()];
      outline.setAllOpen(true);
      for (const [pick, action] of actions) {
        const node = outline.rows[pick % outline.count];
        if (typeof action === 'boolean') {
          outline.checks.set(node, action);
          for (const id of leavesOf(node)) ticked[action ? 'add' : 'delete'](id);
        } else {
          const place = placeAfterNudge([node], action);
          if (place) moveNodes([node], place);
          outline.changed();
        }
        const expected = outline.rows.map((each) => {
          const states = new Set(leavesOf(each).map((id) => ticked.has(id)));
          return states.size > 1 ? 'mixed' : states.has(true);
        });
        expect(outline.rows.map((each) => outline.checks.stateOf(each))).to.eql(expected);
        expect(outline.checks.ids).to.eql(
          outline.rows.filter((_, row) => expected[row] === true).map(({ id }) => id),
        );
      }
    });
  });

  it('takes a tree that is 50,000 deep', () => {
    let items = [{ id: 0, label: 'leaf' }];
    for (let id = 1; id < 50_000; id++) items = [{ id, label: 'folder', children: items }];
    const outline = outlineOf(items);
    outline.setFilter('leaf');
    expect([outline.count, outline.rows.at(-1).depth]).to.eql([50_000, 49_999]);
    outline.checks.ids = [0];
    expect(outline.checks.ids).to.have.length(50_000);
  });
});
