import { mock } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { OnDemand } from './on-demand.js';

describe('OnDemand', () => {
  let warn;
  beforeEach(() => {
    mock.timers.enable({ apis: ['setTimeout'] });
    warn = mock.method(console, 'warn', () => {});
  });
  afterEach(() => mock.reset());

  /** One whose first `failures` downloads fail. */
  function flaky(name, failures) {
    const log = { downloads: 0, arrived: [] };
    const download = async () => {
      if (++log.downloads <= failures) throw new Error('Offline');
      return 'code';
    };
    return { log, code: new OnDemand(name, download, { onLoad: (value) => log.arrived.push(value) }) };
  }

  async function pass(milliseconds) {
    await setImmediate();
    mock.timers.tick(milliseconds);
    await setImmediate();
  }

  it('downloads nothing once it has been provided', async () => {
    const { log, code } = flaky('provided', 0);
    code.provide('imported');
    expect([code.get(), await code.load()]).to.eql(['imported', 'imported']);
    expect(log).to.eql({ downloads: 0, arrived: ['imported'] });
  });

  it('downloads once for all who ask, and not before', async () => {
    const { code, log } = flaky('a', 0);
    expect([code.value, log.downloads]).to.eql([undefined, 0]);
    expect([code.get(), code.get(), await code.load(), code.get()]).to.eql([
      undefined,
      undefined,
      'code',
      'code',
    ]);
    expect(log).to.eql({ downloads: 1, arrived: ['code'] });
  });

  it('warns of a failure, and tries again only when next needed', async () => {
    const { code, log } = flaky('the ring', 1);
    code.get();
    await pass(60_000);
    expect(log).to.eql({ downloads: 1, arrived: [] });
    expect(warn.mock.calls[0].arguments[0]).to.match(/the ring did not load.*Offline/);
    code.get();
    await pass(0);
    expect(log).to.eql({ downloads: 2, arrived: ['code'] });
  });

  it('remembers a need that comes just after a failure', async () => {
    const { code, log } = flaky('b', 1);
    code.get();
    await pass(0);
    code.get();
    await pass(500);
    expect(log).to.eql({ downloads: 2, arrived: ['code'] });
  });

  it('backs off while it is needed in every frame', async () => {
    const { code, log } = flaky('c', Infinity);
    for (let frame = 0; frame < 600; frame++) {
      code.get();
      await pass(16);
    }
    expect([log.downloads, warn.mock.callCount()]).to.eql([5, 1]);
  });

  it('leaves the failure of load() to its caller, who may try again at once', async () => {
    const { code } = flaky('d', 1);
    expect([await code.load().catch(String), await code.load()]).to.eql(['Error: Offline', 'code']);
    expect(warn.mock.callCount()).to.equal(0);
  });

  describe('in a browser that remembers a failed import', () => {
    /** The outcomes of two tries, when each fails with an error that names a module with this source. */
    async function tryTwice(source) {
      const url = `data:text/javascript,${encodeURIComponent(source)}//`;
      const download = () =>
        Promise.reject(new TypeError(`error loading dynamically imported module: ${url}`));
      const code = new OnDemand('e', download, { export: 'answer' });
      const outcome = () =>
        code.load().then(
          ({ answer }) => answer,
          ({ name }) => name,
        );
      return [await outcome(), await outcome()];
    }

    it('imports the module under a new URL', async () => {
      expect(await tryTwice('export const answer = 42')).to.eql(['TypeError', 42]);
    });

    it("finds the module in a bundler's shared chunk", async () => {
      expect(await tryTwice('export const a = null, b = { answer: 42 }')).to.eql(['TypeError', 42]);
    });

    it('does not take a failed dependency for the module', async () => {
      expect(await tryTwice('export const helper = 1')).to.eql(['TypeError', 'TypeError']);
    });
  });
});
