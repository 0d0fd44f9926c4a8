import { expect } from 'chai';
import { plain, Property, PropertyChange } from './property.js';

const inPlace = {
  show: ({ x, y }) => [x, y],
  hold: ([x, y], held) => (Object.isFrozen(held) ? { x, y } : Object.assign(held, { x, y })),
  partsOf: (held) => (Object.isFrozen(held) ? undefined : [held, ['x', 'y']]),
};
const changeOf = (holders, codec) => new PropertyChange(new Property(holders, 'v', codec));

describe('a change of a property', () => {
  it('gives each object its own value back', () => {
    const objects = [{ v: 1 }, { v: NaN }];
    const change = changeOf(objects, plain);
    [5, 6].forEach((value) => change.write(() => value));
    change.undo();
    expect(objects).to.eql([{ v: 1 }, { v: NaN }]);
    change.redo();
    expect([objects, change.isEmpty]).to.eql([[{ v: 6 }, { v: 6 }], false]);
  });

  it('is empty once it has led back to the start', () => {
    const change = changeOf([{ v: 1 }], plain);
    [5, 1].forEach((value) => change.write(() => value));
    expect(change.isEmpty).to.equal(true);
  });

  it('puts back only the parts that it wrote', () => {
    const v = { x: 1, y: 1 };
    const change = changeOf([{ v }], inPlace);
    change.write((own) => own.with(0, 2));
    v.y = 9;
    change.write((own) => own.with(0, 3));
    change.undo();
    expect(v).to.eql({ x: 1, y: 9 });
  });

  it('changes a vector that two objects share once', () => {
    const v = { x: 1, y: 1 };
    const change = changeOf([{ v }, { v }], inPlace);
    change.write(([x, y]) => [x + 1, y]);
    expect(v.x).to.equal(2);
    change.undo();
    expect(v.x).to.equal(1);
  });

  it('puts a frozen value itself back', () => {
    const v = Object.freeze({ x: 1, y: 1 });
    const object = { v };
    const change = changeOf([object], inPlace);
    [2, 3].forEach((x) => change.write((own) => own.with(0, x)));
    change.undo();
    expect(object.v).to.equal(v);
    change.redo();
    expect(object.v).to.eql({ x: 3, y: 1 });
  });
});
