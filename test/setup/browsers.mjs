// `npm run test:browsers [-- chromium canvas firefox webkit]`. Runs the suites in each, and adds up the totals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const engines = process.argv.length > 2 ? process.argv.slice(2) : ['chromium', 'canvas', 'firefox', 'webkit'];
const totals = { passed: 0, failed: 0 };

for (const ENGINE of engines) {
  console.log(`\n== ${ENGINE} ==`);
  const runner = spawn('npx', ['web-test-runner'], {
    env: { ...process.env, ENGINE },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  runner.stdout.on('data', (chunk) => (output += chunk)).pipe(process.stdout);
  const [code] = await once(runner, 'close');
  const [, passed = 0, failed = 0] = /(\d+) passed, (\d+) failed\n$/.exec(output) ?? [];
  totals.passed += Number(passed);
  totals.failed += Number(failed) || (code === 0 && Number(passed) > 0 ? 0 : 1);
}
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
