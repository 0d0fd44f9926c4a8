import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright';
import { launchOptions, SOFTWARE_GL } from './browser.mjs';
import { projectActions } from './projects.mjs';

/** The Node half of test/support/driver.ts. It gives tests real input, screenshots and whole pages. */
export function driverPlugin() {
  const opened = new Map();
  const protocols = new WeakMap();
  const jobs = new Map();
  const screens = new Map();
  let lastId = 0;
  const projects = projectActions();

  function send(page, method, parameters) {
    if (!protocols.has(page)) protocols.set(page, page.context().newCDPSession(page));
    return protocols.get(page).then((session) => session.send(method, parameters));
  }

  /** A browser whose screen really has this ratio. An emulated ratio snaps to pixels differently. */
  function screenWith(ratio) {
    const args = [...SOFTWARE_GL, `--force-device-scale-factor=${ratio}`, '--window-size=800,740'];
    if (!screens.has(ratio)) screens.set(ratio, chromium.launch(launchOptions(args)));
    return screens.get(ratio);
  }

  const actions = {
    async open(runnerPage, { document, screenRatio, context }) {
      const browser = screenRatio ? await screenWith(screenRatio) : runnerPage.context().browser();
      const page = await browser.newPage({
        viewport: screenRatio ? null : { width: 640, height: 480 },
        ...context,
      });
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      const url = new URL(`/test/page-${++lastId}.html`, runnerPage.url()).href;
      const id = lastId;
      opened.set(id, { page, problems });
      await page.route(url, (route) =>
        route.fulfill({ contentType: 'text/html; charset=utf-8', body: document }),
      );
      await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
      await page.goto(url);
      return id;
    },
    async close(page) {
      const [id, { problems }] = [...opened].find(([, entry]) => entry.page === page);
      opened.delete(id);
      await page.context().close();
      return problems;
    },
    mouse: (page, method, ...rest) => page.mouse[method](...rest),
    keyboard: (page, method, ...rest) => page.keyboard[method](...rest),
    page: async (page, method, ...rest) => {
      const result = await page[method](...rest);
      return method === 'evaluate' ? result : null;
    },
    send,
    ...projects.actions,
    async answer(page, url, { base64, ...response }) {
      await page.unroute(url);
      await page.route(url, (route) => route.fulfill({ ...response, body: Buffer.from(base64, 'base64') }));
    },
    screenshot: async (page, options) =>
      (await page.screenshot({ caret: 'initial', ...options })).toString('base64'),
    countByRole: (page, role, options) => page.getByRole(role, options).count(),
    block: async (page, pattern) => void (await page.route(pattern, (route) => route.abort())),
  };

  return {
    name: 'driver',
    async executeCommand({ command, payload, session }) {
      if (command !== 'driver') return undefined;
      const page = payload.id ? opened.get(payload.id).page : session.browser.getPage(session.id);
      // The runner gives up on a command after 20 seconds, so a long one is asked about again and again.
      const job = payload.job ?? ++lastId;
      if (!payload.job) jobs.set(job, Promise.resolve(actions[payload.action](page, ...payload.args)));
      const answer = await Promise.race([
        jobs.get(job).then((result) => ({ result })),
        setTimeout(5000, { job }, { ref: false }),
      ]);
      if (!answer.job) jobs.delete(job);
      return answer;
    },
    async serverStop() {
      await projects.cleanUp();
      for (const browser of screens.values()) await (await browser).close();
    },
  };
}
