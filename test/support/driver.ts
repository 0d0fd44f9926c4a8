import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Picture } from './picture.js';

/** Real input and screenshots, for this page or for one that a test opened. */
export class Driver {
  constructor(private readonly id = 0) {}

  async call(action, ...args) {
    let answer = await executeServerCommand('driver', { id: this.id, action, args });
    while (answer.job) answer = await executeServerCommand('driver', { id: this.id, job: answer.job });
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
  async swipe(from, to = from, steps = from === to ? 0 : 8) {
    const touch = (type, ...touchPoints) =>
      this.call('send', 'Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', from);
    for (let i = 1; i <= steps; i++) {
      await touch('touchMove', {
        x: from.x + ((to.x - from.x) * i) / steps,
        y: from.y + ((to.y - from.y) * i) / steps,
      });
    }
    await touch('touchEnd');
  }

  /** The events carry their own times, so a slow machine cannot turn it into two taps. */
  async doubleTap(point) {
    const start = Date.now() / 1000;
    for (const [i, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
      const touchPoints = type === 'touchStart' ? [point] : [];
      await this.call('send', 'Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + i * 0.06 });
    }
  }

  countByRole(role, options = {}) {
    return this.call('countByRole', role, options);
  }

  async screenshot(clip = undefined) {
    return Picture.decode(await this.call('screenshot', { clip }));
  }

  /** Waits until the page has stopped asking for frames. */
  settle() {
    return this.evaluate(`await (await import('/test/support/rest.ts')).untilAtRest()`);
  }

  /** Fails if the page logged an error. */
  async close(allowed = /^$/) {
    expect((await this.call('close')).filter((problem) => !allowed.test(problem))).to.eql([]);
  }
}

/** The page that the test itself runs in. */
export const user = new Driver();

/** Opens a plain page that loads the built kit from one script tag. */
export async function openPage(body, { kit = true, screenRatio = undefined, ...context } = {}) {
  const script = kit ? '<script type="module" src="/dist/enamel.js"></script>' : '';
  const watch = '<script type="module" src="/test/support/rest.ts"></script>';
  const document = `<!doctype html><html lang="en"><title>Page</title>${watch}${script}<body>${body}`;
  const page = new Driver(await user.call('open', { document, screenRatio, context }));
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
