import { preview } from 'vite';
import { firefox, installedFirefox } from '../setup/engines/firefox.mjs';

const launch = async () => firefox(installedFirefox()).launch();

/** Calls `use` with a function that measures whole frames in Firefox, which has no clock for its main thread. */
export async function withFirefox(use) {
  const tab = await launch().catch((error) => console.log(`\nfirefox was not measured: ${error.message}`));
  if (!tab) return;
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { port: 0 },
  });
  console.log(`\n${tab.version}`);
  try {
    await tab.resize({ width: 1920, height: 1080 });
    await use(async (side, layout) => {
      await tab.goto(`${server.resolvedUrls.local[0]}test/bench/scene.html`);
      await tab.evaluate(
        `bench.mount('${side}', '${layout}', 1000).then(() => bench.run({ changing: 1000, frames: 30, limit: 2000 }))`,
      );
      const [before, start] = [await tab.screenshot(), performance.now()];
      const frames = await tab.evaluate('bench.run({ changing: 1000, frames: 60, limit: 3000 })');
      const whole = (performance.now() - start) / frames;
      if (before === (await tab.screenshot())) throw new Error(`${side} did not repaint`);
      return { 'whole frame ms': whole };
    });
  } finally {
    await Promise.all([tab.stop(), server.close()]);
  }
}
