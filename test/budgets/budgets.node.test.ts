import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { measureBytes } from './bytes.mjs';
import { problemsIn, tightened } from './compare.mjs';

describe('the budgets', () => {
  it('hold for the bytes of each main entry', async () => {
    const { bytes } = JSON.parse(readFileSync('test/fixtures/budgets.json', 'utf8'));
    const problems = problemsIn(await measureBytes(), bytes);
    if (problems.length > 0) expect.fail(problems.join('\n'));
  });

  const budgets = { 'ui-a': { nodes: 5, listeners: 1 }, 'ui-gone': { nodes: 1 } };
  const figures = { 'ui-a': { nodes: 7, listeners: 0 }, 'ui-new': { nodes: 2 } };

  it('name what is over and by how much, what has none, and what is gone', () => {
    expect(problemsIn(figures, budgets)).to.eql([
      'ui-a nodes: 7 is 2 over its budget of 5.',
      'ui-new has no budget. Run `npm run budgets` to record one.',
      'ui-gone has a budget, but was not measured.',
    ]);
  });

  it('are lowered and added to by a recording, and never raised or dropped', () => {
    expect(tightened(figures, budgets)).to.eql({
      'ui-a': { nodes: 5, listeners: 0 },
      'ui-gone': { nodes: 1 },
      'ui-new': { nodes: 2 },
    });
  });
});
