import { expect } from 'chai';
import { fc, forAll } from '../../test/support/property.js';
import { Range } from './range.js';
import { readFormat } from './read-format.js';

const OPEN = Range.between(-Number.MAX_VALUE, Number.MAX_VALUE, 'any', 0);
const STEPS = Range.between(-100, 300, 1);
const FORMATS = {
  decibels: (value) => (value <= -100 ? 'Off' : `${value} dB`.replace('-', '−')),
  pan: (value) => (value === 0 ? 'C' : `${value < 0 ? 'L' : 'R'} ${Math.abs(value)}`),
  time: (value) => `${Math.floor(value / 60)}:${String(((value % 60) + 60) % 60).padStart(2, '0')}`,
};

describe('reading a format back', () => {
  for (const [name, format] of Object.entries(FORMATS)) {
    it(`finds each value of a range from its text as ${name}`, () =>
      forAll(
        fc.integer({ min: -100, max: 300 }),
        (value) => expect(readFormat(format(value), format, 7, STEPS)).to.equal(value),
        60,
      ));
  }

  const money = (locale) => new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format;
  for (const [typed, format, value] of [
    ['-6 DB', FORMATS.decibels, -6],
    ['55.5°c', (value) => `${Math.round(value)} °C`, 55.5],
    ['40%', (value) => `${Math.round(value * 100)}%`, 0.4],
    ['1,5 kHz', (value) => `${(value / 1000).toFixed(1)} kHz`, 1500],
    ['€1,200', money('en'), 1200],
    ['-€1,200.50', money('en'), -1200.5],
    ['1.200,50 €', money('de'), 1200.5],
    ['55 °F', (value) => `${value} °C`, undefined],
    ['loud', FORMATS.decibels, undefined],
  ]) {
    it(`reads "${typed}" as ${value} with no range`, () =>
      expect(readFormat(typed, format, 7, OPEN)).to.equal(value));
  }

  it('keeps every digit of the current value for its own text', () => {
    expect(readFormat('12%', (value) => `${Math.round(value * 100)}%`, 0.12345, OPEN)).to.equal(0.12345);
  });
});
