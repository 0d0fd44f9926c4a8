import puppeteer from 'puppeteer-core';
import { findCommand } from '../browser.mjs';
import { virtualScreen } from './screen.mjs';

const QUIET = {
  'webgl.force-enabled': true,
  'general.smoothScroll': false,
  'widget.gtk.overlay-scrollbars.enabled': false,
  'dom.w3c_touch_events.enabled': 1,
  'network.dns.native-is-localhost': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

/** The preference that stands for each of Playwright's context options. */
const PREFERENCES = {
  screenRatio: (ratio) => ({ 'layout.css.devPixelsPerPx': String(ratio) }),
  forcedColors: () => ({ 'browser.display.document_color_use': 2 }),
  reducedMotion: () => ({ 'ui.prefersReducedMotion': 1 }),
  hasTouch: () => ({}),
};

/** Firefox through WebDriver BiDi. It has WebGL only with a window. */
export const firefox = {
  name: 'Firefox',
  options: Object.keys(PREFERENCES),
  touch: true,

  async launch(options = {}) {
    const executablePath = process.env.FIREFOX_PATH ?? findCommand(['firefox-esr', 'firefox']);
    if (!executablePath)
      throw new Error("Firefox is not on PATH or in FIREFOX_PATH. Debian's is firefox-esr.");
    const screen = await virtualScreen();
    const extraPrefsFirefox = Object.assign(
      { ...QUIET },
      ...Object.entries(options).map(([name, value]) => PREFERENCES[name](value)),
    );
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      headless: false,
      env: screen.env,
      extraPrefsFirefox,
      defaultViewport: null,
      timeout: 120_000,
    });
    const [page] = await browser.pages();
    const { browsingContext } = page.mainFrame();
    return {
      version: await browser.version(),
      goto: (url) => page.goto(url),
      evaluate: (code) => page.evaluate(code),
      resize: (viewport) => browsingContext.setViewport({ viewport }),
      perform: (sources) => browsingContext.performActions(sources),
      release: () => browsingContext.releaseActions(),
      screenshot: () => browsingContext.captureScreenshot(),
      stop: () => browser.close().finally(screen.stop),
    };
  },
};
