import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { until } from '../setup/engines/until.mjs';

/** Opens a page for `drive`, and fails if it logs an error or a warning of the kit. */
export async function withPage(browser, url, drive) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on(
    'console',
    (message) =>
      (message.type() === 'error' || /^(Enamel|\[Vue)/.test(message.text())) && problems.push(message.text()),
  );
  try {
    await page.goto(url);
    await drive(page);
    assert.deepEqual(problems, []);
  } finally {
    await page.context().close();
  }
}

/**
 * Each app has a red slider at 25, a readout of its own state, and a button that sets that state to 100. `scenario` drives
 * what else it has.
 */
export async function driveApp(page, scenario) {
  const slider = page.getByRole('slider', { name: 'Gain' });

  async function expectValue(value) {
    await page.mouse.move(600, 400);
    await until(async () => {
      const { width, height, data } = PNG.sync.read(await slider.screenshot());
      const count = (test, rows) =>
        rows.flatMap((y) =>
          Array.from({ length: width }, (_, x) => data.subarray((y * width + x) * 4)).filter(test),
        ).length;
      const filled = count(([r, g]) => r - g > 20, [4]);
      const text = count(
        ([r]) => r < 130,
        [-2, 0, 2].map((row) => (height >> 1) + row),
      );
      assert.ok(Math.abs((100 * filled) / width - value) < 4, `${filled} of ${width} px are filled`);
      assert.ok(text > 5, 'no text is drawn');
      assert.equal(await page.locator('output').textContent(), String(value));
      return true;
    });
  }

  await expectValue(25);
  // The font came with the bundle, and not from the system.
  await until(() =>
    page.evaluate(() =>
      [...document.fonts].some(
        ({ family, unicodeRange }) => family.includes('Enamel Inter') && /^U\+0+-/.test(unicodeRange),
      ),
    ),
  );
  await slider.click({ position: { x: 0.75 * (await slider.boundingBox()).width, y: 9 } });
  await expectValue(75);
  await page.getByRole('button', { name: 'Full' }).click();
  await expectValue(100);
  assert.equal(await page.getByRole('checkbox', { checked: false }).count(), 0);
  await scenario?.(page);
}
