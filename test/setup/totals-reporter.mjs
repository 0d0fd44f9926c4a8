function testsIn(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** Ends the output with `N passed, N failed`. A file that fails with no failed test counts as one failure. */
export function totalsReporter() {
  return {
    stop({ sessions }) {
      let passed = 0;
      let failed = 0;
      let skipped = 0;
      for (const session of sessions) {
        const tests = testsIn(session.testResults).filter((test) => test.passed || test.error);
        const failures = tests.filter((test) => !test.passed).length;
        skipped += testsIn(session.testResults).filter((test) => test.skipped).length;
        passed += tests.length - failures;
        failed += failures || (session.passed ? 0 : 1);
      }
      process.once('exit', () => console.log(`${skipped} skipped\n${passed} passed, ${failed} failed`));
    },
  };
}
