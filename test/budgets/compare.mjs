// Budgets and figures have one shape: numbers, in objects that may be nested.

/** A sentence for each figure that is over its budget or has none, and for each budget of something that is gone. */
export function problemsIn(figures, budgets = {}, path = '') {
  const names = new Set([...Object.keys(figures), ...Object.keys(budgets)]);
  return [...names].flatMap((key) => {
    const [name, figure, budget] = [`${path}${key}`, figures[key], budgets[key]];
    if (budget === undefined) return `${name} has no budget. Run \`npm run budgets\` to record one.`;
    if (figure === undefined) return `${name} has a budget, but was not measured.`;
    if (typeof figure === 'object') return problemsIn(figure, budget, `${name} `);
    return figure <= budget ? [] : `${name}: ${figure} is ${figure - budget} over its budget of ${budget}.`;
  });
}

/** `budgets`, with each one lowered to its figure if that is less, and with the figures that had none. */
export function tightened(figures, budgets = {}) {
  const entries = Object.entries(figures).map(([key, figure]) => [
    key,
    typeof figure === 'object' ? tightened(figure, budgets[key]) : Math.min(figure, budgets[key] ?? Infinity),
  ]);
  return { ...budgets, ...Object.fromEntries(entries) };
}
