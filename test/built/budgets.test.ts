import { expect } from 'chai';
import { problemsIn } from '../budgets/compare.mjs';
import budgets from '../fixtures/budgets.json';
import { withPage } from '../support/driver.js';

describe('the budgets', () => {
  it('hold for the nodes, style reads and listeners of each mounted widget', async () => {
    const figures = await withPage('', { kit: false }, (page) =>
      page.evaluate(`const { default: manifest } = await import('/dist/custom-elements.json');
        return (await import('/test/budgets/widget-costs.js')).measureWidgets(manifest)`),
    );
    const problems = problemsIn(figures, budgets.widgets);
    if (problems.length > 0) expect.fail(problems.join('\n'));
  });

  it('hold for the style reads, measurements and DOM writes of a tab switch, a pan and a zoom', async () => {
    const figures = await withPage('', { kit: false }, (page) =>
      page.evaluate(`return (await import('/test/budgets/step-costs.js')).measureSteps()`),
    );
    const problems = problemsIn(figures, budgets.steps);
    if (problems.length > 0) expect.fail(problems.join('\n'));
  });
});
