import { expect } from 'chai';
import { fc, forAll } from '../../../test/support/property.js';
import { readNumber, readTime } from './formats.js';
import { roundedOut, ticksOf } from './ticks.js';

const labels = (...args) => ticksOf(...args).flatMap(({ label }) => label.replace(/\s/g, ' ') || []);
const local = (...parts) => new Date(2026, ...parts).getTime();

describe('the ticks of a plot', () => {
  it('are round, and in the language given', () => {
    expect(labels({ from: -0.1, to: 1.1 }, 3, 'de')).to.eql(['0,0', '0,5', '1,0']);
    expect(labels({ from: 0, to: 3e6 }, 3, 'en')).to.eql(['0', '1M', '2M', '3M']);
    expect(labels({ from: 1e6, to: 1e6 + 2 }, 2, 'no such language')).to.have.length(3);
    expect(labels({ from: 20, to: 20_000, log: true }, 7, 'en')).to.eql([
      '30',
      '100',
      '300',
      '1K',
      '3K',
      '10K',
    ]);
  });

  it('on a logarithmic axis are exact digits of each decade, or powers of ten where decades are many', () => {
    const values = (from, to, count) =>
      ticksOf({ from, to, log: true }, count, 'en').map(({ value }) => value);
    expect(values(7e-6, 7.5e-5, 4)).to.eql([7e-6, 8e-6, 9e-6, 1e-5, 2e-5, 3e-5, 4e-5, 5e-5, 6e-5, 7e-5]);
    expect(values(1e-6, 1e9, 3)).to.eql([1e-5, 1, 1e5]);
    expect(roundedOut({ from: 3e-5, to: 420, log: true }, 4)).to.eql({ from: 1e-5, to: 1000, log: true });
  });

  it('on a time axis are at least two, so that the scale can be read', () => {
    for (let days = 1; days < 800; days++) {
      const from = local(2, 8);
      const span = { from, to: from + days * 864e5 };
      expect(ticksOf(span, 3, 'en', true).length, `${days} days`).to.be.above(1);
    }
  });

  it('name the time of day, and the date where one begins', () => {
    const between = (from, to) => labels({ from, to }, 3, 'en-GB', true);
    expect(between(local(5, 1, 22), local(5, 2, 1))).to.eql(['22:00', '23:00', '2 Jun', '1:00']);
    expect(between(local(10, 1), local(13, 1))).to.eql(['Nov', 'Dec', '2027', 'Feb']);
    expect(between(local(5, 1, 9, 5), local(5, 1, 9, 5, 0, 2))).to.eql([
      '05:00.000',
      '05:00.001',
      '05:00.002',
    ]);
  });

  it('never repeat a label, and a rounded span holds its data', () => {
    const span = fc.tuple(
      fc.integer({ min: -999, max: 999 }),
      fc.integer({ min: -30, max: 30 }),
      fc.integer({ min: -9, max: 3 }),
    );
    forAll(span, ([lead, power, spread]) => {
      const from = lead * 10 ** power;
      const to = from + 7 * 10 ** (power + spread);
      const round = roundedOut({ from, to }, 5);
      const slack = (to - from) * 1e-3;
      expect(round.from <= from + slack && round.to >= to - slack).to.equal(true);
      const all = labels(round, 5, 'en');
      expect(new Set(all).size).to.equal(all.length).and.be.above(1);
    });
  });

  it('leave the digits to the readout', () => {
    expect([0.0123456, 41.2345, 1e9 + 0.25].map((value) => readNumber('en', value, 'V'))).to.eql([
      '0.01235 V',
      '41.23 V',
      '1,000,000,000.25 V',
    ]);
    expect(readTime('en-GB', local(5, 1, 9, 5, 0, 7), 1000)).to.match(/^0?9:05:00.007$/);
    expect(readTime('en-GB', local(5, 1), 1e10)).to.equal('1 Jun 2026');
  });
});
