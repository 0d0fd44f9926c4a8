import { expect } from 'chai';
import fc from 'fast-check';
import { fitNumber } from './fit-number.js';

const within = (length, text, unit: string | null = '') =>
  fitNumber(text, unit, (form) => form.length <= length);
/** The distinct forms of `text`, as its room shrinks to one character. */
const formsOf = (text, unit?) => [
  ...new Set([...text].map((_, less) => within(text.length - less, text, unit).text)),
];

describe('a number that does not fit', () => {
  it('first loses what does not change it, then decimals behind an ellipsis, and then all digits', () => {
    expect(formsOf('0.880')).to.eql(['0.880', '0.88', '.88', '0…', '#']);
    expect(formsOf('0,880')).to.eql(['0,880', '0,88', ',88', '0…', '#']);
    expect(formsOf('-12.345')).to.eql(['-12.345', '-12.3…', '-12…', '###', '##', '#']);
    expect(formsOf('100.00 kg', 'kg')).to.eql(['100.00 kg', '100 kg', '100', '##', '#']);
    expect(formsOf('1.2345e-7')).to.eql(['1.2345e-7', '1.23…e-7', '1.2…e-7', '1…e-7', '###', '##', '#']);
  });

  it("never cuts into an app's own format, and leaves words alone", () => {
    expect(formsOf('1.200', null)).to.eql(['1.200', '###', '##', '#']);
    expect(formsOf('Mixed')).to.eql(['Mixed']);
  });

  it('reads as itself, or as its own first digits with a mark', () => {
    const check = (value, length) => {
      const { text, isWhole } = within(length, String(value));
      const read = Number(text.replace('…', ''));
      expect(text.length).to.be.at.most(length);
      if (isWhole) expect(read).to.equal(value + 0);
      else if (text.includes('#')) expect(text).to.match(/^#+$/);
      else {
        expect(text).to.include('…');
        expect(Math.abs(read)).to.be.within(
          Math.abs(value) < 1 ? 0 : Math.abs(value) / 2,
          Math.abs(value) * (1 + 1e-15),
        );
      }
    };
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((whole) => whole / 1000),
    );
    fc.assert(fc.property(numbers, fc.integer({ min: 1, max: 12 }), check), { seed: 1, numRuns: 2000 });
  });
});
