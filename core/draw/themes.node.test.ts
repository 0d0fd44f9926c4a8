import { expect } from 'chai';
import { PAINTERS } from './parts.js';
import { Themes } from './themes.js';

const blank = Object.fromEntries(['colors', 'sizes', ...PAINTERS].map((part) => [part, () => 'flat']));

describe('a theme that loads on demand', () => {
  it('is asked for again after a failure, and the default stands in until it arrives', async () => {
    const themes = new Themes();
    const tokens = { theme: 'late' };
    themes.define('flat', blank);
    let requests = 0;
    themes.defineOnDemand('late', async () => {
      if (++requests === 1) throw new Error('Offline');
      return { late: { extends: 'flat', colors: () => 'late' } };
    });
    const nativeWarn = console.warn;
    const warning = new Promise((resolve) => (console.warn = resolve));
    expect(themes.lookOf(tokens).colors).to.equal('flat');
    expect(await warning.finally(() => (console.warn = nativeWarn))).to.contain(
      'the theme late did not load',
    );

    const defined = new Promise((resolve) => themes.onDefined(resolve));
    expect(themes.lookOf(tokens).colors).to.equal('flat');
    await defined;
    expect([themes.lookOf(tokens).colors, requests]).to.eql(['late', 2]);
  });
});
