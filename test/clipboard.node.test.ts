import { expect } from 'chai';
import { setImmediate } from 'node:timers/promises';
import { clipboardActions } from './setup/clipboard.mjs';

it('tests get the clipboard one at a time, in the order that they asked', async () => {
  const { takeClipboard, releaseClipboard } = clipboardActions();
  const served = [];
  for (const name of ['a', 'b', 'c']) takeClipboard().then(() => served.push(name));
  for (const expected of ['a', 'ab', 'abc']) {
    await setImmediate();
    expect(served.join('')).to.equal(expected);
    releaseClipboard();
  }
  await takeClipboard();
});
