import { playwrightLauncher } from '@web/test-runner-playwright';
import { chromium } from 'playwright';
import { launchOptions, SOFTWARE_GL } from '../browser.mjs';
import { picturesOf } from './pdf.mjs';

/** The driver's back end for Chromium, through Playwright. */
export function chromiumBackend(args = SOFTWARE_GL) {
  const [protocols, problems, screens] = [new WeakMap(), new WeakMap(), new Map()];

  function send(page, method, parameters) {
    if (!protocols.has(page)) protocols.set(page, page.context().newCDPSession(page));
    return protocols.get(page).then((session) => session.send(method, parameters));
  }

  /** A browser whose screen really has this ratio. An emulated ratio snaps to pixels differently. */
  function screenWith(ratio) {
    const options = launchOptions([...args, `--force-device-scale-factor=${ratio}`, '--window-size=800,740']);
    if (!screens.has(ratio)) screens.set(ratio, chromium.launch(options));
    return screens.get(ratio);
  }

  const actions = {
    async open(runnerPage, path, document, { screenRatio, ...context }) {
      const browser = screenRatio ? await screenWith(screenRatio) : runnerPage.context().browser();
      const page = await browser.newPage({
        viewport: screenRatio ? null : { width: 640, height: 480 },
        ...context,
      });
      problems.set(page, []);
      page.on('pageerror', (error) => problems.get(page).push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.get(page).push(message.text()));
      const url = new URL(path, runnerPage.url()).href;
      await page.route(url, (route) =>
        route.fulfill({ contentType: 'text/html; charset=utf-8', body: document }),
      );
      await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
      await page.goto(url);
      return page;
    },
    async close(page) {
      await page.context().close();
      return problems.get(page);
    },
    mouse: (page, method, ...rest) => page.mouse[method](...rest),
    keyboard: (page, method, ...rest) => page.keyboard[method](...rest),
    async touch(page, strokes) {
      // Taps carry their own times, so a slow machine cannot turn a double tap into two.
      let time = strokes.length > 1 ? Date.now() / 1000 : undefined;
      const touch = (type, ...touchPoints) =>
        send(page, 'Input.dispatchTouchEvent', { type, touchPoints, timestamp: time && (time += 0.06) });
      for (const [first, ...rest] of strokes) {
        await touch('touchStart', first);
        for (const point of rest) await touch('touchMove', point);
        await touch('touchEnd');
      }
    },
    async page(page, method, ...rest) {
      const result = await page[method](...rest);
      return method === 'evaluate' ? result : null;
    },
    send,
    async answer(page, url, { base64, ...response }) {
      await page.unroute(url);
      await page.route(url, (route) => route.fulfill({ ...response, body: Buffer.from(base64, 'base64') }));
    },
    block: async (page, pattern) => void (await page.route(pattern, (route) => route.abort())),
    screenshot: async (page, clip) => ({
      base64: (await page.screenshot({ caret: 'initial', clip: clip ?? undefined })).toString('base64'),
    }),
    print: async (page) => picturesOf(await page.pdf()),
    countByRole: (page, role, options) => page.getByRole(role, options).count(),
  };

  return {
    actions,
    pageOf: (session) => session.browser.getPage(session.id),
    middleware: (_context, next) => next(),
    launcher: playwrightLauncher({
      launchOptions: launchOptions(args),
      createBrowserContext: ({ browser }) => browser.newContext({ viewport: { width: 800, height: 600 } }),
    }),
    async stop() {
      for (const browser of screens.values()) await (await browser).close();
    },
  };
}
