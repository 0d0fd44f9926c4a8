import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Answers } from './answers.mjs';
import { PagePool } from './chromium-pages.mjs';
import { picturesOf } from './pdf.mjs';

/** The driver's back end for Chromium, through Playwright. */
export function chromiumBackend(launchOptions) {
  const [pool, answers, sessions] = [new PagePool(launchOptions), new Answers(), new Map()];

  const input =
    (device, nameOf) =>
    (page, method, ...rest) => {
      if (method === 'down' || method === 'up') pool.hold(page, nameOf(...rest), method === 'down');
      return page[device][method](...rest);
    };

  const actions = {
    async open(runnerPage, url, options) {
      const page = await pool.take(runnerPage.url(), { viewport: { width: 640, height: 480 }, ...options });
      await page.goto(url);
      return page;
    },
    popup: (page) => pool.popupOf(page),
    close: (page) => pool.giveBack(page),
    mouse: input('mouse', (options) => options?.button ?? 'left'),
    keyboard: input('keyboard', (key) => key),
    async touch(page, strokes) {
      // Taps carry their own times, so a slow machine cannot turn a double tap into two.
      let time = strokes.length > 1 ? Date.now() / 1000 : undefined;
      // A step with several fingers is a list of points.
      const touch = (type, step = []) =>
        pool.send(page, 'Input.dispatchTouchEvent', {
          type,
          touchPoints: [step].flat(),
          timestamp: time && (time += 0.06),
        });
      for (const [first, ...rest] of strokes) {
        await touch('touchStart', first);
        for (const step of rest) await (step.pause ? setTimeout(step.pause) : touch('touchMove', step));
        await touch('touchEnd');
      }
    },
    /** A quick swipe, and a tap while the page still flies. */
    async flingAndTap(page, steps, tap) {
      let timestamp = Date.now() / 1000;
      const touch = (type, ...touchPoints) =>
        pool.send(page, 'Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += 0.012) });
      for (const [i, step] of steps.entries()) await touch(i === 0 ? 'touchStart' : 'touchMove', step);
      await touch('touchEnd');
      await setTimeout(100);
      await touch('touchStart', tap);
      await setTimeout(100);
      await touch('touchEnd');
    },
    async page(page, method, ...rest) {
      if (method === 'emulateMedia' || (method === 'setViewportSize' && !page.viewportSize()))
        pool.retire(page);
      const result = await page[method](...rest);
      return method === 'evaluate' ? result : null;
    },
    send(page, ...command) {
      pool.retire(page);
      return pool.send(page, ...command);
    },
    async answer(page, url, { base64, ...response }) {
      // The newest route wins. Removing the last one would stop interception, and a request could slip through.
      await pool.route(page, url, (route) =>
        route.fulfill({ ...response, body: Buffer.from(base64, 'base64') }),
      );
    },
    block: (page, pattern) => pool.route(page, pattern, (route) => route.abort()),
    async delay(page, pattern, milliseconds) {
      await pool.route(page, pattern, async (route) => {
        await setTimeout(milliseconds);
        // The test may have ended, and its page gone elsewhere.
        await route.continue().catch(() => {});
      });
    },
    screenshot: async (page, clip) => ({
      base64: (await page.screenshot({ caret: 'initial', clip: clip ?? undefined })).toString('base64'),
    }),
    /** Drags files in from outside the browser. `contents` has each one's bytes in base64, by its name. */
    async dropFiles(page, point, contents) {
      mkdirSync('test/output', { recursive: true });
      const folder = mkdtempSync(resolve('test/output/drop-'));
      const files = Object.entries(contents).map(([name, base64]) => {
        writeFileSync(join(folder, name), base64, 'base64');
        return join(folder, name);
      });
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await pool.send(page, 'Input.dispatchDragEvent', {
          type,
          ...point,
          data: { items: [], files, dragOperationsMask: 1 },
        });
    },
    /** The file that a key makes the page save. */
    async download(page, key) {
      const [file] = await Promise.all([page.waitForEvent('download'), page.keyboard.press(key)]);
      return { name: file.suggestedFilename(), base64: readFileSync(await file.path(), 'base64') };
    },
    print: async (page) => picturesOf(await page.pdf()),
    accessibilityTree: async (page) => (await pool.send(page, 'Accessibility.getFullAXTree')).nodes,
    countByRole: (page, role, options) => page.getByRole(role, options).count(),
  };

  return {
    actions,
    pageOf: (session) => sessions.get(session.id),
    answers,
    addressOf: (page) => page.url(),
    middleware: answers.middleware,
    launcher: {
      name: 'Chromium',
      type: 'playwright',
      async startSession(id, url) {
        sessions.set(id, await pool.take(url, { viewport: { width: 800, height: 600 } }));
        await sessions.get(id).goto(url);
      },
      isActive: (id) => sessions.has(id),
      getBrowserUrl: (id) => sessions.get(id).url(),
      async stopSession(id) {
        const page = sessions.get(id);
        sessions.delete(id);
        await pool.giveBack(page);
        return {};
      },
      stop: () => pool.stop(),
    },
  };
}
