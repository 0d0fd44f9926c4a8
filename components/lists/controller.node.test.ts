import { expect } from 'chai';
import { fc, forAll } from '../../test/support/property.js';
import { ListController } from './controller.js';

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** A controller over ids that the test can replace, with ten rows in view. */
function listOf(ids, more = {}) {
  const rows = {
    ids,
    reads: 0,
    get count() {
      return rows.ids.length;
    },
    idAt: (index) => (rows.reads++, rows.ids[index]),
    indexOf: (id) => rows.ids.indexOf(id),
    has: (id) => rows.ids.includes(id),
    labelAt: (index) => String(rows.ids[index]),
    ...more,
  };
  const list = new ListController(() => rows);
  Object.assign(list.view, { count: ids.length, rowHeight: 20, height: 200 });
  return { list, rows };
}

describe('a list controller', () => {
  it('moves past disabled rows, by a page, and stops at the ends', () => {
    const { list } = listOf(range(0, 30), { isEnabled: (index) => ![0, 2, 12, 29].includes(index) });
    const moves = ['next', 'previous', 'next', 'next-page', 'last', 'next', 'previous-page', 'first'];
    const after = (move) => (list.moveTo(list.destination(move)), list.active);
    expect(moves.map(after)).to.eql([1, 1, 3, 13, 28, 28, 19, 1]);
    list.choose(3, 'range');
    expect(list.selection).to.eql([1, 3]);
  });

  it('enters at the first selected row, whenever the rows come and however many are selected', () => {
    for (const ids of [[7, 3], range(3, 20).reverse()]) {
      const { list, rows } = listOf([]);
      list.select(ids);
      expect([list.active, list.enter()]).to.eql([-1, false]);
      rows.ids = range(0, 30);
      expect([list.enter(), list.active, list.enter()]).to.eql([true, 3, false]);
    }
  });

  it('leaves the keys where the user has put them, while that row is selected', () => {
    const { list } = listOf(range(0, 30));
    list.choose(9, 'only');
    const after = (ids) => (list.select(ids), list.active);
    expect([after([2, 9]), after([]), after([5]), after([5, 4]), after([])]).to.eql([9, 9, 5, 4, -1]);
  });

  it('gives the keys back to a selected row that returns, unless they have been moved since', () => {
    for (const [meanwhile, expected] of [
      [() => {}, 3],
      [(list) => list.enter(), 3],
      [(list) => list.select([3]), 3],
      [(list) => list.select([]), -1],
      [(list) => list.moveTo(0), 0],
    ]) {
      const { list, rows } = listOf(range(0, 6));
      list.select([3]);
      expect(list.active).to.equal(3);
      rows.ids = [0, 1, 2, 4, 5];
      expect(rows.ids[list.active]).to.equal(4);
      meanwhile(list);
      rows.ids = range(0, 6);
      expect(list.active).to.equal(expected);
    }
  });

  it('finds rows by their first letters, and prefers one that has been typed whole', () => {
    const { list } = listOf(['Bilinear', 'Linear burn', 'Linear', 'Łódź', 'Straße']);
    let time = 0;
    function typed(word) {
      time += 5000;
      for (const character of word) list.moveTo(list.typeAhead({ character, time: time++ }));
      return list.active;
    }
    expect(['linear', 'linear b', 'lodz', 'STRASS', 'l', 'll', 'x'].map(typed)).to.eql([
      2, 1, 3, 4, 1, 3, -1,
    ]);
    expect(list.takes({ character: ' ', time })).to.equal(true);
    expect(list.takes({ character: ' ', time: time + 5000 })).to.equal(false);
  });

  it('reads only a few of a million rows for a move or a click', () => {
    const { list, rows } = listOf(range(0, 1_000_000), { isLive: true, indexOf: (id) => id });
    list.select([999_000]);
    list.choose(list.destination('last'), 'only');
    list.choose(list.destination('previous', 'range'), 'range');
    expect([list.isSelected(999_998), rows.reads < 50]).to.eql([true, true]);
  });

  it('agrees with a plain model through any clicks, keys and changes of the data', () => {
    const ids = fc.shuffledSubarray(range(0, 12), { minLength: 1 });
    const how = fc.constantFrom('none', 'only', 'toggle', 'range', 'add-range');
    const step = fc.oneof(
      fc.record({ ids }),
      fc.record({ pick: fc.nat(), how }),
      fc.record({ all: fc.constant(true) }),
    );
    forAll(fc.array(step, { maxLength: 30 }), (steps) => {
      const { list, rows } = listOf(range(0, 12));
      let [selected, anchor, active, place] = [[], undefined, undefined, -1];
      let departed;
      for (const { ids, pick, how, all } of steps) {
        const before = [...selected].sort().join();
        let changed;
        if (ids) {
          rows.ids = ids;
          if (ids.includes(departed)) [active, departed] = [departed, undefined];
          if (selected.includes(active) && !ids.includes(active)) departed ??= active;
          if (active !== undefined && !ids.includes(active)) active = ids[Math.min(place, ids.length - 1)];
        } else if (all) {
          [changed, selected] = [list.chooseAll(), rows.ids];
        } else {
          const index = pick % rows.count;
          const id = rows.ids[index];
          changed = list.choose(index, how);
          if (how.endsWith('range')) {
            if (!rows.has(anchor)) anchor = active ?? id;
            const [low, high] = [rows.indexOf(anchor), index].sort((a, b) => a - b);
            selected = [...new Set([...(how === 'range' ? [] : selected), ...rows.ids.slice(low, high + 1)])];
          } else if (how !== 'none') {
            const others = how === 'only' ? [] : selected.filter((each) => each !== id);
            selected = how === 'toggle' && selected.includes(id) ? others : [...others, id];
            anchor = id;
          }
          active = id;
        }
        if (!ids) departed = undefined;
        place = rows.indexOf(active);
        expect(list.active).to.equal(place);
        expect(list.selection).to.have.members(selected.filter(rows.has));
        if (!ids) expect(changed).to.equal([...selected].sort().join() !== before);
      }
    });
  });
});

