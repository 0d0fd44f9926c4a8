import { chromium } from 'playwright';
import { until } from './until.mjs';

/** The server answers this with 200, and a page's routes with 204. */
const PROBE = '/test/support/blank.html?routed';

/**
 * Lends out pages, each with a browser context of its own. A new window costs several times what a navigation does, so
 * a page that comes back is wiped and lent again.
 */
export class PagePool {
  #options;
  #browsers = new Map();
  #idle = [];
  #states = new WeakMap();
  #routed = new WeakSet();

  /** `options` are Playwright's, for launching the browser. */
  constructor(options) {
    this.#options = options;
  }

  /** `screenRatio` gives a browser whose screen really has that ratio. An emulated one snaps to pixels differently. */
  async take(server, { screenRatio, viewport, ...options }) {
    const settings = JSON.stringify([screenRatio, options]);
    const index = this.#idle.findIndex((page) => this.#states.get(page).settings === settings);
    const page =
      index < 0 ? await this.#create(settings, screenRatio, options) : this.#idle.splice(index, 1)[0];
    this.#states.get(page).blank = new URL('/test/support/blank.html', server).href;
    if (!screenRatio) await page.setViewportSize(viewport);
    return page;
  }

  /** Returns the errors that the page logged. */
  async giveBack(page) {
    const state = this.#states.get(page);
    // A round trip, so that what it has logged has arrived.
    await page.evaluate('0').catch(() => this.retire(page));
    const problems = [...state.problems];
    if (state.retired || state.held.size > 0) await page.context().close();
    else {
      await this.#wipe(page, state);
      this.#idle.push(page);
    }
    return problems;
  }

  /** The window that `page` has opened last. It goes when `page` comes back, and its errors count as that page's. */
  async popupOf(page) {
    const state = this.#states.get(page);
    const popup = state.popup ?? (await page.waitForEvent('popup'));
    this.#states.set(popup, state);
    return popup;
  }

  /** Has a page closed when it comes back, after a change that no wipe undoes. */
  retire(page) {
    this.#states.get(page).retired = true;
  }

  /** Notes that a key or button has gone down or up. */
  hold(page, name, down) {
    this.#states.get(page).held[down ? 'add' : 'delete'](name);
  }

  /** Hands requests to `handler`. Chromium 119 confirms the first route before the page uses it, so that is waited for. */
  async route(page, pattern, handler) {
    await page.route(pattern, handler);
    if (this.#routed.has(page)) return;
    this.#routed.add(page);
    await page.route(`**${PROBE}`, (route) => route.fulfill({ status: 204 }));
    await until(() => page.evaluate(async (probe) => (await fetch(probe)).status === 204, PROBE));
  }

  /** Sends a command of the DevTools protocol. */
  send(page, method, parameters) {
    return this.#states.get(page).protocol.send(method, parameters);
  }

  async stop() {
    for (const browser of this.#browsers.values()) await (await browser).close();
  }

  async #create(settings, screenRatio, options) {
    const screen = screenRatio ? [`--force-device-scale-factor=${screenRatio}`, '--window-size=800,740'] : [];
    if (!this.#browsers.has(screenRatio))
      this.#browsers.set(
        screenRatio,
        chromium.launch({ ...this.#options, args: [...this.#options.args, ...screen] }),
      );
    const page = await (
      await this.#browsers.get(screenRatio)
    ).newPage({ ...options, ...(screenRatio && { viewport: null }) });
    const protocol = await page.context().newCDPSession(page);
    const state = { settings, protocol, problems: [], origins: new Set(), held: new Set(), retired: false };
    this.#states.set(page, state);
    page.on('pageerror', ({ message }) => state.problems.push(message));
    page.on('console', (message) => message.type() === 'error' && state.problems.push(message.text()));
    page.on('popup', (popup) => Object.assign(state, { popup, retired: true }));
    page.on('framenavigated', (frame) => state.origins.add(new URL(frame.url(), 'file:').origin));
    return page;
  }

  async #wipe(page, state) {
    await page.unrouteAll();
    this.#routed.delete(page);
    // On the same site, because about:blank would cost a new process.
    await page.goto(state.blank);
    await page.mouse.move(-1, -1);
    await this.send(page, 'Page.resetNavigationHistory');
    for (const origin of state.origins)
      if (origin !== 'null')
        await this.send(page, 'Storage.clearDataForOrigin', {
          origin,
          storageTypes: 'local_storage,indexeddb,cookies',
        });
    state.origins.clear();
    state.problems.length = 0;
  }
}
