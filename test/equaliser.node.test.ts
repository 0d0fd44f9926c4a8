import { expect } from 'chai';
import { impulseOf } from '../site/apps/mixer/impulse.js';

const RATE = 48_000;

/** By the definition of the Fourier transform, which shares no code with the filter's design. */
function decibelsOf(impulse, hertz) {
  const sum = (wave) =>
    impulse.reduce((total, each, i) => total + each * wave((2 * Math.PI * hertz * i) / RATE), 0);
  return 20 * Math.log10(Math.hypot(sum(Math.cos), sum(Math.sin)));
}

describe("the desk's equaliser", () => {
  for (const centre of [44, 700, 11_000])
    it(`follows a peak a third of an octave wide at ${centre} Hz, with no delay`, () => {
      const curve = (hertz) => 12 - 24 * Math.min(1, 6 * Math.abs(Math.log2(hertz / centre))) ** 2;
      const impulse = impulseOf(curve, RATE);
      for (const ratio of [0.5, 0.8, 0.95, 1, 1.05, 1.25, 2])
        expect(decibelsOf(impulse, centre * ratio), `at ${ratio}`).to.be.closeTo(curve(centre * ratio), 1);
      expect(impulse.indexOf(Math.max(...impulse))).to.equal(0);
    });
});
