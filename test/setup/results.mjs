import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';

function testsIn(suite, path = []) {
  if (!suite) return [];
  return [
    ...suite.tests.map((test) => ({ ...test, title: [...path, test.name].join(' > ') })),
    ...suite.suites.flatMap((inner) => testsIn(inner, [...path, inner.name])),
  ];
}

const oneLine = (error) => String(error?.message).replace(/\s+/g, ' ').slice(0, 400);

/** A file has broken off if it did not load, or a hook or a stray error stopped it. The rest of its tests never run. */
export function resultOf({ testFile, testResults, errors, passed }) {
  const tests = testsIn(testResults);
  const failed = tests.filter((test) => test.error && !test.passed);
  const unrun = tests.filter((test) => !test.passed && !test.error && !test.skipped);
  const failures = failed.map(({ title, error }) => `${title}: ${oneLine(error)}`);
  const brokeOff = errors.length > 0 || unrun.length > 0 || (!passed && failed.length === 0);
  if (brokeOff) {
    const where = unrun.length > 0 ? `, ${unrun.length} tests not run from "${unrun[0].title}"` : '';
    failures.push(`broke off${where}${errors.map((error) => `: ${oneLine(error)}`).join('')}`);
  }
  return {
    file: relative('.', testFile),
    passed: tests.filter((test) => test.passed).length,
    skips: tests.filter((test) => test.skipped).map(({ title }) => title),
    failures,
    seconds: tests.reduce((sum, { duration = 0 }) => sum + duration, 0) / 1000,
    tests: Object.fromEntries(tests.map(({ title, duration }) => [title, duration])),
  };
}

/** Prints a line as each test file ends, and writes all their results to `path`, as JSON. */
export function resultsReporter(engine, path) {
  return {
    reportTestFileResults({ sessionsForTestFile: [session] }) {
      const { file, seconds, failures } = resultOf(session);
      console.log(
        `${engine.padEnd(8)} ${seconds.toFixed(1).padStart(6)} s  ${file}${failures.length > 0 ? ' failed' : ''}`,
      );
    },
    stop: ({ sessions }) => writeFileSync(path, JSON.stringify(sessions.map(resultOf))),
  };
}
