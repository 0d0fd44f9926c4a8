import { expect } from 'chai';
import { fc, forAll } from '../../../test/support/property.js';
import { asField } from '../../lists/copy.js';
import { RowSet } from './row-set.js';
import { sortedOrder } from './sorting.js';

function sorted(values, direction = 'ascending', language = 'en') {
  const rows = values.map((value) => ({ value }));
  return sortedOrder(rows, rows.length, { key: 'value' }, direction, language).map((index) => values[index]);
}

describe("a table's order", () => {
  it('has numbers, then text, and empty cells last either way', () => {
    const values = ['b10', null, '1.5', 'B9', -5, '', '1.25', NaN];
    expect(sorted(values)).to.eql([-5, '1.25', '1.5', 'B9', 'b10', null, '', NaN]);
    expect(sorted(values, 'descending')).to.eql(['b10', 'B9', '1.5', '1.25', -5, null, '', NaN]);
    expect(sorted([new Date(9), new Date(10), new Date(1)]).map(Number)).to.eql([1, 9, 10]);
  });

  it('follows the language, and outlives a bad one', () => {
    expect([sorted(['z', 'ä'], 'ascending', 'sv'), sorted(['z', 'ä'], 'ascending', 'de')]).to.eql([
      ['z', 'ä'],
      ['ä', 'z'],
    ]);
    expect(sorted(['b', 'a'], 'ascending', 'not a language')).to.eql(['a', 'b']);
  });
});

describe("a table's rows", () => {
  it('are found by id in any order, as they are added, and are refused just when two share one', () => {
    const ids = fc.array(fc.oneof(fc.nat(30), fc.constantFrom('1', '2', 'a')), { maxLength: 8 });
    forAll(fc.tuple(ids, ids), ([first, added]) => {
      const [set, rows, all] = [new RowSet(), first.map((id) => ({ id })), [...first, ...added]];
      const fill = () => {
        set.replace(rows);
        rows.push(...added.map((id) => ({ id })));
        set.refresh();
      };
      if (new Set(all).size < all.length) return expect(fill).to.throw('Duplicate id');
      fill();
      expect([...all, 'missing', 99].map((id) => set.indexOf(id))).to.eql([...all.keys(), -1, -1]);
    });
  });
});

describe('an index of ids', () => {
  it('grows with a log whose ids are in no order', () => {
    const [set, rows] = [new RowSet(), []];
    set.replace(rows);
    for (let i = 0; i < 3000; i++) {
      rows.push({ id: i % 2 ? `k${(i * 7919) % 10_007}` : -i / 4 });
      set.refresh();
    }
    expect(rows.map(({ id }) => set.find(id))).to.eql([...rows.keys()]);
    expect([set.find(0), set.find('k')]).to.eql([0, -1]);
  });
});

describe('a copied cell', () => {
  it('is a formula to no spreadsheet, whether or not that heeds quotes', () => {
    forAll(fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\n\r"a') }), (text) => {
      const field = asField(text);
      for (const cell of [field.replace(/^"/, ''), ...field.split(/[\t\n\r]/)])
        expect(cell).not.to.match(/^ *[=+\-@＝]/);
    });
  });

  it('stays as it is if it is plain text or a number', () => {
    const plain = ['a=b', '-5', '+1.5e3', '-1,234.5', '-12%', ''];
    expect(plain.map(asField)).to.eql(plain);
    expect(['-1+2', 'say "hi"'].map(asField)).to.eql(["'-1+2", '"say ""hi"""']);
  });
});
