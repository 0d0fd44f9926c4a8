// `npm run test:package`. Installs the kit outside the checkout, as users do, and runs real apps on it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { packageEntries } from '../../components/build/entries.mjs';
import { bundleBytes } from '../budgets/bytes.mjs';
import { problemsIn } from '../budgets/compare.mjs';
import { testLaunchOptions } from '../setup/browser.mjs';
import { driveApp, withPage } from './drive-app.mjs';
import { FIRST_PAGES, followFirstPage } from './first-run.mjs';
import { driveExample, MANUAL_FOLDER, manualPages, pasteManual } from './manual.mjs';
import { scenarios } from './scenarios.mjs';

const folder = mkdtempSync(join(tmpdir(), 'enamel-package-'));
const browser = await chromium.launch(testLaunchOptions());
const totals = { passed: 0, failed: 0 };

// Vite sets NODE_ENV in this process, which would change what npm installs and what React loads.
const env = { ...process.env, NODE_ENV: undefined };
const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 });

async function check(name, act) {
  try {
    await act();
    totals.passed++;
    console.log(`ok      ${name}`);
  } catch (error) {
    totals.failed++;
    console.log(`FAILED  ${name}\n${error.cause?.message ?? error.message}\n${error.stdout ?? ''}`);
  }
}

/** A repository of the files as they are now, so that uncommitted work is tested too. */
async function makeRepository() {
  const repository = join(folder, 'repository');
  const ignored = /^(\.git|node_modules|dist|site.dist|test.output)$/;
  cpSync('.', repository, { recursive: true, filter: (path) => !ignored.test(relative('.', path)) });
  const identity = [
    '-c',
    'user.name=Enamel',
    '-c',
    'user.email=enamel@localhost',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Enamel']])
    await run(repository, 'git', ...args);
  return repository;
}

/** The README's first step, in a clone where nothing has run. Returns the path of the tarball. */
async function cloneAndPack(repository, clone) {
  await run(folder, 'git', 'clone', repository, clone);
  await run(clone, 'npm', 'pack');
  const tarball = readdirSync(clone).find((file) => file.endsWith('.tgz'));
  return join(clone, tarball);
}

async function withServer(starting, page, drive = driveApp) {
  const server = await starting;
  await withPage(browser, server.resolvedUrls.local[0] + page, drive).finally(() => server.close());
}

/** Installs the kit into a copy of the app. Returns a hash of each file that it brought. */
async function install(app, specifier) {
  cpSync('test/package/app', app, { recursive: true });
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', specifier);
  const installed = join(app, 'node_modules/enamel-ui');
  const hashOf = (file) => createHash('sha256').update(readFileSync(file)).digest('hex');
  return Object.fromEntries(
    readdirSync(installed, { recursive: true })
      .filter((file) => statSync(join(installed, file)).isFile())
      .map((file) => [file.replaceAll('\\', '/'), hashOf(join(installed, file))]),
  );
}

async function checkApps(app) {
  const npx = (line) => run(app, 'npx', '--no', '--', ...line.split(' '));
  const open = (page, drive) =>
    withServer(
      preview({
        configFile: false,
        appType: 'mpa',
        base: '/some/path/',
        build: { outDir: app },
        preview: { port: 0 },
      }),
      page,
      drive,
    );

  await check('every entry imports in plain Node', async () => {
    for (const { name } of packageEntries())
      await run(app, 'node', '--input-type=module', '-e', `import '${name}'`);
  });
  pasteManual(app);
  await check('types for the DOM, React and Vue', () => npx('vue-tsc'));
  await check('types for immediate mode with one method', () => npx('tsc -p immediate'));
  await check('a script tag', () => open('script-tag.html'));
  await check("the loader's script tag", () => open('loader.html'));
  await check('Vite builds', () => npx('vite build'));
  for (const [name, scenario] of Object.entries(scenarios))
    await check(`${name}.html, built by Vite`, () =>
      open(`built/${name}.html`, (page) => driveApp(page, scenario)),
    );
  await check("Vite builds the manual's examples", () => npx(`vite build ${MANUAL_FOLDER}`));
  for (const page of manualPages)
    await check(`the manual's ${page}`, () => open(`${MANUAL_FOLDER}/dist/${page}`, driveExample));
  for (const page of ['react.html', 'vue.html']) {
    await check(`${page}, served by Vite`, async () => {
      delete process.env.NODE_ENV;
      const { createServer } = await import(pathToFileURL(join(app, 'node_modules/vite/dist/node/index.js')));
      const server = await createServer({
        root: app,
        logLevel: 'error',
        server: { port: 0 },
        optimizeDeps: { entries: ['react.html', 'vue.html'] },
      });
      await withServer(server.listen(), page);
    });
  }
  await check('esbuild', () =>
    npx('esbuild src/plain.js --bundle --minify --splitting --format=esm --outdir=out/esbuild').then(() =>
      open('esbuild.html'),
    ),
  );
  await check('one slider is within its budget', async () => {
    const name = 'enamel-ui/slider';
    const [size, { bytes }] = [
      await bundleBytes(name, app),
      JSON.parse(readFileSync('test/fixtures/budgets.json')),
    ];
    console.log(`        it is ${size / 1000} kB`);
    assert.deepEqual(problemsIn({ [name]: size }, { [name]: bytes[name] }), []);
  });
  await check('webpack', () =>
    npx('webpack --mode production --entry ./src/plain.js -o out/webpack').then(() => open('webpack.html')),
  );
}

async function checkTarball(tarball, clone, fromGit) {
  for (const [name, steps] of Object.entries(FIRST_PAGES))
    await check(`the ${name}'s first page has a slider that can be dragged`, () =>
      followFirstPage(steps, { browser, folder: join(folder, name), clone, env }),
    );
  await check('publint', () => run('.', 'npx', 'publint', 'run', tarball, '--strict'));
  await check('are the types wrong', () =>
    run(
      '.',
      'npx',
      'attw',
      tarball,
      '--profile',
      'esm-only',
      '--exclude-entrypoints',
      'utilities.css',
      'base.css',
    ),
  );
  let packed;
  await check('installs, with the licences and the manifest', async () => {
    packed = await install(join(folder, 'pack'), tarball);
    for (const file of [
      'LICENSE',
      'themes/fonts/inter/LICENSE.txt',
      'dist/LICENSES.txt',
      'dist/custom-elements.json',
    ])
      assert.ok(file in packed, file);
  });
  await checkApps(join(folder, 'pack'));
  await check('installs from git with the same files, byte for byte', async () => {
    const [{ value, reason }] = await fromGit;
    assert.ifError(reason);
    assert.deepEqual(value, packed);
  });
}

try {
  const repository = await makeRepository();
  const clone = join(folder, 'clone');
  // An install from git builds the kit, which is slow, so the other checks go on meanwhile.
  const fromGit = Promise.allSettled([install(join(folder, 'git'), `git+${pathToFileURL(repository)}`)]);
  let tarball;
  await check('npm pack, in a fresh clone', async () => (tarball = await cloneAndPack(repository, clone)));
  if (tarball) await checkTarball(tarball, clone, fromGit);
  else await fromGit;
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exit(totals.failed > 0 ? 1 : 0);
