import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findCommand } from '../browser.mjs';
import { freePort } from './free-port.mjs';
import { inputOf } from './input.mjs';
import { virtualScreen } from './screen.mjs';
import { until } from './until.mjs';
import { xInput } from './x-input.mjs';

const COUNT_EVENTS = `window.inputEvents ??= (['pointermove', 'pointerdown', 'pointerup', 'keydown', 'keyup'].forEach(
  (type) => addEventListener(type, () => window.inputEvents++, true)), 1)`;

/** A function that sends commands to a WebDriver server, which takes them one at a time. */
function client(address) {
  let queue = Promise.resolve();
  async function send(path, body, method) {
    const response = await fetch(address + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  return (path, body, method = body ? 'POST' : 'GET') =>
    (queue = queue.catch(() => {}).then(() => send(path, body, method)));
}

/** A new folder for `XDG_CONFIG_HOME`, with these settings of GTK's. */
function configFolder(settings) {
  const folder = mkdtempSync(join(tmpdir(), 'enamel-webkit-'));
  const lines = ['[Settings]', ...Object.entries(settings).map((setting) => setting.join('='))];
  for (const version of ['gtk-3.0', 'gtk-4.0']) {
    mkdirSync(join(folder, version));
    writeFileSync(join(folder, version, 'settings.ini'), lines.join('\n'));
  }
  return folder;
}

/** WebKitGTK through classic WebDriver. It cannot be touched, and reduced motion is its only media feature. */
export const webkit = {
  name: 'WebKit',
  preferences: { reducedMotion: () => ({ 'gtk-enable-animations': false }) },

  async launch(preferences) {
    const command = findCommand(['WebKitWebDriver']);
    if (!command) throw new Error("WebKitWebDriver is not on PATH. Debian's is in webkit2gtk-driver.");
    const [screen, port] = [await virtualScreen(), await freePort()];
    const config = configFolder(preferences);
    const env = {
      ...screen.env,
      XDG_CONFIG_HOME: config,
      NO_AT_BRIDGE: '1',
      GTK_A11Y: 'none',
      GTK_OVERLAY_SCROLLING: '0',
    };
    const driver = spawn(command, [`--port=${port}`], { env, stdio: 'ignore' });
    process.once('exit', () => driver.kill());
    const server = client(`http://127.0.0.1:${port}`);
    await until(() => server('/status'));
    const { sessionId, capabilities } = await server('/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    });
    screen.focus('MiniBrowser');
    const session = (path, ...rest) => server(`/session/${sessionId}${path}`, ...rest);
    const evaluate = async (code) => {
      // As JSON, because the driver would send a DOMRect or an element as a handle.
      const script = `return Promise.resolve(${code}).then((result) => JSON.stringify({ result }))`;
      return JSON.parse(await session('/execute/sync', { script, args: [] })).result;
    };
    let seen = 0;
    const input = xInput({
      env,
      top: (await session('/window/rect')).height - (await evaluate('innerHeight')),
      // X events reach the page in their own time, so this waits until some have come and no more do.
      async flush() {
        for (let [before, start] = [0, Date.now()]; ; await setTimeout(12)) {
          const count = await evaluate(COUNT_EVENTS).catch(() => 0);
          if (count === before && (count !== seen || Date.now() - start > 120)) return void (seen = count);
          before = count;
        }
      },
      fallback: inputOf((actions) => session('/actions', { actions })),
    });
    return {
      ...input,
      version: capabilities.browserVersion,
      goto: (url) => session('/url', { url }),
      evaluate,
      resize: ({ width, height }) =>
        until(async () => {
          const [inner, outer] = [await evaluate('[innerWidth, innerHeight]'), await session('/window/rect')];
          if (inner[0] === width && inner[1] === height) return true;
          await session('/window/rect', {
            width: width + outer.width - inner[0],
            height: height + outer.height - inner[1],
          });
        }),
      screenshot: () => session('/screenshot'),
      async stop() {
        await session('', undefined, 'DELETE').catch(() => {});
        driver.kill();
        screen.stop();
        rmSync(config, { recursive: true, force: true });
      },
    };
  },
};
