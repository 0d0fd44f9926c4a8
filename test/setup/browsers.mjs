// `npm run test:browsers [-- chromium canvas firefox webkit] [test files]`. Ends with the failures and the totals.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const RETRIES = Number(process.env.RETRIES ?? 0);
const args = process.argv.slice(2);
const chosenFiles = args.filter((arg) => arg.endsWith('.ts'));
const chosenEngines = args.filter((arg) => !arg.endsWith('.ts'));
const engines = chosenEngines.length > 0 ? chosenEngines : ['chromium', 'canvas', 'firefox', 'webkit'];
const [results, reruns] = [[], []];

function run(engine, files) {
  console.log(`\n== ${[engine, ...files].join(' ')} ==`);
  const folder = mkdtempSync(join(tmpdir(), 'enamel-results-'));
  const path = join(folder, 'results.json');
  const { status, signal } = spawnSync('npx', ['web-test-runner', ...files], {
    env: { ...process.env, ENGINE: engine, RESULTS: path },
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const found = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
  rmSync(folder, { recursive: true });
  if (found.length === 0 || (status !== 0 && found.every(({ failures }) => failures.length === 0)))
    found.push({ file: 'the runner', passed: 0, skipped: 0, failures: [`ended with ${signal ?? status}`] });
  return found.map((result) => ({ ...result, engine }));
}

const linesOf = (word, all) =>
  all.flatMap(({ engine, file, failures }) => failures.map((what) => `${word}  ${engine}, ${file}: ${what}`));

for (const engine of engines) {
  let latest = run(engine, chosenFiles);
  // Mocha tries a failed test again, but not a file that broke off.
  for (let retry = 0; retry < RETRIES; retry++) {
    const broken = latest.filter(({ brokeOff }) => brokeOff);
    if (broken.length === 0) break;
    reruns.push(...broken);
    const files = broken.map(({ file }) => file);
    latest = [...latest.filter(({ brokeOff }) => !brokeOff), ...run(engine, files)];
  }
  results.push(...latest);
}

const failures = linesOf('FAILED', results);
const total = (name) => results.reduce((sum, result) => sum + result[name], 0);
console.log([...linesOf('RERUN ', reruns), ...failures, `${total('skipped')} skipped`].join('\n'));
console.log(`${total('passed')} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
