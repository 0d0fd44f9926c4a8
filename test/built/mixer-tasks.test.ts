import { expect } from 'chai';
import { eventually } from '../support/rest.js';
import { visit } from '../support/site.js';

const level = (name) => `document.querySelector('[aria-label="${name} signal"]').value`;
const FADER = `document.querySelector('[aria-label="Pad left level"]')`;
const SOLO = `document.querySelector('[aria-label="Solo Pad left"]').ariaPressed`;

const openDesk = () => visit('showcase-mixer.html', { viewport: { width: 1000, height: 640 } });

async function pickPreset(page, ...keys) {
  await page.evaluate('preset.focus()');
  await page.press('Enter', ...keys, 'Enter');
}

/** The loudest that the spectrum gets in each band of hertz, over one bar of the song. */
const loudest = (page, ...bands) =>
  page.evaluate(async (bands) => {
    const most = bands.map(() => -Infinity);
    for (
      const end = performance.now() + 2100;
      performance.now() < end;
      await new Promise(requestAnimationFrame)
    ) {
      const [hertz, levels] = spectrum.data;
      bands.forEach(([from, to], band) => {
        most[band] = Math.max(most[band], ...levels.filter((_, i) => hertz[i] >= from && hertz[i] <= to));
      });
    }
    return most;
  }, bands);

describe('the mixing desk', function () {
  this.timeout(180_000);

  it('plays, and its equaliser, solo and faders change the sound, which falls away after Pause', async () => {
    const page = await openDesk();
    await page.clickOn('#play');
    await page.expect(`${level('Kick')} > -30 && ${level('Right')} > -30`, true);
    await eventually(async () =>
      expect((await page.pictureOf('#spectrum')).find([0x43, 0x53, 0xe0], 40).count).to.be.above(200),
    );

    // A peak a third of an octave wide, halfway between 4 and 8 kHz, where the song is about even.
    await page.evaluate(`equaliser.value = [[0, -12], [0.815, -12], [0.833, 12], [0.852, -12], [1, -12]];
      equaliser.dispatchEvent(new Event('change'))`);
    await eventually(async () => {
      const [below, peak, above] = await loudest(page, [4200, 4700], [5500, 5800], [6800, 7500]);
      expect(peak - Math.max(below, above)).to.be.above(8);
    });

    await page.clickOn('#play');
    await page.expect(
      `Math.max(...[...desk.querySelectorAll('ui-meter')].map(({ value }) => value), ...spectrum.data[1].map((each) => each + 40))`,
      -60,
    );
    await page.clickOn('#play');
    await page.clickNamed('ui-button', 'Solo Pad left');
    await page.expect(
      `[${level('Kick')}, ${level('Left')} > -45, ${level('Left')} > ${level('Right')} + 10]`,
      [-60, true, true],
    );
    await page.evaluate(`${FADER}.focus()`);
    await page.press('Home');
    await page.expect(`[${FADER}.ariaValueText, ${level('Left')}]`, ['Off', -60]);

    await pickPreset(page, 'Home');
    const [fullBand] = await loudest(page, [0, 60]);
    await pickPreset(page, 's');
    await page.expect(`[preset.value, equaliser.at(0), ${FADER}.value]`, ['Small radio', -12, -13]);
    await eventually(async () => expect((await loudest(page, [0, 60]))[0]).to.be.within(-90, fullBand - 6));
    await page.clickOn('#play');
    await page.close();
  });

  it('recalls the preset that is showing, undoes that, and keeps the desk and a saved mix over a reload', async () => {
    const page = await openDesk();
    await page.expect('preset.options.at(-1).disabled', true);
    await page.evaluate('play.focus()');
    await page.press('Shift+F6', 'Tab', 'Tab', 'Space', 'Tab', 'Home');
    await page.expect(`[${FADER}.value, ${SOLO}]`, [-60, 'true']);
    await pickPreset(page);
    await page.expect(`[preset.value, ${FADER}.value, ${SOLO}]`, ['Full band', -15, 'false']);
    await page.expect(`document.querySelector('ui-toast') !== null`, true);
    await page.press('F8');
    await page.expect('document.activeElement.textContent', 'Undo');
    await page.press('Enter');
    await page.expect(`[${FADER}.value, ${SOLO}]`, [-60, 'true']);

    await page.clickOn('#save');
    await page.evaluate(`${FADER}.focus()`);
    await page.press('End');
    await page.call('page', 'reload');
    await page.expect(`[preset.value, ${FADER}.value, ${SOLO}, unsolo.disabled]`, [
      'Saved mix',
      6,
      'true',
      false,
    ]);
    await pickPreset(page);
    await page.expect(`${FADER}.value`, -60);

    await page.evaluate('unsolo.focus()');
    await page.press('Enter');
    await page.expect(`[${SOLO}, unsolo.disabled, document.activeElement.id]`, ['false', true, 'preset']);

    const SAVED = `localStorage.getItem('enamel-mixing-desk')`;
    const earlier = await page.read(SAVED);
    await page.clickOn('#save');
    await page.expect(
      `[...document.querySelectorAll('ui-toast')].some((each) => /replaced the one/.test(each.textContent))`,
      true,
    );
    expect(await page.read(SAVED)).not.to.equal(earlier);
    await page.press('F8', 'Enter');
    await page.expect(`[${SAVED}, ${SOLO}]`, [earlier, 'false']);
    await page.close();
  });
});
