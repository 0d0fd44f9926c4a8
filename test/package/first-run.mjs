// A newcomer's first page, made with the commands and the markup that the README and the tutorial give.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { until } from '../setup/engines/until.mjs';
import { withPage } from './drive-app.mjs';
import { firstBlock } from './manual.mjs';

const TUTORIAL = 'site/docs/tutorial.md';

export const FIRST_PAGES = {
  README: { commands: firstBlock('README.md', 'sh'), markup: firstBlock('README.md', 'html') },
  tutorial: {
    commands: firstBlock(TUTORIAL, 'sh'),
    markup: firstBlock(TUTORIAL, 'html') + firstBlock(TUTORIAL, 'html live'),
  },
};

/** A project with nothing installed. It names Vite's version, so that a new release cannot fail the check. */
function makeProject(folder) {
  const { vite } = JSON.parse(readFileSync('test/package/app/package.json')).devDependencies;
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ devDependencies: { vite } }));
}

/** Runs commands whose last is a server, and gives `use` the address that it prints. */
async function whileServing(commands, options, use) {
  const shell = spawn('sh', ['-ec', commands], { ...options, detached: true });
  const closed = once(shell, 'close');
  let output = '';
  const address = await new Promise((found, failed) => {
    shell.stderr.on('data', (text) => (output += text));
    shell.stdout.on('data', (text) => {
      const [url] = /http:\/\/localhost:\d+\//.exec((output += text)) ?? [];
      if (url) found(url);
    });
    closed.then(() => failed(new Error(`The commands ended without serving.\n${output}`)), failed);
  });
  try {
    await use(address);
  } finally {
    // The whole group, because the server is a child of npx.
    process.kill(-shell.pid);
    await closed;
  }
}

async function dragSlider(page) {
  const slider = page.getByRole('slider');
  const value = async () => Number(await slider.getAttribute('aria-valuenow'));

  async function expectFilledToValue() {
    await page.mouse.move(600, 400);
    await until(async () => {
      const { width, data } = PNG.sync.read(await slider.screenshot());
      const row = Array.from({ length: width }, (_, x) => data.subarray((4 * width + x) * 4));
      const filled = row.filter(([red, green]) => red - green > 20).length;
      assert.ok(
        Math.abs((100 * filled) / width - (await value())) < 4,
        `${filled} of ${width} px are filled`,
      );
      return true;
    });
  }

  await page.addStyleTag({ content: 'html { --ui-accent: red }' });
  await expectFilledToValue();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + (width * (await value())) / 100, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + height / 2, { steps: 4 });
  await page.mouse.up();
  assert.ok(Math.abs((await value()) - 25) < 2, `The value is ${await value()}`);
  await expectFilledToValue();
}

/** Follows one of `FIRST_PAGES` in `folder`. `npm pack` has run in `clone`. */
export async function followFirstPage({ commands, markup }, { browser, folder, clone, env }) {
  makeProject(folder);
  writeFileSync(join(folder, 'index.html'), `${markup}<link rel="icon" href="data:,">`);
  await whileServing(
    commands.replaceAll('path/to/clone', `'${clone}'`),
    {
      cwd: folder,
      env: { ...env, NO_COLOR: '1', npm_config_prefer_offline: 'true', npm_config_audit: 'false' },
    },
    (address) => withPage(browser, address, dragSlider),
  );
}
