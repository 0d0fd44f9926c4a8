import { expect } from 'chai';
import stored from '../fixtures/game-preset-v1.json';
import { eventually } from '../support/rest.js';
import { visit } from '../support/site.js';

const HEADING = `screens.querySelector('[role=heading]').textContent`;
const control = (model) => `screens.querySelector('[model=${model}]')`;

const openGame = () => visit('showcase-game.html', { viewport: { width: 760, height: 620 } });

describe('the game', function () {
  this.timeout(180_000);

  it('is played by gamepad from the title to the HUD and back, in German', async () => {
    const page = await openGame();
    const [A, B, UP, DOWN, LEFT, RIGHT] = [0, 1, 12, 13, 14, 15];
    await page.evaluate(`
      window.pad = { connected: true, axes: [0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false })) };
      navigator.getGamepads = () => [pad];
      dispatchEvent(new Event('gamepadconnected'));`);
    const push = (...buttons) =>
      page.evaluate(`for (const button of [${buttons}]) {
        // For one poll only: frames can be slow enough here for a second one to count as a repeat.
        await new Promise((polled) => {
          const buttons = pad.buttons.map((_, i) => ({ pressed: i === button }));
          navigator.getGamepads = () => ((navigator.getGamepads = () => [pad]), polled(), [{ ...pad, buttons }]);
        });
        for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
      }`);
    await page.expect('document.activeElement.textContent', 'Launch');

    await push(UP, A, A, DOWN, A);
    await page.expect(HEADING, 'Einstellungen');
    await page.expectAccessible();
    await push(B, UP, A, RIGHT, A);
    await page.expect(`screens.querySelector('[role=status]').textContent`, '3 von 3 Plätzen belegt');
    await page.expect(`screens.querySelector('[model=speed]').value`, 50);
    await page.expectAccessible();

    await push(B, UP, A, LEFT, LEFT, A);
    await page.expect(`[world.flight.lane, screens.querySelector('[model=boost]').value < 100]`, [-2, true]);
    await eventually(async () => {
      const ship = (await page.pictureOf('#world')).find([0x1c, 0x7f, 0xa8], 1);
      expect([ship.count > 200, ship.left < 120]).to.eql([true, true]);
    });
    await push(B);
    await page.expect(HEADING, 'Pause');
    await push(UP, A);
    await page.expect(`[${HEADING}, screens.stack.length]`, ['Sternenflug', 1]);
    await page.close();
  });

  it('steers after Pause is clicked, and pauses when the player turns to something else', async () => {
    const page = await openGame();
    await page.expect('document.activeElement.textContent', 'Launch');
    await page.press('Enter');
    await page.clickNamed('ui-button', 'Pause');
    await page.expect('screens.route', 'pause');
    await page.clickNamed('ui-button', 'Resume');
    await page.press('ArrowRight', 'Escape');
    await page.expect('[world.flight.lane, screens.route]', [1, 'pause']);

    await page.press('Escape', 'Tab', 'ArrowLeft', 'Escape');
    await page.expect('[world.flight.lane, screens.route]', [0, 'pause']);
    await page.press('Escape');
    await page.expect('screens.route', 'flight');
    await page.clickOn('#site-scheme');
    await page.expect('screens.route', 'pause');
    await page.click({ x: 700, y: 200 });
    await page.press('Enter');
    await page.expect('screens.route', 'flight');
    await page.close();
  });

  it('is silent with menu sounds off, and keeps its settings over a reload', async () => {
    const page = await openGame();
    await page.evaluate(
      `window.tones = 0; OscillatorNode.prototype.start = OscillatorNode.prototype.stop = () => tones++`,
    );
    await page.clickNamed('ui-button', 'Settings');
    await page.expect(`[screens.route, tones > 0]`, ['settings', true]);
    await page.clickOn('[model=menu-sounds]');
    await page.evaluate('tones = 0');
    await page.press('ArrowUp', 'ArrowRight');
    await page.clickNamed('ui-button', 'Back');
    await page.expect('[screens.route, tones]', ['title', 0]);

    await page.call('page', 'reload');
    await page.expect('document.activeElement.textContent', 'Launch');
    await page.press('ArrowUp', 'Enter');
    await page.expect(`[${control('menu-sounds')}.checked, ${control('volume')}.value]`, [false, 70]);
    await page.close();
  });

  it('opens what an earlier visit has stored', async () => {
    const page = await openGame();
    await page.evaluate((text) => localStorage.setItem('enamel-star-drift', text), JSON.stringify(stored));
    await page.call('page', 'reload');
    await page.expect('document.activeElement.textContent', 'Starten');
    await page.press('ArrowUp', 'Enter');
    await page.expect(`[...screens.querySelectorAll('[model]')].map((each) => each.checked ?? each.value)`, [
      'de',
      'hard',
      30,
      false,
      80,
      120,
      false,
    ]);
    await page.expect(`world.style.getPropertyValue('--hud-size')`, '1.2');
    await page.press('Escape', 'ArrowUp', 'Enter');
    await page.expect(`${control('speed')}.value`, 100);
    await page.press('Escape', 'ArrowUp', 'Enter');
    // A press that was meant for the ship arrives just after the wreck.
    await page.evaluate(`screens.addEventListener('ui-route-enter', () => setTimeout(() => quit.click()), { once: true });
      world.flight.hull = 0`);
    await page.expect(`[screens.route, ${control('best')}.value]`, ['over', 4200]);
    await eventually(async () => {
      await page.clickNamed('ui-button', 'Hauptmenü');
      expect(await page.read('screens.route')).to.equal('title');
    });
    await page.close();
  });
});
