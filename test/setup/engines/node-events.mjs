/** Node 20 reports the tests that `GREP` leaves out as skipped, for this reason. */
const NOT_CHOSEN = 'test name does not match pattern';

/** Sums up the events of `node:test` for one file. A skipped suite is one skip, as its tests are never declared. */
export async function outcomeOf(events) {
  const outcome = { passed: 0, skips: [], failures: [] };
  const path = [];
  for await (const { type, data } of events) {
    if (type === 'test:stderr') process.stderr.write(data.message);
    if (type === 'test:start') path.splice(data.nesting, Infinity, data.name);
    if (type === 'test:pass' && data.skip !== NOT_CHOSEN) {
      if (data.skip || data.todo) outcome.skips.push([...path.slice(0, data.nesting), data.name].join(' > '));
      else if (data.details.type !== 'suite') outcome.passed++;
    }
    const error = data.details?.error;
    if (type === 'test:fail' && error.failureType !== 'subtestsFailed')
      outcome.failures.push(`${data.name}: ${(error.cause?.message ?? error.message).replace(/\s+/g, ' ')}`);
  }
  return outcome;
}
