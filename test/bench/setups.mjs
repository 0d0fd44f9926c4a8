import { chromium } from 'playwright';
import { launchOptions, MESA_GL } from '../setup/browser.mjs';
import { virtualScreen } from '../setup/engines/screen.mjs';

/** Each starts a browser, and returns it with a function that stops all that was started. */
export const setups = {
  /** Drawing leaves the main thread, as it does on a user's GPU. */
  async mesa() {
    const screen = await virtualScreen('2000x1300');
    try {
      const options = launchOptions(MESA_GL);
      if (options.env) throw new Error('the Chromium from npm has only SwiftShader');
      const env = { ...process.env, DISPLAY: screen.env.DISPLAY };
      const browser = await chromium.launch({ ...options, env, headless: false });
      return { browser, stop: () => browser.close().finally(screen.stop) };
    } catch (error) {
      screen.stop();
      throw new Error(`it needs Debian's chromium, xvfb, libgl1-mesa-dri and libegl1 (${error.message})`, {
        cause: error,
      });
    }
  },

  /** Headless and all in software, so it runs anywhere. */
  async swiftshader() {
    const browser = await chromium.launch(launchOptions());
    return { browser, stop: () => browser.close() };
  },
};
