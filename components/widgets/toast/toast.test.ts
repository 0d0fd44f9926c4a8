import { expect } from 'chai';
import { isChromium, user } from '../../../test/support/driver.js';
import { at, mount, pictureOf } from '../../../test/support/fixture.js';
import { GREEN } from '../../../test/support/picture.js';
import { eventually, sleep, untilAtRest } from '../../../test/support/rest.js';
import { toast } from './index.js';

const made = [];
async function show(message, options) {
  made.push(toast(message, options));
  await eventually(() => expect(made.at(-1).isConnected).to.equal(true));
  await untilAtRest();
  return made.at(-1);
}

describe('a toast', () => {
  afterEach(() => made.splice(0).forEach((each) => each.close()));

  it('shows its text in a corner, in a live region, and leaves nothing behind', async () => {
    const { field } = await mount('<input id="field">');
    field.focus();
    const element = await show('<b>Saved</b>', { variant: 'success' });
    element.style.setProperty('--ui-success', 'lime');
    const picture = await pictureOf(element);
    expect([picture.find(GREEN).width, picture.ink() > 100, element.childElementCount]).to.eql([4, true, 0]);
    expect(Object.values(at(element, 1, 1)).map(Math.round)).to.eql([innerWidth - 16, innerHeight - 16]);
    const region = element.parentNode;
    expect([region.ariaLive, element.role, document.activeElement]).to.eql(['polite', 'status', field]);
    await user.click(at(element, 1, 0.5, -20));
    expect(region.isConnected).to.equal(false);
  });

  it('waits while it has the pointer or focus, and then goes', async () => {
    const { field } = await mount('<input id="field">');
    const element = await show('Saved', { duration: Infinity });
    await user.move(at(element));
    element.duration = 60;
    await sleep(200);
    await user.press('F8');
    await user.move(at(field));
    await sleep(200);
    expect(element.isConnected).to.equal(true);
    field.focus();
    await eventually(() => expect(element.isConnected).to.equal(false));
  });

  it('has an action that the keys reach, and gives focus back', async () => {
    const { field } = await mount('<input id="field">');
    let runs = 0;
    field.focus();
    const element = await show('Deleted', { action: { label: 'Undo', run: () => runs++ } });
    await user.press('F8', 'Enter');
    expect([runs, element.isConnected, document.activeElement]).to.eql([1, false, field]);
  });

  it('can be used above a modal dialog, and outlasts it', async () => {
    const { dialog } = await mount('<ui-dialog id="dialog" label="Ask">Text</ui-dialog>');
    let runs = 0;
    const [first, second] = [
      await show('One', { action: { label: 'Undo', run: () => runs++ } }),
      await show('Two', { duration: Infinity }),
    ];
    dialog.open = true;
    await untilAtRest();
    await user.click(at(first.lastChild));
    expect([runs, dialog.open]).to.eql([1, true]);
    dialog.remove();
    await eventually(() => expect(second.checkVisibility()).to.equal(true));
    expect((await pictureOf(second)).ink()).to.be.above(50);
  });

  it('can be used while an element is in full screen', async function () {
    const { stage, enter } = await mount(
      '<div id="stage" style="background:white"><button id="enter">Go</button></div>',
    );
    let runs = 0;
    const element = await show('Deleted', {
      action: { label: 'Undo', run: () => runs++ },
      duration: Infinity,
    });
    enter.onclick = () => stage.requestFullscreen();
    // The other drivers' windows do not get their size back.
    if (!isChromium) this.skip();
    await user.click(at(enter));
    try {
      await eventually(() => expect(element.closest(':fullscreen')).to.equal(stage));
      expect((await pictureOf(element)).ink()).to.be.above(50);
      await user.click(at(element.lastChild));
      expect(runs).to.equal(1);
    } finally {
      await document.exitFullscreen();
    }
  });

  it('is capped when it is long, and scrolls', async () => {
    const text = Array.from({ length: 400 }, (_, index) => 1000 + index * 7).join(' ');
    const all = [];
    for (const each of [text, text, text, text]) all.push(await show(each, { duration: Infinity }));
    const gap = await user.screenshot({ ...at(all[3], 0, 1, 20, 2), width: 250, height: 12 });
    expect(gap.where(([red]) => red < 120).count, 'text below the toast').to.equal(0);
    expect([at(all[0], 0, 0).y >= 16, at(all[3], 1, 1).y <= innerHeight - 16]).to.eql([true, true]);
    const before = await pictureOf(all[0]);
    await user.move(at(all[0]));
    await user.wheelDown(50);
    await eventually(async () =>
      expect((await pictureOf(all[0])).differences(before, 60).count).to.be.above(500),
    );
    await user.click(at(all[0], 1, 0.5, -20));
    expect(all[0].isConnected).to.equal(false);
  });

  it('closes on Escape only while it has focus, and then alone', async () => {
    const { dialog, field } = await mount('<ui-dialog id="dialog" open><input id="field"></ui-dialog>');
    const [first, second] = [await show('One'), await show('Two')];
    await user.press('F8', 'Escape');
    expect([second.isConnected, dialog.open, document.activeElement]).to.eql([false, true, field]);
    await user.press('Escape');
    await eventually(() => expect([dialog.open, first.hidden]).to.eql([false, false]));
  });

  it('waits its turn after four', async () => {
    for (const text of 'abcd') await show(text, { duration: Infinity });
    made.push(toast('e'));
    expect(made[4].isConnected).to.equal(false);
    made[0].close();
    expect(made[4].isConnected).to.equal(true);
  });

  it('names what is wrong with a call', () => {
    expect(() => toast({})).to.throw('needs a message');
    expect(() => toast('a', { variant: 'good' })).to.throw('"good" is not a variant');
    expect(() => toast('a', { duration: -1 })).to.throw('not -1');
    expect(() => toast('a', { action: { label: 'Go' } })).to.throw('run()');
  });
});
