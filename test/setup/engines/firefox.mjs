import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import puppeteer from 'puppeteer-core';
import { findCommand } from '../browser.mjs';
import { inputOf } from './input.mjs';
import { virtualScreen } from './screen.mjs';
import { virtualSpeaker } from './sound.mjs';

const QUIET = {
  'webgl.force-enabled': true,
  'general.smoothScroll': false,
  'widget.gtk.overlay-scrollbars.enabled': false,
  'dom.w3c_touch_events.enabled': 1,
  'network.dns.native-is-localhost': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'places.history.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.newtab.preload': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.translations.enable': false,
  'reader.parse-on-load.enabled': false,
  'toolkit.legacyUserProfileCustomizations.stylesheets': true,
};

/** The preference that stands for each of Playwright's context options. */
const PREFERENCES = {
  screenRatio: (ratio) => (ratio === 1 ? {} : { 'layout.css.devPixelsPerPx': String(ratio) }),
  forcedColors: () => ({ 'browser.display.document_color_use': 2 }),
  reducedMotion: () => ({ 'ui.prefersReducedMotion': 1 }),
  hasTouch: () => ({}),
};

/** A new profile whose toolbars are clear, or they would be painted again for each page. */
function bareProfile() {
  const profile = mkdtempSync(join(tmpdir(), 'enamel-firefox-'));
  mkdirSync(join(profile, 'chrome'));
  writeFileSync(
    join(profile, 'chrome/userChrome.css'),
    '#navigator-toolbox, #statuspanel { opacity: 0 !important }',
  );
  return profile;
}

export function installedFirefox() {
  const path = process.env.FIREFOX_PATH ?? findCommand(['firefox-esr', 'firefox']);
  if (!path) throw new Error("Firefox is not on PATH or in FIREFOX_PATH. Debian's is firefox-esr.");
  return path;
}

/** An earlier release, from conda-forge. It is fetched on first use. */
export function olderFirefox(version) {
  const folder = resolve(`node_modules/.cache/firefox-${version}`);
  const path = join(folder, 'bin/firefox');
  if (existsSync(path)) return path;
  const micromamba = findCommand(['micromamba']);
  if (!micromamba) throw new Error(`Firefox ${version} is installed with micromamba, which is not on PATH.`);
  execFileSync(micromamba, ['create', '-q', '-y', '-p', folder, '-c', 'conda-forge', `firefox=${version}`]);
  return path;
}

/** Firefox through WebDriver BiDi. It has WebGL only with a window. */
export const firefox = (executablePath) => ({
  name: 'Firefox',
  preferences: PREFERENCES,

  async launch(preferences) {
    const [screen, profile] = [await virtualScreen(), bareProfile()];
    const speaker = virtualSpeaker(profile);
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      headless: false,
      env: { ...screen.env, ...speaker.env },
      extraPrefsFirefox: { ...QUIET, ...preferences },
      userDataDir: profile,
      defaultViewport: null,
      // Reporting each request doubles the cost of a page.
      networkEnabled: false,
      timeout: 120_000,
    });
    // In the first tab, the focus stays in the address bar.
    const page = await browser.newPage();
    screen.focus('firefox');
    await page.bringToFront();
    // Puppeteer's own page loses track of a document that comes back from the history.
    const context = page.mainFrame().browsingContext.id;
    const send = async (method, parameters) =>
      (await browser.connection.send(method, { context, ...parameters })).result;
    return {
      version: await browser.version(),
      goto: (url) => send('browsingContext.navigate', { url, wait: 'complete' }),
      async evaluate(code) {
        const expression = `Promise.resolve(${code}).then((result) => JSON.stringify({ result }))`;
        const { result, exceptionDetails } = await send('script.evaluate', {
          expression,
          target: { context },
          awaitPromise: true,
        });
        if (exceptionDetails) throw new Error(exceptionDetails.text);
        return JSON.parse(result.value).result;
      },
      resize: (viewport) => send('browsingContext.setViewport', { viewport }),
      ...inputOf((actions) => send('input.performActions', { actions })),
      release: () => send('input.releaseActions'),
      screenshot: async () => (await send('browsingContext.captureScreenshot')).data,
      print: async () => (await send('browsingContext.print', { shrinkToFit: false })).data,
      stop: () =>
        browser.close().finally(() => {
          screen.stop();
          speaker.stop();
          rmSync(profile, { recursive: true, force: true });
        }),
    };
  },
});
