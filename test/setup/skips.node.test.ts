import { expect } from 'chai';
import { existsSync } from 'node:fs';
import { outcomeOf } from './engines/node-events.mjs';
import { resultOf } from './results.mjs';
import { readSkips, skipFailure, unexpectedSkips, withSkips } from './skips.mjs';
import { engineNames } from './suites.mjs';

const LIST = { 'a.test.ts': { 'firefox webkit': ['a > pans'], unpacked: ['a > finds'] } };

const unexpected = (engine, file, skips, unpacked = false) =>
  unexpectedSkips(LIST, [{ engine, file, skips }], () => unpacked).map(({ title }) => title);

describe('a skip', () => {
  it('is expected in each engine that it is listed for', () => {
    for (const engine of ['firefox', 'webkit'])
      expect(unexpected(engine, 'a.test.ts', ['a > pans'])).to.eql([]);
  });

  it('is unexpected in another engine, in another file or with another title', () => {
    expect(unexpected('firefox-140', 'a.test.ts', ['a > pans'])).to.eql(['a > pans']);
    expect(unexpected('firefox', 'b.test.ts', ['a > pans'])).to.eql(['a > pans']);
    expect(unexpected('firefox', 'a.test.ts', ['a > pans', 'a > pans far'])).to.eql(['a > pans far']);
  });

  it('that is listed for the unpacked Chromium is unexpected in an installed one', () => {
    expect(unexpected('chromium', 'a.test.ts', ['a > finds'], true)).to.eql([]);
    expect(unexpected('chromium', 'a.test.ts', ['a > finds'], false)).to.eql(['a > finds']);
  });

  it('fails with the command that records it', () => {
    expect(skipFailure({ engine: 'webkit', file: 'a.test.ts', title: 'a > zooms' })).to.match(
      /^FAILED {2}webkit, a.test.ts: a > zooms: .* -- --add-skips webkit a.test.ts$/,
    );
  });

  it('is added once, under all the engines that share it', () => {
    const skips = [
      { engine: 'canvas', file: 'a.test.ts', title: 'a > pans' },
      { engine: 'webkit', file: 'a.test.ts', title: 'a > pans' },
      { engine: 'node', file: 'b.test.ts', title: 'b' },
    ];
    expect(withSkips(LIST, skips)).to.eql({
      'a.test.ts': { 'canvas firefox webkit': ['a > pans'], unpacked: ['a > finds'] },
      'b.test.ts': { node: ['b'] },
    });
  });

  it("is read from a browser's results with its whole title", () => {
    const tests = [
      { name: 'pans', skipped: true },
      { name: 'zooms', passed: true },
    ];
    const testResults = { tests: [], suites: [{ name: 'a', tests, suites: [] }] };
    expect(resultOf({ testFile: 'a.test.ts', testResults, errors: [], passed: true })).to.deep.include({
      passed: 1,
      skips: ['a > pans'],
    });
  });

  it("is read from Node's events, for a test, a whole suite or a to-do", async () => {
    const start = (name, nesting) => ({ type: 'test:start', data: { name, nesting } });
    const pass = (name, nesting, more = {}) => ({
      type: 'test:pass',
      data: { name, nesting, details: {}, ...more },
    });
    const test = (name, more = {}) => [start(name, 1), pass(name, 1, more)];
    const suite = { details: { type: 'suite' } };
    const events = [
      start('a', 0),
      ...test('runs'),
      ...test('pans', { skip: true }),
      ...test('zooms', { todo: true }),
      ...test('is not chosen', { skip: 'test name does not match pattern' }),
      pass('a', 0, suite),
      start('b', 0),
      pass('b', 0, { ...suite, skip: true }),
    ];
    expect(await outcomeOf(events)).to.eql({
      passed: 1,
      skips: ['a > pans', 'a > zooms', 'b'],
      failures: [],
    });
  });
});

describe('the list of expected skips', () => {
  it('names only files and engines that exist', () => {
    for (const [file, groups] of Object.entries(readSkips())) {
      expect(existsSync(file), file).to.equal(true);
      expect([...engineNames, 'unpacked']).to.include.members(Object.keys(groups).join(' ').split(' '));
    }
  });
});