describe('a range among rows that move by themselves', () => {
  const live = () => listOf(range(0, 1000), { isLive: true });
  /** Parts every row from its neighbours. */
  const scatter = (ids, step) => ids.map((_, index) => ids[(index * step + 500) % ids.length]);

  it('holds only rows that were in view at the press, however they are sorted', () => {
    const [place, step] = [fc.nat(9), fc.constantFrom(1, 3, 7, 999)];
    forAll(fc.tuple(place, place, step, step), ([first, second, before, during]) => {
      const { list, rows } = live();
      list.choose(first, 'only');
      rows.ids = scatter(rows.ids, before);
      const seen = rows.ids.slice(Math.min(first, second), Math.max(first, second) + 1);
      const aim = list.aim(second, true);
      rows.ids = scatter(rows.ids, during);
      list.choose(rows.indexOf(aim.row.id), 'range', aim);
      expect(list.selection).to.eql(seen);
    });
  });

  it('grows by one row for each Shift and arrow', () => {
    const { list, rows } = live();
    list.choose(1, 'only');
    for (const end of [3, 4]) {
      rows.ids = scatter(rows.ids, 7);
      list.choose(list.destination('next', 'range'), 'range');
      expect(list.selection).to.eql(rows.ids.slice(1, end));
    }
  });

  it('starts at the anchor itself while that is in view, or has only been shifted in a log', () => {
    const { list, rows } = live();
    list.choose(1, 'only');
    rows.ids = [-1, -2, -3, ...rows.ids];
    list.choose(6, 'range');
    expect(list.selection).to.eql([1, 2, 3]);
    list.view.top = 500 * 20;
    rows.ids = [-4, ...rows.ids];
    list.choose(504, 'range');
    expect(list.selection).to.eql(range(1, 501));
  });
});

describe('a viewport', () => {
  it('shows any row that it is asked to, and scrolls no further than it must', () => {
    const sizes = fc.record({
      count: fc.integer({ min: 1, max: 2e6 }),
      height: fc.integer({ min: 20, max: 900 }),
    });
    const alignment = fc.constantFrom('nearest', 'start', 'center', 'end');
    forAll(fc.tuple(sizes, fc.nat(), alignment), ([size, pick, block]) => {
      const view = Object.assign(listOf([]).list.view, size);
      const index = pick % view.count;
      view.top = view.topFor(index, block);
      expect(view.offsetOf(index)).to.be.within(0, view.height - view.rowHeight);
      expect([view.shows(index), view.topFor(index, 'nearest')]).to.eql([true, view.top]);
      expect(view.near()[1] - view.near()[0]).to.be.at.most(view.height / view.rowHeight + 2);
    });
  });
});
