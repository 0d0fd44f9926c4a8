import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright';
import { launchOptions } from '../setup/browser.mjs';

/** Each starts a browser, and returns it with a function that stops all that was started. */
export const setups = {
  /** Drawing leaves the main thread, as it does on a user's GPU. */
  async mesa() {
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '2000x1300x24', '-nolisten', 'tcp']);
    try {
      await once(screen, 'spawn');
      const display = `:${String(await once(screen.stdout, 'data')).trim()}`;
      const options = launchOptions(['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu']);
      const env = { ...(options.env ?? process.env), DISPLAY: display };
      const browser = await chromium.launch({ ...options, env, headless: false });
      return { browser, stop: () => browser.close().finally(() => screen.kill()) };
    } catch (error) {
      screen.kill();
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
