import { expect } from 'chai';
import { TypeAhead } from './type-ahead.js';

describe('type-ahead', () => {
  it('reads a bounded part of a long list past its first match', () => {
    let reads = 0;
    const labelAt = (index) => (reads++, `Row ${index}`);
    const typeAhead = new TypeAhead();
    const found = [...'ro'].map((character) => typeAhead.type({ character, time: 0 }, 1e6, 5, labelAt));
    expect(found).to.eql([6, 5]);
    expect(reads).to.be.below(1100);
  });
});
