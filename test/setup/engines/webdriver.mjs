import { Answers } from './answers.mjs';
import { picturesOf } from './pdf.mjs';
import { until } from './until.mjs';
import { refuse } from './unsupported.mjs';

/** Runs in a page. Empties it, for far less than a navigation costs, and returns the errors that it had. */
async function wipe() {
  const problems = [...(window.problems ?? [])];
  document.open();
  document.close();
  // Keeps it out of the back-forward cache, where each page would cost a new view.
  addEventListener('unload', () => {});
  // Waits for a frame. A test may have replaced `requestAnimationFrame`.
  await new Promise((resolve) => new ResizeObserver(resolve).observe(document.documentElement));
  try {
    localStorage.clear();
    for (const { name } of await indexedDB.databases()) indexedDB.deleteDatabase(name);
  } catch {
    // A sandboxed page has no storage.
  }
  return problems;
}

/** The driver's back end for Firefox or WebKit. Each page has a browser to itself, so each has the focus. */
export function webdriverBackend(engine) {
  const [all, idle, answers] = [[], [], new Answers()];
  let runner;

  async function launch(preferences) {
    const tab = await engine.launch(preferences);
    all.push(tab);
    return Object.assign(tab, { settings: JSON.stringify(preferences) });
  }

  async function resize(tab, size) {
    if (tab.size?.width !== size.width || tab.size.height !== size.height) await tab.resize(size);
    tab.size = size;
  }

  async function navigate(tab, script) {
    await tab.evaluate(
      `void (window.leaving = location.href, addEventListener('pagehide', () => delete window.leaving), setTimeout(() => ${script}))`,
    );
    await until(() => tab.evaluate(`window.leaving !== location.href && document.readyState === 'complete'`));
  }

  const pageMethods = {
    evaluate: (tab, code) => tab.evaluate(code),
    goto: async (tab, url) => void (await tab.goto(url)),
    goBack: (tab) => navigate(tab, 'history.back()'),
    reload: (tab) => navigate(tab, 'location.reload()'),
    setViewportSize: resize,
    async hover(tab, selector) {
      const { x, y, width, height } = await tab.evaluate(
        `document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect().toJSON()`,
      );
      await tab.mouse.move(x + width / 2, y + height / 2);
    },
  };

  const answer = (_tab, pattern, response) => void answers.set(pattern, response);

  const actions = {
    async open(_tab, url, { viewport = { width: 640, height: 480 }, ...options }) {
      const preferences = Object.assign(
        {},
        ...Object.entries(options).map(([name, value]) => (engine.preferences[name] ?? refuse(name))(value)),
      );
      const index = idle.findLastIndex(({ settings }) => settings === JSON.stringify(preferences));
      const tab = index < 0 ? await launch(preferences) : idle.splice(index, 1)[0];
      await resize(tab, viewport);
      await tab.mouse.move(viewport.width - 30, viewport.height - 1);
      await tab.goto(url);
      // A WebKit that has just started answers before the page's modules have run.
      await until(() => tab.evaluate(`document.readyState === 'complete'`));
      return tab;
    },
    async close(tab) {
      const problems = await tab.evaluate(`(${wipe})()`);
      await tab.release();
      idle.push(tab);
      return problems;
    },
    mouse: (tab, method, ...rest) => tab.mouse[method](...rest),
    keyboard: (tab, method, ...rest) => tab.keyboard[method](...rest),
    touch: (tab, strokes) => (tab.touch ? tab.touch(strokes) : refuse('touch')),
    page: (tab, method, ...rest) => (pageMethods[method] ?? refuse(method))(tab, ...rest),
    print: async (tab) => picturesOf(Buffer.from(await (tab.print ?? refuse('print'))(), 'base64')),
    send: (_tab, method) => refuse(method),
    answer,
    block: (tab, pattern) => answer(tab, pattern, { status: 404, base64: '' }),
    accessibilityTree: () => refuse('the accessibility tree'),
    delay: () => refuse('delay'),
    screenshot: async (tab, clip) => ({
      base64: await tab.screenshot(),
      clip,
      viewWidth: tab.size.width,
    }),
    countByRole: (tab, ...args) =>
      tab.evaluate(
        `import('/test/support/roles.ts').then(({ countByRole }) => countByRole(...${JSON.stringify(args)}))`,
      ),
  };

  return {
    actions,
    pageOf: () => runner,
    answers,
    addressOf: (tab) => tab.url,
    middleware: answers.middleware,
    launcher: {
      name: engine.name,
      type: 'webdriver',
      async startSession(id, url) {
        runner ??= await launch({});
        Object.assign(runner, { id, url });
        answers.clear();
        await resize(runner, { width: 800, height: 600 });
        await runner.goto(url);
      },
      isActive: (id) => runner?.id === id,
      getBrowserUrl: () => runner.evaluate('location.href'),
      async stopSession() {
        runner.id = null;
        await runner.release();
        await runner.goto('about:blank');
        return {};
      },
      stop: () => Promise.all(all.map((tab) => tab.stop())),
    },
  };
}
