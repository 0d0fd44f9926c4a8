// How long a first visit waits for its labels on a slow connection. The method is in site/docs/performance.md.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { until } from '../setup/engines/until.mjs';
import { PAGES } from './cold-start-pages.mjs';

/** 1.6 Mbit/s down, 750 kbit/s up, and 150 ms for each request. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const VIEWPORT = { width: 400, height: 700 };
/** Red pixels. Even one label has more. */
const LEAST_INK = 40;

/** An HTTP/1.1 server of the pages and the files that they name. It keeps what it has gzipped, as a static host does. */
async function serve() {
  const bodies = new Map();
  const server = createServer(({ url }, response) => {
    const [, page, side] = url.split('/');
    const html = PAGES[page]?.[side];
    if (!html && !/^\/(dist|node_modules\/lil-gui)\/[\w/.-]+\.js$/.test(url))
      return response.writeHead(404).end();
    if (!bodies.has(url)) bodies.set(url, gzipSync(html ?? readFileSync(`.${url}`), { level: 9 }));
    const type = html ? 'text/html' : 'text/javascript';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(bodies.get(url));
  });
  await once(server.listen(0, 'localhost'), 'listening');
  return server;
}

/** Only text is red on these pages. */
function inkOf(png) {
  const { data } = PNG.sync.read(png);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (data[i] - Math.max(data[i + 1], data[i + 2]) > 60) count++;
  return count;
}

/** Opens `url` with an empty cache, and returns the frames that the browser showed and the requests that it made. */
async function visit(browser, url) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  try {
    const protocol = await page.context().newCDPSession(page);
    const frames = [];
    protocol.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      frames.push({ png: Buffer.from(data, 'base64'), time: metadata.timestamp * 1000 });
      protocol.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await protocol.send('Network.enable');
    await protocol.send('Network.emulateNetworkConditions', NETWORK);
    await protocol.send('Page.startScreencast', { format: 'png' });
    await page.goto(url, { waitUntil: 'networkidle' });
    await until(async () => inkOf(frames.at(-1).png) >= LEAST_INK);
    // The last frame is the measure of the others, so it must be the finished page.
    await page.waitForTimeout(500);
    const { start, requests } = await page.evaluate(() => ({
      start: performance.timeOrigin,
      requests: performance
        .getEntries()
        .filter(({ transferSize }) => transferSize)
        .map((entry) => entry.toJSON()),
    }));
    return { frames: frames.map(({ png, time }) => ({ png, time: time - start })), requests };
  } finally {
    await page.context().close();
  }
}

/** The first frame with half of the red that the page ends up with. The browser's text and an atlas differ in weight. */
function firstLabels({ frames, requests }, name) {
  const finalInk = inkOf(frames.at(-1).png);
  const { png, time } = frames.find((frame) => inkOf(frame.png) >= finalInk / 2);
  writeFileSync(`test/output/bench-start-${name}.png`, png);
  const before = requests.filter(({ responseEnd }) => responseEnd < time);
  return {
    ms: time,
    requests: before.length,
    kB: before.reduce((sum, each) => sum + each.encodedBodySize, 0) / 1000,
  };
}

/** `launch` starts a browser. Each visit gets a new one, so that it finds no compiled shaders either. */
export async function coldStartWork(launch, table) {
  // Mesa would keep them on disk, from one browser to the next.
  process.env.MESA_SHADER_CACHE_DISABLE = 'true';
  const server = await serve();
  const address = (page, side) => `http://localhost:${server.address().port}/${page}/${side}`;

  async function measure(page, side) {
    const { browser, stop } = await launch();
    try {
      // A user's browser is running already, and has shown some page.
      await visit(browser, address('warm-up', 'native'));
      return firstLabels(await visit(browser, address(page, side)), `${page}-${side}`);
    } finally {
      await stop();
    }
  }

  const compare = (page, side) => async () => {
    const [own, { ms: other }] = [await measure(page, side), await measure(page, 'lil-gui')];
    return { ...own, 'lil-gui ms': other, ratio: own.ms / other };
  };
  await table('The first labels, at 1.6 Mbit/s and 150 ms', {
    'One slider, loader.js': compare('slider', 'loader'),
    'A 16-row inspector, loader.js': compare('inspector', 'loader'),
    'One slider, enamel.js': compare('slider', 'enamel'),
  }).finally(() => {
    server.close();
    delete process.env.MESA_SHADER_CACHE_DISABLE;
  });
}
