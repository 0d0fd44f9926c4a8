import fc from 'fast-check';

export { fc };

/** A property test with a fixed seed, so that a failure can always be repeated. */
export function forAll(arbitrary, check, runs = 300) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 20, numRuns: runs, includeErrorInReport: true },
  );
}
