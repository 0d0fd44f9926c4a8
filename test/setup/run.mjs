// `npm run test:browsers -- [--differing] [--add-skips] [engines] [test files]`. Ends with the failures and the totals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { normalize } from 'node:path/posix';
import { parseArgs } from 'node:util';
import { isUnpacked } from './browser.mjs';
import { runInNode } from './engines/node.mjs';
import { buildSite } from './projects.mjs';
import { addSkips, readSkips, skipFailure, SKIPS_FILE, unexpectedSkips } from './skips.mjs';
import { allTestFiles, engineNames, filesFor, needsSite } from './suites.mjs';

const { values, positionals } = parseArgs({
  options: { differing: { type: 'boolean' }, 'add-skips': { type: 'boolean' } },
  allowPositionals: true,
});
const known = allTestFiles();
const chosenFiles = positionals.filter((arg) => !engineNames.includes(arg)).map(normalize);
const chosenEngines = positionals.filter((arg) => engineNames.includes(arg));
const stray = chosenFiles.find((file) => !known.includes(file));
if (stray) throw new Error(`"${stray}" is no test file, and none of: ${engineNames.join(', ')}`);

let builtSite;

async function runInBrowser(engine, files, path) {
  try {
    if (files.some(needsSite)) await (builtSite ??= buildSite());
  } catch (error) {
    return [{ file: 'the site', passed: 0, skips: [], failures: [`was not built: ${error.message}`] }];
  }
  const runner = spawn(process.execPath, ['node_modules/@web/test-runner/dist/bin.js', ...files], {
    env: { ...process.env, ENGINE: engine, RESULTS: path },
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const [status, signal] = await once(runner, 'exit');
  const found = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
  if (found.length !== files.length || (status !== 0 && found.every(({ failures }) => failures.length === 0)))
    found.push({ file: 'the runner', passed: 0, skips: [], failures: [`ended with ${signal ?? status}`] });
  return found;
}

async function run(engine) {
  const files = filesFor(engine, chosenFiles.length > 0 ? chosenFiles : known, values.differing);
  if (files.length === 0) return [];
  const [path, start] = [`test/output/results-${engine}.json`, Date.now()];
  rmSync(path, { force: true });
  const found = await (engine === 'node' ? runInNode(files) : runInBrowser(engine, files, path));
  writeFileSync(path, JSON.stringify(found, null, 1));
  console.log(`== ${engine}: ${files.length} files in ${Math.round((Date.now() - start) / 1000)} s`);
  return found.map((result) => ({ ...result, engine }));
}

async function runInTurn(engines) {
  const results = [];
  for (const engine of engines) results.push(...(await run(engine)));
  return results;
}

mkdirSync('test/output', { recursive: true });
const engines = chosenEngines.length > 0 ? chosenEngines : engineNames;
// WebKit waits for its one page half of the time, so it runs beside the others.
const lanes = [engines.filter((each) => each !== 'webkit'), engines.filter((each) => each === 'webkit')];
const results = (await Promise.all(lanes.map(runInTurn))).flat();

const failures = results.flatMap(({ engine, file, failures }) =>
  failures.map((what) => `FAILED  ${engine}, ${file}: ${what}`),
);
const unpacked = engines.filter(isUnpacked);
const unexpected = unexpectedSkips(readSkips(), results, (engine) => unpacked.includes(engine));
if (values['add-skips']) {
  await addSkips(unexpected);
  console.log(`${unexpected.length} added to ${SKIPS_FILE}`);
} else failures.push(...unexpected.map(skipFailure));

const passed = results.reduce((sum, result) => sum + result.passed, 0);
const skipped = results.flatMap(({ skips }) => skips).length;
if (passed + skipped + failures.length === 0) failures.push('FAILED  no test ran');
console.log([...failures, `${skipped} skipped`].join('\n'));
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
