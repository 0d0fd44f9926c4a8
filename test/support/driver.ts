import { executeServerCommand } from '@web/test-runner-commands';
import { expect, util } from 'chai';
import { Picture } from './picture.js';

/** `chromium`, an older one such as `chromium-119`, `canvas` (Chromium without WebGL), `firefox`, `firefox-140` or `webkit`. */
export const { engine } = document.documentElement.dataset;
export const isChromium = engine.startsWith('chromium') || engine === 'canvas';
export const isFirefox = engine.startsWith('firefox');

let running;
let hasClipboard = false;
const openPages = new Set();

beforeEach(async function () {
  running = this.currentTest;
  // A Tab can take the focus out to the browser's own controls.
  if (!isChromium && !document.hasFocus()) await user.click({ x: 780, y: 590 });
});

afterEach(async function () {
  // The runner hangs if it has to send an element as part of a failure.
  const error = this.currentTest.err ?? {};
  for (const side of ['actual', 'expected'])
    if (typeof error[side] === 'object') error[side] = util.inspect(error[side]);
  if (hasClipboard) await user.call('releaseClipboard');
  hasClipboard = false;
  // Whatever they logged: a hook that throws stops the rest of its file.
  for (const page of openPages) await page.close(/^/);
});

/** Keeps other tests from the clipboard until this one ends. Keys that cut, copy or paste do so themselves. */
export async function takeClipboard() {
  if (!hasClipboard) await user.call('takeClipboard');
  hasClipboard = true;
}

/** Real input and screenshots, for this page or for one that a test opened. */
export class Driver {
  constructor(private readonly id = 0) {}

  async call(action, ...args) {
    let answer = await executeServerCommand('driver', { id: this.id, action, args });
    while (answer.job) answer = await executeServerCommand('driver', { id: this.id, job: answer.job });
    if (answer.unsupported) running.skip();
    if (answer.error) throw new Error(answer.error);
    return answer.result;
  }

  /** Runs a function in the page. It cannot use variables from outside itself. */
  evaluate(source, argument = null) {
    const code =
      typeof source === 'string' ? `(async () => {${source}})()` : `(${source})(${JSON.stringify(argument)})`;
    return this.call('page', 'evaluate', code);
  }

  move({ x, y }, steps = 1) {
    return this.call('mouse', 'move', x, y, { steps });
  }

  /** Turns the wheel down. Older Firefox scrolls a page at most for each event. */
  async wheelDown(distance) {
    const step = engine === 'firefox-140' ? 100 : distance;
    for (let turned = 0; turned < distance; turned += step) await this.call('mouse', 'wheel', 0, step);
  }

  async down(point, options = {}) {
    await this.move(point);
    await this.call('mouse', 'down', options);
  }

  up(options = {}) {
    return this.call('mouse', 'up', options);
  }

  click({ x, y }, options = {}) {
    return this.call('mouse', 'click', x, y, options);
  }

  doubleClick({ x, y }) {
    return this.call('mouse', 'dblclick', x, y);
  }

  async drag(from, ...stops) {
    await this.down(from);
    for (const stop of stops) await this.move(stop, 2);
    await this.up();
  }

  async press(...keys) {
    if (keys.some((key) => /^Control\+[cvx]$/.test(key))) await takeClipboard();
    for (const key of keys) await this.call('keyboard', 'press', key);
  }

  type(text) {
    return this.call('keyboard', 'insertText', text);
  }

  async holding(key, act) {
    await this.call('keyboard', 'down', key);
    await act();
    await this.call('keyboard', 'up', key);
  }

  /** One finger, down at the first point and up at the last. */
  swipe(from, to = from, steps = from === to ? 0 : 8) {
    const step = (_, i) => ({
      x: from.x + ((to.x - from.x) * (i + 1)) / steps,
      y: from.y + ((to.y - from.y) * (i + 1)) / steps,
    });
    return this.call('touch', [[from, ...Array.from({ length: steps }, step)]]);
  }

  /** A swipe that the browser is to take for scrolling. WebDriver's touches make no gestures. */
  pan(...swipe) {
    return isChromium ? this.swipe(...swipe) : running.skip();
  }

  doubleTap(point) {
    if (!isChromium) running.skip();
    return this.call('touch', [[point], [point]]);
  }

  /** The window that this page has opened. It closes with the page. */
  async popup() {
    return new Driver(await this.call('popup'));
  }

  countByRole(role, options = {}) {
    return this.call('countByRole', role, options);
  }

  async screenshot(clip = undefined) {
    const { base64, ...crop } = await this.call('screenshot', clip);
    return Picture.decode(base64, crop);
  }

  /** A picture of each sheet of paper, at 96 pixels to the inch. */
  async print() {
    return Promise.all((await this.call('print')).map((base64) => Picture.decode(base64)));
  }

  /** Waits until the page has stopped asking for frames. */
  settle() {
    return this.evaluate(`await (await import('/test/support/rest.ts')).untilAtRest()`);
  }

  /** Fails if the page logged an error. */
  async close(allowed = /^$/) {
    if (!openPages.delete(this)) return;
    expect((await this.call('close')).filter((problem) => !allowed.test(problem))).to.eql([]);
  }
}

/** The page that the test itself runs in. */
export const user = new Driver();

async function open(source, options) {
  const page = new Driver(await user.call('open', source, options));
  openPages.add(page);
  return page;
}

/** Opens a page of a server that the test has started. */
export const openAddress = (url, options = {}) => open({ url }, options);

/** Opens a plain page that loads the built kit from one script tag. */
export async function openPage(body, { kit = true, head = '', ...options } = {}) {
  const script = kit ? '<script type="module" src="/dist/enamel.js"></script>' : '';
  const watch =
    '<script src="/test/support/problems.js"></script><script type="module" src="/test/support/rest.ts"></script>';
  const document = `<!doctype html><html lang="en"><title>Page</title>${head}${watch}${script}<body>${body}`;
  const page = await open({ document }, options);
  await page.settle();
  return page;
}

/** Opens a page for `use`, and always closes it. */
export async function withPage(body, options, use) {
  const page = await openPage(body, options);
  try {
    return await use(page);
  } finally {
    await page.close();
  }
}
