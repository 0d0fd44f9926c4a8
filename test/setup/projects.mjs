import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { createServer, preview } from 'vite';

const VITE = 'node_modules/vite/bin/vite.js';
const SITE = resolve('test/output/site');
const SITE_PATH = '/some/path/';
const run = promisify(execFile);

/** Packs what is in dist/ now, and returns the name of the file. */
export async function pack(destination) {
  await run('npm', ['pack', '--ignore-scripts', '--pack-destination', destination]);
  return readdirSync(destination).find((file) => file.endsWith('.tgz'));
}

/** Builds the site into a folder of the tests' own. All engines of a run share it. */
export const buildSite = () =>
  run(process.execPath, [VITE, 'build', 'site', '--outDir', SITE, '--emptyOutDir'], {
    env: { ...process.env, NODE_ENV: 'production' },
  });

const sitePages = () => readdirSync(SITE).filter((file) => file.endsWith('.html'));

/** Serves the site's pages with the script that keeps their errors, since only Chromium's driver hears the console. */
function watchForProblems(request, response, next) {
  const name = request.url.split('?')[0].replace(SITE_PATH, '');
  if (!sitePages().includes(name)) return next();
  const script = `<script>${readFileSync('test/support/problems.js', 'utf8')}</script>`;
  const page = readFileSync(join(SITE, name), 'utf8').replace('<title>', `${script}<title>`);
  response.setHeader('content-type', 'text/html').end(page);
}

/** Driver actions for the site, and for a user's project outside the checkout that has installed the packed kit. */
export function projectActions() {
  const servers = [];
  let folder, builtSite;

  async function serve(config) {
    const server = await (await createServer({ logLevel: 'error', server: { port: 0 }, ...config })).listen();
    servers.push(server);
    return server.resolvedUrls.local[0];
  }

  /** From a path that the build does not know. */
  async function serveBuiltSite() {
    const server = await preview({
      configFile: false,
      appType: 'mpa',
      base: SITE_PATH,
      build: { outDir: SITE },
      preview: { port: 0 },
      plugins: [
        {
          name: 'problems',
          configurePreviewServer: ({ middlewares }) => void middlewares.use(watchForProblems),
        },
      ],
    });
    servers.push(server);
    return { root: server.resolvedUrls.local[0], pages: sitePages() };
  }

  const actions = {
    /** In a process of its own, as is the build: reading the manifest would hold up the test runner. */
    serveSite() {
      const env = { ...process.env, NODE_ENV: 'development', NO_COLOR: '1' };
      const server = spawn(process.execPath, [VITE, 'site'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
      servers.push({ close: () => server.kill() });
      return new Promise((found, failed) => {
        server.stdout.on('data', (text) => /http:\S+/.test(text) && found(/http:\S+/.exec(text)[0]));
        server.on('exit', (code) => failed(new Error(`Vite stopped with code ${code}`)));
      });
    },
    serveBuiltSite: () => (builtSite ??= serveBuiltSite()),
    async installProject() {
      folder = mkdtempSync(join(tmpdir(), 'enamel-user-'));
      const filename = await pack(folder);
      writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
      await run('npm', ['install', '--prefer-offline', `./${filename}`], { cwd: folder });
    },
    writeProjectFile(_page, name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    },
    copyIntoProject: (_page, from, name) => cpSync(resolve(from), join(folder, name)),
    async runInProject(_page, command, ...args) {
      const {
        code = 0,
        stdout,
        stderr,
      } = await run(command, args, { cwd: folder }).catch((failure) => failure);
      return { code, output: stdout + stderr };
    },
    async serveProject() {
      const { exports } = JSON.parse(readFileSync(join(folder, 'node_modules/enamel-ui/package.json')));
      const plugin = await import(
        pathToFileURL(join(folder, 'node_modules/enamel-ui', exports['./vite'].default))
      );
      return serve({ root: folder, configFile: false, plugins: [plugin.default()] });
    },
    /** It watches nothing. Word of a new file can come late and reload the page, which hangs a screenshot. */
    serveProjectAsItIs() {
      const server = { port: 0, watch: null };
      return serve({ root: folder, configFile: false, cacheDir: 'node_modules/.vite-still', server });
    },
  };

  async function cleanUp() {
    for (const server of servers) await server.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  }

  return { actions, cleanUp };
}
