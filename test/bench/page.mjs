import { PNG } from 'pngjs';

/** One fresh page of the scene, and Chromium's clocks for it. */
export async function withScene(browser, use) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    return pathname === '/favicon.ico'
      ? route.fulfill({ status: 204 })
      : route.fulfill({ path: `.${pathname}` });
  });
  await page.goto('http://localhost/test/bench/scene.html');
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Performance.enable');
  const call = (name, ...args) => page.evaluate(([name, args]) => window.bench[name](...args), [name, args]);
  const metrics = async () =>
    Object.fromEntries(
      (await protocol.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );

  const scene = {
    page,
    protocol,
    call,
    /** Milliseconds a frame, after a warm-up. */
    async time(work) {
      await call('run', { ...work, frames: 30, limit: 2000 });
      const start = await metrics();
      const frames = await call('run', { ...work, frames: 60, limit: 3000 });
      const end = await metrics();
      const each = (name) => (1000 * (end[name] - start[name])) / frames;
      return { main: each('TaskDuration'), script: each('ScriptDuration'), whole: each('Timestamp') };
    },
    /** Where the main thread's time goes while `act` runs, in per cent. Calls into the browser go by their names. */
    async profile(act) {
      await protocol.send('Profiler.enable');
      await protocol.send('Profiler.start');
      await act();
      const { nodes } = (await protocol.send('Profiler.stop')).profile;
      const busy = nodes.filter(({ callFrame }) => callFrame.functionName !== '(idle)');
      const total = busy.reduce((sum, { hitCount }) => sum + hitCount, 0);
      const shares = {};
      for (const {
        callFrame: { url, functionName },
        hitCount,
      } of busy) {
        const name = url ? 'script' : functionName;
        shares[name] = (shares[name] ?? 0) + (100 * hitCount) / total;
      }
      return Object.entries(shares)
        .sort((a, b) => b[1] - a[1])
        .slice(0, 8)
        .map(([name, share]) => `${name} ${share.toFixed(0)}%`)
        .join(', ');
    },
    /** In megabytes: script's heap and the DOM's, after a collection. */
    async memory() {
      await protocol.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize, backingStorageSize } =
        await protocol.send('Runtime.getHeapUsage');
      return (usedSize + embedderHeapUsedSize + backingStorageSize) / 2 ** 20;
    },
    /** A side that drew nothing would win, so its picture must change with the work. */
    async proveRepaint(work, name, share = 0.01) {
      const path = `test/output/bench-${name}.png`;
      const before = PNG.sync.read(await page.screenshot()).data;
      await call('run', { ...work, frames: 5 });
      const after = PNG.sync.read(await page.screenshot({ path })).data;
      if (before.filter((level, i) => level !== after[i]).length < share * before.length)
        throw new Error(`Hardly anything was repainted: see ${path}`);
    },
  };
  try {
    return await use(scene);
  } finally {
    await page.context().close();
  }
}
